import type { TokenizedText } from '../engine/model/text';
import { loadPacks, setDataReader } from '../engine/packs/loading';
import { isPlain } from './plain-data';

/** From this module, built or not: the language data of a checkout, then that of the installed package. */
const FOLDERS_ON_DISK = ['../../public/', '../site/'];
/** From a worker's script, which lies one folder below the page. */
const FOLDER_ON_SITE = '../';

/** Room to unzip a pack in one go, which is several times faster than in zlib's usual steps. */
const UNZIP_STEP = 1 << 22;

async function readFromDisk(file: string): Promise<Uint8Array | undefined> {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { gunzipSync } = process.getBuiltinModule('node:zlib');
  for (const folder of FOLDERS_ON_DISK) {
    try {
      return gunzipSync(readFileSync(new URL(folder + file, import.meta.url)), { chunkSize: UNZIP_STEP });
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Unzipping fails for a file that is cut short, and for the page that a host may send in place of a missing one. */
async function readFromSite(file: string): Promise<Uint8Array | undefined> {
  try {
    const { body } = await fetch(new URL(FOLDER_ON_SITE + file, location.href));
    if (!body) return undefined;
    return new Uint8Array(await new Response(body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer());
  } catch {
    return undefined;
  }
}

// Packs and dictionaries come from where this code came: the installed package, or the page's own origin.
setDataReader(import.meta.url.startsWith('file:') ? readFromDisk : readFromSite);

/** As deep as a text lies in a task's input: `texts.bitext.source`. */
const TEXT_DEPTH = 4;

function textsIn(data: unknown, depth: number): TokenizedText[] {
  if (!isPlain(data)) return [];
  if ('tokens' in data && 'language' in data) return [data as unknown as TokenizedText];
  return depth === 0 ? [] : Object.values(data).flatMap((part) => textsIn(part, depth - 1));
}

/** Texts cross threads and are stored without their packs, so whoever receives some calls this first. */
export const loadPacksFor = (data: unknown): Promise<void> => loadPacks(...textsIn(data, TEXT_DEPTH));
