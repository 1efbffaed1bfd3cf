import { sum } from '../../engine/stats/arrays';

const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
/** A Chinese character, a kana or a Hangul syllable says about as much as this many letters. */
const LETTERS_PER_DENSE_CHARACTER = 3;
/** A passage and its translation seldom differ in size by more than this factor. */
const MAX_SIZE_RATIO = 2;

/** How much a text says, in letters, whatever its script. */
export const sizeOf = (text: string): number =>
  text.length + (LETTERS_PER_DENSE_CHARACTER - 1) * (text.length - text.replace(DENSE, '').length);

/** The share of the text that stands in pairs whose two sizes could be those of a passage and its translation. */
export function matchingShare(pairs: readonly (readonly [number, number])[]): number {
  const matching = pairs.filter(([a, b]) => Math.max(a, b) <= MAX_SIZE_RATIO * Math.min(a, b));
  return sum(matching.flat()) / (sum(pairs.flat()) || 1);
}
