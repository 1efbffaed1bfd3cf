import { languageOf } from '../languages';
import { decodePack, type Pack } from './pack';
import { decodeSetPhrases, LANGUAGES_WITH_SET_PHRASES, setPhrasesFile } from './set-phrases';

/** Gives a file of language data, such as `packs/de.pack`, unzipped. Undefined if it cannot be had whole. */
export type DataReader = (file: string) => Promise<Uint8Array | undefined>;

interface InLanguage {
  readonly language: string;
}

let read: DataReader | undefined;
const loading = new Map<string, Promise<void>>();
const loaded = new Map<string, Pack>();

/** The engine reads no files: each thread's host says once how language data is got. */
export function setDataReader(reader: DataReader): void {
  read = reader;
}

export const readData: DataReader = async (file) => read?.(file);

async function load(name: string): Promise<void> {
  const [file, phrases] = await Promise.all([
    readData(`packs/${name}.pack`),
    LANGUAGES_WITH_SET_PHRASES.includes(name) ? readData(setPhrasesFile(name)) : undefined,
  ]);
  const pack = file && decodePack(file);
  if (pack) loaded.set(name, { ...pack, setPhrases: phrases && decodeSetPhrases(phrases) });
  // A page that was offline asks again the next time.
  else loading.delete(name);
}

/** Makes `packOf` answer for these languages on this thread. `tokenize` and every task do so for their own texts. */
export async function loadPacks(...texts: readonly InLanguage[]): Promise<void> {
  const names = texts.flatMap(({ language }) => languageOf(language).pack ?? []);
  for (const name of names) if (!loading.has(name)) loading.set(name, load(name));
  await Promise.all(names.map((name) => loading.get(name)));
}

/** Undefined for a language that has no pack, or whose pack could not be had. */
export const packOf = ({ language }: InLanguage): Pack | undefined => loaded.get(languageOf(language).pack ?? '');
