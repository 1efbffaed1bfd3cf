/** The phrases that dictionaries list, such as `money market`. Their words are everyday ones, so no frequency tells them. */
import { languageOf } from '../languages';
import { lemmaIn } from './inflection';
import type { Pack } from './pack';
import { rowOf, type WordTable } from './word-table';

/** By the names of their packs. `npm run dictionaries` makes a file for each. */
export const LANGUAGES_WITH_SET_PHRASES = 'de el en es fi fr id it ja nb nl pl pt ru sv tr zh'.split(' ');

export const setPhrasesFile = (pack: string): string => `dictionaries/${pack}.phrases`;

/** A folded word's part of a phrase's key, which is thus the same in any inflection, and with a space, a hyphen or neither. */
export const keyOfWord = (pack: Pack, language: string, word: string): string =>
  languageOf(language).isCutByPack ? word : lemmaIn(pack, word);

export const isSetPhrase = ({ setPhrases }: Pack, key: string): boolean =>
  setPhrases !== undefined && rowOf(setPhrases, key) >= 0;

/** The number of starts, the starts, and the checks. */
export function encodeSetPhrases({ starts, checks }: WordTable): Uint8Array {
  const file = new Uint8Array(4 + starts.byteLength + checks.byteLength);
  new Uint32Array(file.buffer, 0, 1 + starts.length).set([starts.length, ...starts]);
  new Uint16Array(file.buffer, 4 + starts.byteLength).set(checks);
  return file;
}

export function decodeSetPhrases(file: Uint8Array): WordTable {
  const { buffer } = new Uint8Array(file);
  const starts = new Uint32Array(buffer, 4, new Uint32Array(buffer, 0, 1)[0]);
  return { starts, checks: new Uint16Array(buffer, 4 + starts.byteLength) };
}
