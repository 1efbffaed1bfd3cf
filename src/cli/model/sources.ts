/** Where the published files come from: the hub, or a folder of the user's. */
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Refusal } from '../../engine/model/refusal';
import type { PublishedFile, Release } from './release';

export interface Source {
  /** What messages call it. */
  readonly name: string;
  read(file: PublishedFile): AsyncIterable<Uint8Array>;
}

/** A download is given up after this many tries in a row that bring nothing new. */
const TRIES = 3;
const PAUSE_MS = 500;
/** A mirror may fetch a whole file itself before it answers. */
const PATIENCE_MS = 300_000;

export const folderSource = (folder: string): Source => ({
  name: folder,
  async *read({ name }) {
    try {
      yield* createReadStream(join(folder, name), { highWaterMark: 1 << 20 });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new Refusal(
        code === 'ENOENT' ? `${folder} has no ${name}.` : `${join(folder, name)} cannot be read (${code}).`,
      );
    }
  },
});

/** The bytes from an offset on, whether or not the server knows ranges. */
async function* download(address: URL, offset: number): AsyncGenerator<Uint8Array> {
  const stalled = new AbortController();
  const timer = globalThis.setTimeout(() => stalled.abort(new Error('no answer')), PATIENCE_MS);
  try {
    const headers: HeadersInit = offset ? { Range: `bytes=${offset}-` } : {};
    const response = await fetch(address, { headers, signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`it answers ${response.status}`);
    let toSkip = response.status === 206 ? 0 : offset;
    for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
      timer.refresh();
      if (toSkip < chunk.length) yield chunk.subarray(toSkip);
      toSkip = Math.max(0, toSkip - chunk.length);
    }
  } finally {
    clearTimeout(timer);
    stalled.abort();
  }
}

function causeOf(error: unknown): string {
  const { message, cause } = error as Error;
  return (cause instanceof Error && cause.message) || message;
}

/** A download that is cut goes on where it stopped. */
export function hubSource(release: Release, endpoint = process.env.HF_ENDPOINT || 'https://huggingface.co'): Source {
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint))
    throw new Refusal(`HF_ENDPOINT is "${endpoint}", which is no web address.`, 'usage');
  const { host } = new URL(endpoint);
  return {
    name: host,
    async *read({ name, bytes }) {
      const address = new URL(`${endpoint.replace(/\/+$/, '')}/${release.name}/resolve/main/${name}`);
      for (let received = 0, failures = 0; received < bytes;) {
        try {
          for await (const chunk of download(address, received)) {
            [received, failures] = [received + chunk.length, 0];
            yield chunk;
          }
          if (received < bytes) throw new Error('it ends too soon');
        } catch (error) {
          if (++failures >= TRIES)
            throw new Refusal(`${name} could not be downloaded from ${host}: ${causeOf(error)}.`);
          await setTimeout(PAUSE_MS * failures);
        }
      }
    },
  };
}
