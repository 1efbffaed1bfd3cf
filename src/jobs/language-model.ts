/** Finding the installed language model and reading its files, on disk or beside the page. See docs/model.md. */
import type { EncoderShape } from '../engine/encoder/compact-form';
import { Refusal } from '../engine/model/refusal';

export const MODEL_FILES = ['vocabulary.bin', 'weights.bin', 'embeddings.bin'] as const;
export type ModelFile = (typeof MODEL_FILES)[number];
export const MANIFEST_FILE = 'model.json';
/** Changes when an installed model can no longer be read. */
export const MODEL_FORMAT = 'termwarp-model 1';

export interface ModelManifest {
  readonly format: typeof MODEL_FORMAT;
  /** The published model that this was made from. */
  readonly name: string;
  readonly licence: string;
  readonly shape: EncoderShape;
  readonly bytes: Record<ModelFile, number>;
}

/** Plain data, so that any thread can be told which model to read. */
export interface LanguageModel extends ModelManifest {
  /** The URL of its folder, with a final slash. */
  readonly address: string;
}

const isOnDisk = (address: string) => address.startsWith('file:');
const files = () => process.getBuiltinModule('node:fs');

/** Where the model is or would be installed. Undefined when TERMWARP_MODEL is `off`. For Node only. */
export function modelFolder({ env, platform } = process): string | undefined {
  const { join, resolve } = process.getBuiltinModule('node:path');
  if (env.TERMWARP_MODEL) return env.TERMWARP_MODEL === 'off' ? undefined : resolve(env.TERMWARP_MODEL);
  const home = process.getBuiltinModule('node:os').homedir();
  const usualCaches: Partial<Record<string, string>> = {
    darwin: join(home, 'Library/Caches'),
    win32: env.LOCALAPPDATA,
  };
  return join(env.XDG_CACHE_HOME || usualCaches[platform] || join(home, '.cache'), 'termwarp', 'model');
}

async function readWhole(address: string): Promise<Uint8Array> {
  if (isOnDisk(address)) return files().promises.readFile(new URL(address));
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answers ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** The model at an address, if there is one that this version can read. */
export async function modelAt(address: string): Promise<LanguageModel | undefined> {
  try {
    const manifest = JSON.parse(new TextDecoder().decode(await readWhole(address + MANIFEST_FILE))) as ModelManifest;
    const isWhole = (file: ModelFile) => files().statSync(new URL(address + file)).size === manifest.bytes[file];
    if (manifest.format !== MODEL_FORMAT || (isOnDisk(address) && !MODEL_FILES.every(isWhole))) return undefined;
    return { ...manifest, address };
  } catch {
    return undefined;
  }
}

export const modelIn = (folder: string): Promise<LanguageModel | undefined> =>
  modelAt(process.getBuiltinModule('node:url').pathToFileURL(`${folder}/`).href);

/** The model that the user has installed and not switched off. Outside Node, see `modelAt`. */
export async function findModel(): Promise<LanguageModel | undefined> {
  const folder = import.meta.url.startsWith('file:') ? modelFolder() : undefined;
  return folder === undefined ? undefined : modelIn(folder);
}

export async function readModelFile(model: LanguageModel, file: ModelFile): Promise<Uint8Array> {
  const bytes = await readWhole(model.address + file).catch(() => undefined);
  if (bytes?.length === model.bytes[file]) return bytes;
  throw new Refusal(`The language model's ${file} is missing or damaged. Run "termwarp model install --force".`);
}

/** Loads a part of a model once for each thread. A failure is not remembered. */
export function oncePerModel<Part>(
  load: (model: LanguageModel) => Promise<Part>,
): (model: LanguageModel) => Promise<Part> {
  const loaded = new Map<string, Promise<Part>>();
  return (model) => {
    let part = loaded.get(model.address);
    if (!part) {
      loaded.set(model.address, (part = load(model)));
      part.catch(() => loaded.delete(model.address));
    }
    return part;
  };
}

const wholeTable = oncePerModel((model) => readModelFile(model, 'embeddings.bin'));

/** A disk is asked only for the rows needed. A server is asked for the whole table, since rows would tell it the words. */
export async function readEmbeddings(model: LanguageModel, ids: number[], rowBytes: number): Promise<Uint8Array> {
  const rows = new Uint8Array(ids.length * rowBytes);
  if (isOnDisk(model.address)) {
    const { openSync, readSync, closeSync } = files();
    const table = openSync(new URL('embeddings.bin', model.address), 'r');
    try {
      ids.forEach((id, k) => readSync(table, rows, k * rowBytes, rowBytes, id * rowBytes));
    } finally {
      closeSync(table);
    }
  } else {
    const table = await wholeTable(model);
    ids.forEach((id, k) => rows.set(table.subarray(id * rowBytes, (id + 1) * rowBytes), k * rowBytes));
  }
  return rows;
}
