import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { continuesCompound } from '../text/token-traits';
import type { TermLinks } from './occurrence';

/** A stretch of the passage opposite that may be the translation in one occurrence. */
export interface Guess extends TokenRange {
  /** Its share of this occurrence's vote. */
  readonly share: number;
}

/** A translation has at most this many tokens, and this many more for each word of the term. */
const LONGEST = { base: 4, forEachWord: 3 };
/** Even a token without links may belong to a phrase, and even a sure one may not. */
const DOUBT = 0.14;
/** What is left of a guess that leaves one word of the term without its translation. */
const UNCOVERED = 0.08;
/** What a guess is multiplied by for a function word, at its edge or inside, for a mark inside, and for a split word. */
const ODDS = { edgeFunctionWord: 0.15, innerFunctionWord: 0.7, mark: 0.15, splitWord: 0.2 };
/** Guesses compete with this weight for "no translation here". */
const NO_TRANSLATION = 0.05;

/** The `limit` likeliest translations in one occurrence: spans whose tokens link to the term, and which cover its words. */
export function guessSpans(
  text: TokenizedText,
  passage: TokenRange,
  { belongs, covered }: TermLinks,
  limit: number,
): Guess[] {
  const { gap } = text.tokens;
  const size = belongs.length;
  const longest = LONGEST.base + LONGEST.forEachWord * covered.length;
  const ties = belongs.map((chance, k) => {
    let tie = chance;
    for (const before of covered) tie = Math.max(tie, (chance + before[k + 1] - before[k]) / 2);
    return tie;
  });
  const odds = ties.map((tie, k) => {
    const own = (tie + DOUBT) / (1 - tie + DOUBT);
    return isFunctionToken(text, passage.start + k) ? Math.max(own, ODDS.innerFunctionWord) : own;
  });
  const edgeOdds = (k: number) =>
    isFunctionToken(text, passage.start + k) && ties[k] < 0.5 ? ODDS.edgeFunctionWord : 1;
  const strongest = ties.reduce((most, tie) => Math.max(most, tie), 0);
  if (strongest < 1e-3) return [];

  const guesses: { start: number; end: number; share: number }[] = [];
  let total = NO_TRANSLATION;
  let floor = 0;
  for (let first = 0, seed = -1; first < size; first++) {
    while (seed < first || (seed < size && ties[seed] < strongest / 4)) seed++;
    if (seed === size) break;
    if (seed - first >= longest) continue;
    let product = edgeOdds(first) * (continuesCompound(text, passage.start + first) ? ODDS.splitWord : 1);
    for (let last = first; last < Math.min(size, first + longest); last++) {
      const token = passage.start + last;
      if (last > first && gap[token] >= Gap.Sentence) break;
      product *= odds[last] * (last > first && gap[token] >= Gap.Mark ? ODDS.mark : 1);
      if (last < seed) continue;
      let share = product * edgeOdds(last) * (continuesCompound(text, token + 1) ? ODDS.splitWord : 1);
      for (const before of covered) share *= UNCOVERED + before[last + 1] - before[first];
      total += share;
      if (share <= floor) continue;
      let place = Math.min(guesses.length, limit - 1);
      for (; place > 0 && guesses[place - 1].share < share; place--) guesses[place] = guesses[place - 1];
      guesses[place] = { start: passage.start + first, end: token + 1, share };
      if (guesses.length === limit) floor = guesses[guesses.length - 1].share;
    }
  }
  for (const guess of guesses) guess.share /= total;
  return guesses;
}
