/** Reads the published files as they arrive, so that neither memory nor the disk ever holds the large one. */
import { createHash } from 'node:crypto';
import { Refusal } from '../../engine/model/refusal';
import type { PublishedFile } from './release';
import type { Source } from './sources';

/** Gives a file's next bytes, as many as asked. */
export type Take = (count: number) => Promise<Uint8Array<ArrayBuffer>>;

/** Runs `read` on a file, and returns its result only if the whole file has the published hash. */
export async function readChecked<Result>(
  source: Source,
  file: PublishedFile,
  onBytes: (count: number) => void,
  read: (take: Take, damaged: Refusal) => Promise<Result>,
): Promise<Result> {
  const damaged = new Refusal(`${file.name} from ${source.name} is damaged, or is not the published file.`);
  const hash = createHash('sha256');
  const chunks = source.read(file)[Symbol.asyncIterator]();
  let unread: Uint8Array = new Uint8Array();
  let received = 0;

  async function receive(): Promise<boolean> {
    const { done, value } = await chunks.next();
    if (done) return false;
    if ((received += value.length) > file.bytes) throw damaged;
    hash.update((unread = value));
    onBytes(value.length);
    return true;
  }

  const take: Take = async (count) => {
    if (!(count >= 0 && count <= file.bytes)) throw damaged;
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count;) {
      if (unread.length === 0 && !(await receive())) throw damaged;
      const part = unread.subarray(0, count - filled);
      bytes.set(part, filled);
      filled += part.length;
      unread = unread.subarray(part.length);
    }
    return bytes;
  };

  try {
    const result = await read(take, damaged);
    while (await receive());
    if (hash.digest('hex') !== file.sha256) throw damaged;
    return result;
  } finally {
    await chunks.return?.();
  }
}

/** The header is read before the hash can be known, so its size is not trusted. */
const MAX_HEADER_BYTES = 1 << 20;

/** The tensors of a safetensors file, in the order in which their bytes follow. */
export async function takeTensorList(take: Take, damaged: Refusal): Promise<{ name: string; bytes: number }[]> {
  const headerBytes = new DataView((await take(8)).buffer).getUint32(0, true);
  if (headerBytes > MAX_HEADER_BYTES) throw damaged;
  const header = new TextDecoder().decode(await take(headerBytes));
  try {
    return Object.entries(JSON.parse(header) as Record<string, { data_offsets?: [number, number] }>)
      .flatMap(([name, { data_offsets: at }]) => (at ? [{ name, start: at[0], bytes: at[1] - at[0] }] : []))
      .sort((a, b) => a.start - b.start);
  } catch {
    throw damaged;
  }
}
