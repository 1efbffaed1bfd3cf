import { modelFile } from './models';

/** From this module: in the installed package, and in a checkout that runs from its sources. */
const foldersOnDisk = (model: string) => [
  '../site/ocr/',
  '../../../node_modules/tesseract.js-core/',
  '../../node_modules/tesseract.js-core/',
  // The package of a model, installed in the checkout or beside Termwarp.
  ...['../../../node_modules/', '../../node_modules/', '../../../'].map(
    (modules) => `${modules}@tesseract.js-data/${model}/4.0.0_best_int/`,
  ),
];
/** Where the package managers of Linux and macOS put Tesseract's models. */
const SYSTEM_FOLDERS = [
  '/usr/share/tesseract-ocr/5/tessdata',
  '/usr/share/tessdata',
  '/usr/local/share/tessdata',
  '/opt/homebrew/share/tessdata',
];
/** From a worker's script, which lies one folder below the page. */
const FOLDER_ON_SITE = '../ocr/';

export const isOnDisk = import.meta.url.startsWith('file:');

async function readFromDisk(names: readonly string[]): Promise<Uint8Array | undefined> {
  const { readFile } = process.getBuiltinModule('node:fs/promises');
  const paths = names.flatMap((name) =>
    foldersOnDisk(name.split('.')[0]).map((folder) => new URL(folder + name, import.meta.url)),
  );
  const chosen = process.env.TERMWARP_OCR_DATA;
  const inFolder = (folder: string) => names.map((name) => `${folder}/${name}`);
  for (const path of [...(chosen ? inFolder(chosen) : []), ...paths, ...SYSTEM_FOLDERS.flatMap(inFolder)]) {
    const bytes = await readFile(path).catch(() => undefined);
    if (bytes) return bytes;
  }
  return undefined;
}

async function readFromSite(names: readonly string[]): Promise<Uint8Array | undefined> {
  for (const name of names) {
    const response = await fetch(new URL(FOLDER_ON_SITE + name, location.href)).catch(() => undefined);
    // Some hosts answer with their front page for a file that they lack.
    if (response?.ok && !response.headers.get('Content-Type')?.startsWith('text/html'))
      return new Uint8Array(await response.arrayBuffer());
  }
  return undefined;
}

/** The first of some files that exists where this code came from: on this machine, or at the page's own origin. */
export const readOcrFile = (...names: string[]): Promise<Uint8Array | undefined> =>
  isOnDisk ? readFromDisk(names) : readFromSite(names);

/** A browser keeps the models that its user adds here. There is no such store on an insecure origin. */
const addedModels = async () =>
  isOnDisk ? undefined : globalThis.caches?.open('added OCR models').catch(() => undefined);

async function readAdded(model: string): Promise<Uint8Array | undefined> {
  const stored = await (await addedModels())?.match(modelFile(model));
  return stored && new Uint8Array(await stored.arrayBuffer());
}

/** If it cannot be stored, the user is only asked for it again. */
export async function keepAdded(model: string, bytes: Uint8Array): Promise<void> {
  await (await addedModels())?.put(modelFile(model), new Response(bytes.slice())).catch(() => undefined);
}

/** A model may come packed or not, whatever its name says: a host may unpack it on the way. */
export const unpacked = async (bytes: Uint8Array): Promise<Uint8Array> =>
  bytes[0] === 0x1f && bytes[1] === 0x8b ? (await import('fflate')).gunzipSync(bytes) : bytes;

export const readModel = async (model: string): Promise<Uint8Array | undefined> =>
  (await readAdded(model)) ?? readOcrFile(`${modelFile(model)}.gz`, modelFile(model));
