/** A pair seen less often than this is no evidence of a word, unless one of its two characters is never seen otherwise. */
const MIN_OCCURRENCES = 4;
/** The share of a lone character's occurrences that must be with this neighbour. Lower learns more words, and phrases. */
const MIN_BOND = 0.6;
/** The same for the neighbour, which keeps a character from sticking to a word that it merely often follows. */
const MIN_NEIGHBOUR_BOND = 0.15;
/** A part that is hardly ever seen without one character takes it along, however free that is: 證監 and 會. */
const FULL_BOND = 0.9;
const LEAST_BOND = 0.02;
/** Numerals and characters of pure grammar, which are part of no word that the dictionary lacks. */
const GRAMMAR = new Set('的之了和与與及或在于於是为為被将將把而也都等并並第一二三四五六七八九十百千万萬');
const MAX_WORD_LENGTH = 4;
const ROUNDS = 2;

const add = (counts: Map<string, number>, key: string, count: number) =>
  counts.set(key, (counts.get(key) ?? 0) + count);

const isHan = (part: string) => part.charCodeAt(0) >= 0x3400;

const mayJoin = (left: string, right: string) =>
  (left.length === 1 || right.length === 1) &&
  left.length + right.length <= MAX_WORD_LENGTH &&
  isHan(left) &&
  isHan(right) &&
  !GRAMMAR.has(left) &&
  !GRAMMAR.has(right);

/**
 * Joins the characters that the dictionary left apart but this text keeps together, such as 估 and 值 in a financial
 * report. It stands in for the statistically augmented tokenizer of Fung and McKeown, section 6. Changes `runs` in place.
 */
export function learnDomainWords(
  runs: string[][],
  counts: readonly number[],
  neverJoin: ReadonlySet<string>,
  isListed: (word: string) => boolean,
): void {
  for (let round = 0; round < ROUNDS; round++) {
    const [alone, together] = [new Map<string, number>(), new Map<string, number>()];
    runs.forEach((parts, run) => {
      for (let k = 0; k < parts.length; k++) {
        if (isHan(parts[k])) add(alone, parts[k], counts[run]);
        if (k > 0 && mayJoin(parts[k - 1], parts[k])) add(together, `${parts[k - 1]} ${parts[k]}`, counts[run]);
      }
    });

    const isWord = ([pair, count]: [string, number]) => {
      const parts = pair.split(' ');
      // A known word with a character beside it is a phrase: 滋賀 and 県.
      if (parts.some((part) => part.length > 1 && isListed(part))) return false;
      const bond = (part: string) => count / (alone.get(part) ?? count);
      const areCharacters = parts.every((part) => part.length === 1 && !neverJoin.has(part));
      if (areCharacters && count > 1 && parts.some((part) => bond(part) >= FULL_BOND)) return true;
      if (count < MIN_OCCURRENCES) return false;
      if (
        count >= 2 * MIN_OCCURRENCES &&
        parts.some((part) => bond(part) >= FULL_BOND) &&
        parts.every((part) => bond(part) >= LEAST_BOND)
      )
        return true;
      return (
        parts.every((part) => bond(part) >= MIN_NEIGHBOUR_BOND && !neverJoin.has(part)) &&
        parts.some((part) => part.length === 1 && bond(part) >= MIN_BOND)
      );
    };
    const learned = new Set([...together].filter(isWord).map(([pair]) => pair));
    if (learned.size === 0) return;

    for (const parts of runs) {
      for (let k = 1; k < parts.length; k++) {
        if (mayJoin(parts[k - 1], parts[k]) && learned.has(`${parts[k - 1]} ${parts[k]}`)) {
          parts.splice(k - 1, 2, parts[k - 1] + parts[k]);
        }
      }
    }
  }
}
