import { deleteOverlap, differ, longestCommonSubsequences } from './subsequences';

/** How one word's translations show in a title (Li, equations 4 to 7). */
export interface WordMatch {
  /** The longest match that stands unbroken in the title, or else the longest of all. Empty if there is none. */
  readonly reliable: string;
  /** The rest of the match list. */
  readonly others: readonly string[];
}

export function matchWord(translations: readonly string[], title: string): WordMatch {
  const matchList = [...new Set(translations.flatMap((translation) => longestCommonSubsequences(translation, title)))];
  const contiguous = matchList.filter((match) => title.includes(match));
  const choices = contiguous.length ? contiguous : matchList;
  const reliable = choices.reduce((best, match) => (match.length > best.length ? match : best), '');
  return { reliable, others: matchList.filter((match) => match !== reliable) };
}

export interface TitleMatch {
  /** (E matches C): the words that found a translation, whole or in part. */
  readonly matchedWords: number;
  /** (C matches E): the characters that those translations account for. */
  readonly matchedCharacters: number;
  readonly wordRatio: number;
  readonly characterRatio: number;
}

/** Both match scores and their ratios, after overlaps are deleted (Li, equations 10 to 14). */
export function matchTitle(words: readonly WordMatch[], title: string): TitleMatch {
  const matched = words.filter(({ reliable }) => reliable);
  let waitList: string[] = [];
  let remain = title;
  for (const { reliable, others } of matched) {
    waitList = differ([...waitList, ...others], reliable);
    remain = deleteOverlap(remain, reliable);
  }
  const matchedCharacters = waitList.join('').length + title.length - remain.length;
  return {
    matchedWords: matched.length,
    matchedCharacters,
    wordRatio: matched.length / Math.max(1, words.length),
    characterRatio: matchedCharacters / Math.max(1, title.length),
  };
}
