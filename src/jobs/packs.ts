import type { TokenizedText } from '../engine/model/text';
import { loadPacks, setDataReader } from '../engine/packs/loading';

/** From this module, built or not: the language data of a checkout, then that of the installed package. */
const FOLDERS_ON_DISK = ['../../public/', '../site/'];
/** From a worker's script, which lies one folder below the page. */
const FOLDER_ON_SITE = '../';

async function readFromDisk(file: string): Promise<Uint8Array | undefined> {
  const { readFile } = process.getBuiltinModule('node:fs/promises');
  for (const folder of FOLDERS_ON_DISK) {
    const bytes = await readFile(new URL(folder + file, import.meta.url)).catch(() => undefined);
    if (bytes) return bytes;
  }
  return undefined;
}

async function readFromSite(file: string): Promise<Uint8Array | undefined> {
  try {
    const response = await fetch(new URL(FOLDER_ON_SITE + file, location.href));
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}

// Packs and dictionaries come from where this code came: the installed package, or the page's own origin.
setDataReader(import.meta.url.startsWith('file:') ? readFromDisk : readFromSite);

/** As deep as a text lies in a task's input: `texts.bitext.source`. */
const TEXT_DEPTH = 4;

function textsIn(data: unknown, depth: number): TokenizedText[] {
  if (typeof data !== 'object' || data === null || Object.getPrototypeOf(data) !== Object.prototype) return [];
  if ('tokens' in data && 'language' in data) return [data as TokenizedText];
  return depth === 0 ? [] : Object.values(data).flatMap((part) => textsIn(part, depth - 1));
}

/** Texts cross threads and are stored without their packs, so whoever receives some calls this first. */
export const loadPacksFor = (data: unknown): Promise<void> => loadPacks(...textsIn(data, TEXT_DEPTH));
