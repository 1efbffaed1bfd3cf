/** The phrases that dictionaries list, such as `money market`. Their words are everyday ones, so no frequency tells them. */
import { languageOf } from '../languages';
import { lemmaIn } from '../packs/inflection';
import { readData } from '../packs/loading';
import type { Pack } from '../packs/pack';
import { rowOf, type WordTable } from '../packs/word-table';

/** By the names of their packs. `npm run dictionaries` makes a file for each. */
export const LANGUAGES_WITH_SET_PHRASES = 'de el en es fi fr id it ja nb nl pl pt ru sv tr zh'.split(' ');

export const setPhrasesFile = (pack: string): string => `dictionaries/${pack}.phrases`;

/** A folded word's part of a phrase's key, which is thus the same in any inflection, and with a space, a hyphen or neither. */
export const keyOfWord = (pack: Pack, language: string, word: string): string =>
  languageOf(language).isCutByPack ? word : lemmaIn(pack, word);

export const isSetPhrase = (phrases: WordTable, key: string): boolean => rowOf(phrases, key) >= 0;

/** The number of starts, the starts, and the checks. */
export function encodeSetPhrases({ starts, checks }: WordTable): Uint8Array {
  const file = new Uint8Array(4 + starts.byteLength + checks.byteLength);
  new Uint32Array(file.buffer, 0, 1 + starts.length).set([starts.length, ...starts]);
  new Uint16Array(file.buffer, 4 + starts.byteLength).set(checks);
  return file;
}

function decodeSetPhrases(file: Uint8Array): WordTable {
  const { buffer } = new Uint8Array(file);
  const starts = new Uint32Array(buffer, 4, new Uint32Array(buffer, 0, 1)[0]);
  return { starts, checks: new Uint16Array(buffer, 4 + starts.byteLength) };
}

/** Undefined for a language that has none, and where their file cannot be had. */
export async function loadSetPhrases({ language }: { readonly language: string }): Promise<WordTable | undefined> {
  const { pack = '' } = languageOf(language);
  const file = LANGUAGES_WITH_SET_PHRASES.includes(pack) ? await readData(setPhrasesFile(pack)) : undefined;
  return file && decodeSetPhrases(file);
}
