import { appendFile, cp, mkdir, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type EncoderShape, packEmbeddings, packWeights } from '../../engine/encoder/compact-form';
import { packVocabulary } from '../../engine/encoder/vocabulary';
import type { Refusal } from '../../engine/model/refusal';
import { MANIFEST_FILE, MODEL_FILES, MODEL_FORMAT, type ModelManifest } from '../../jobs/language-model';
import { readChecked, type Take, takeTensorList } from './published-files';
import { downloadBytes, type Release } from './release';
import type { Source } from './sources';

const TABLE = 'embeddings.word_embeddings.weight';
const TABLE_ROWS_AT_ONCE = 2048;
/** The folder in which a process makes the files, named after its id. */
const UNFINISHED = /^\.unfinished-(\d+)$/;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Clears away this process's unfinished files, any that a killed one left, and the folder if it is then empty. */
async function tidy(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const owner = Number(UNFINISHED.exec(name)?.[1]);
    if (owner && (owner === process.pid || !isRunning(owner)))
      await rm(join(folder, name), { recursive: true, force: true });
  }
  await rmdir(folder).catch(() => undefined);
}

/** The files are made aside and moved in when all are whole; the manifest, which makes them a model, goes last. */
async function fill(folder: string, make: (unfinished: string) => Promise<void>): Promise<void> {
  const unfinished = join(folder, `.unfinished-${process.pid}`);
  const interrupt = (signal: NodeJS.Signals) => void tidy(folder).finally(() => process.kill(process.pid, signal));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    await tidy(folder);
    await mkdir(unfinished, { recursive: true });
    await make(unfinished);
    for (const file of [...MODEL_FILES, MANIFEST_FILE]) await rename(join(unfinished, file), join(folder, file));
  } finally {
    await tidy(folder);
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

/** Packs the table of embeddings into a file as it passes, and returns the other tensors that are needed. */
async function takeTensors(take: Take, damaged: Refusal, { width, layers }: EncoderShape, tableFile: string) {
  const tensors = new Map<string, Float32Array>();
  const takeFloats = async (bytes: number) => new Float32Array((await take(bytes)).buffer, 0, Math.floor(bytes / 4));
  const step = TABLE_ROWS_AT_ONCE * width * 4;
  let tableBytes = 0;
  for (const { name, bytes } of await takeTensorList(take, damaged)) {
    if (name === TABLE) {
      for (let left = bytes; left > 0; left -= step) {
        const packed = packEmbeddings(await takeFloats(Math.min(step, left)), width);
        await appendFile(tableFile, packed);
        tableBytes += packed.length;
      }
    } else {
      const tensor = await takeFloats(bytes);
      if (Number(/^encoder\.layer\.(\d+)/.exec(name)?.[1] ?? 0) < layers) tensors.set(name, tensor);
    }
  }
  return { tensors, tableBytes };
}

async function writeParts(file: string, parts: readonly ArrayBufferView[]): Promise<number> {
  const bytes = Buffer.concat(parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength)));
  await writeFile(file, bytes);
  return bytes.length;
}

/** Makes the compact form of a release in a folder. If anything fails, the folder stays as it was. */
export function installModel(
  folder: string,
  release: Release,
  source: Source,
  onProgress: (done: number) => void = () => undefined,
): Promise<void> {
  const { name, licence, shape } = release;
  let received = 0;
  const onBytes = (count: number) => onProgress((received += count) / downloadBytes(release));

  async function writeVocabulary(file: string): Promise<number> {
    const json = await readChecked(source, release.tokenizer, onBytes, (take) => take(release.tokenizer.bytes));
    const { model } = JSON.parse(new TextDecoder().decode(json)) as { model: { vocab: [string, number][] } };
    return writeParts(file, packVocabulary(model.vocab));
  }

  return fill(folder, async (unfinished) => {
    const vocabularyBytes = await writeVocabulary(join(unfinished, 'vocabulary.bin'));
    const { tensors, tableBytes } = await readChecked(source, release.tensors, onBytes, (take, damaged) =>
      takeTensors(take, damaged, shape, join(unfinished, 'embeddings.bin')),
    );
    const weights = packWeights((tensor) => tensors.get(tensor) as Float32Array, shape);
    const bytes = {
      'vocabulary.bin': vocabularyBytes,
      'weights.bin': await writeParts(join(unfinished, 'weights.bin'), weights),
      'embeddings.bin': tableBytes,
    };
    const manifest: ModelManifest = { format: MODEL_FORMAT, name, licence, shape, bytes };
    await writeFile(join(unfinished, MANIFEST_FILE), `${JSON.stringify(manifest, undefined, 2)}\n`);
  });
}

export const copyModel = (from: string, to: string): Promise<void> =>
  fill(to, async (unfinished) => {
    for (const file of [...MODEL_FILES, MANIFEST_FILE]) await cp(join(from, file), join(unfinished, file));
  });

/** Only the model's own files go, since TERMWARP_MODEL may name a folder that holds others. */
export async function removeModel(folder: string): Promise<void> {
  for (const file of [MANIFEST_FILE, ...MODEL_FILES]) await rm(join(folder, file), { force: true });
  await tidy(folder);
}
