import { Kind, kindAt } from '../model/characters';
import { listedForm, type Pack, ZIPF_STEP } from './pack';
import { EMPTY_HASH, extendHash, rowOfHash } from './word-table';

/** A word costs the logarithm of its rarity, so one that is used once in a billion words costs this. */
const RAREST = 9;
/**
 * What a word costs more, by its number of Han characters. Frequent kana would else add up to any word, and a long word is
 * mostly a phrase, whose words should each be free to be a term.
 */
const SURCHARGES = [0.7, -0.1, 0, 0, 6.5, 9, 11];
const LONGEST_WORD = { [Kind.Han]: 6, [Kind.Katakana]: 14 } as Partial<Record<number, number>>;

const isLowSurrogate = (code: number) => code >= 0xdc00 && code <= 0xdfff;
const isKanji = (code: number) => code >= 0x3400;
/** Small kana and the marks of repetition. */
const BEGINS_NO_WORD = new Set(
  Array.from('ぁぃぅぇぉゃゅょゎァィゥェォッャュョー々ゝゞ', (mark) => mark.charCodeAt(0)),
);

/** The likeliest way to read a run of Chinese or Japanese as words of general language. The rest is single characters. */
export function cutIntoListedWords({ words }: Pack, run: string): string[] {
  const listed = listedForm(words, run);
  const longest = LONGEST_WORD[kindAt(run, 0)] ?? 1;
  const [costs, starts] = [[0], [0]];
  for (let to = 1; to <= run.length; to++) {
    const last = to - (isLowSurrogate(run.charCodeAt(to - 1)) ? 2 : 1);
    let [best, start, hash, kanji] = [costs[last] + RAREST, last, EMPTY_HASH, 0];
    for (let from = to - 1; from >= 0 && to - from <= longest; from--) {
      const code = listed.charCodeAt(from);
      hash = extendHash(hash, code);
      kanji += Number(isKanji(code));
      const row = isLowSurrogate(code) || BEGINS_NO_WORD.has(code) ? -1 : rowOfHash(words, hash);
      if (row < 0) continue;
      const cost = costs[from] + RAREST - words.zipfs[row] * ZIPF_STEP + SURCHARGES[kanji];
      if (cost < best) [best, start] = [cost, from];
    }
    costs.push(best);
    starts.push(start);
  }
  const parts: string[] = [];
  for (let to = run.length; to > 0; to = starts[to]) parts.push(run.slice(starts[to], to));
  return parts.reverse();
}
