import { type CompoundRules, splitCompound } from '../compounds';

const PARTICLES = new Set('のにはをがでともやかへ');
/** Kana that carry on an inflection, and start no word. */
const INFLECTIONS = new Set(
  'れ れる れた て た ます ま せん しょう ない なか っ たら ば ら られ られる い いる ている てい せ せる さい う ず まし ませ ん なかっ なけれ'.split(
    ' ',
  ),
);

const isKana = (code: number) => code >= 0x3041 && code <= 0x309f;

/**
 * A kanji after a particle, or after two kana, starts a word; after one other kana it may go on with one (書き込み).
 * Runs cut here repeat far more often, and each is segmented only once.
 */
export function startsJapanesePhrase(content: string, offset: number): boolean {
  if (!isKana(content.charCodeAt(offset - 1)) || isKana(content.charCodeAt(offset))) return false;
  return PARTICLES.has(content[offset - 1]) || isKana(content.charCodeAt(offset - 2));
}

/** A word list takes the end of a compound and the grammar after it for a word: 実行|時に and 初期|化し. */
const SUFFIX_WITH_GRAMMAR = /^(?:\p{sc=Han}[にで]|化[さしす])$/u;

/** 読み and 込む make one verb. */
const CONTINUATIVE = /^\p{sc=Han}[きぎちびみりけ]$/u;
const VERB_HEAD = /^\p{sc=Han}\p{sc=Hiragana}*$/u;
const LACKS_OKURIGANA = /^(?:\p{sc=Han}\p{sc=Hiragana})?(?!化)\p{sc=Han}$/u;

const endsInKanji = (word: string) => /\p{sc=Han}$/u.test(word);

/**
 * A word list has inflections as words of their own. This gives a word its okurigana back (長 and さ), and makes one token
 * of a run of endings (さ, れ and ます), which also spares a fifth of the work that follows.
 */
export function joinKana(parts: readonly string[]): string[] {
  if (!parts.some((part) => isKana(part.charCodeAt(part.length - 1)))) return [...parts];
  const joined: string[] = [];
  for (const part of parts) {
    const last = joined.at(-1) ?? '';
    const isOkurigana =
      part.length === 1 && isKana(part.charCodeAt(0)) && !PARTICLES.has(part) && LACKS_OKURIGANA.test(last);
    const isEnding = isKana(last.charCodeAt(0)) && !PARTICLES.has(last) && INFLECTIONS.has(part);
    const isCompoundVerb =
      last.length === 2 && isKana(last.charCodeAt(1)) && CONTINUATIVE.test(last) && VERB_HEAD.test(part);
    if (part.length === 2 && SUFFIX_WITH_GRAMMAR.test(part) && endsInKanji(last)) joined.push(part[0], part[1]);
    else if (isOkurigana || isEnding || isCompoundVerb) joined[joined.length - 1] += part;
    else joined.push(part);
  }
  return joined;
}

const RULES: CompoundRules = { minPart: 3, links: [] };

/**
 * Splits katakana compounds, given how often the text has each run of katakana. `segment` breaks a loanword that it
 * does not know at random, so its cuts count only where this text has one of the parts more often than the whole.
 */
export function splitLoanwords(
  counts: ReadonlyMap<string, number>,
  segment: (words: readonly string[]) => string[][],
): Map<string, string[]> {
  const partsOf = new Map([...counts.keys()].map((word) => [word, splitCompound(word, counts, RULES)]));
  const unsplit = [...counts].filter(([word]) => word.length >= 2 * RULES.minPart && partsOf.get(word)?.length === 1);
  segment(unsplit.map(([word]) => word)).forEach((parts, k) => {
    const [word, count] = unsplit[k];
    const isBorneOut = parts.some((part) => (counts.get(part) ?? 0) > count);
    if (isBorneOut && parts.every((part) => part.length >= RULES.minPart)) partsOf.set(word, parts);
  });
  return partsOf;
}
