import { otherFormOf } from './offers';
import { lettersOf, type Suggestion } from './suggest';

/** One way in which a term was translated. */
export interface Way {
  readonly text: string;
  readonly count: number;
}

/** A term in one line of a list. */
export interface TermSummary {
  readonly term: string;
  readonly frequency: number;
  readonly best?: Suggestion;
  /** The most usual first. */
  readonly ways: readonly Way[];
}

/** A wording that is seen once counts only if the links are this sure of it. */
const MIN_CONFIDENCE_OF_SINGLE = 0.35;
const MIN_CONFIDENCE = 0.15;

/** The wordings that differ in more than their edges, and that the evidence bears out. */
export function waysOf(suggestions: readonly Suggestion[]): Way[] {
  const ways: Way[] = [];
  for (const suggestion of suggestions) {
    const { text, isRendering, support = 0, confidence = 0 } = suggestion;
    if (ways.some((way) => way.text === otherFormOf(suggestion))) continue;
    const letters = lettersOf(text);
    const isCut = ways.some((way) => lettersOf(way.text).includes(letters) || letters.includes(lettersOf(way.text)));
    const isBorneOut = support > 0 && confidence >= (support > 1 ? MIN_CONFIDENCE : MIN_CONFIDENCE_OF_SINGLE);
    if (isRendering && isBorneOut && !isCut) ways.push({ text, count: support });
  }
  ways.sort((a, b) => b.count - a.count);
  // Where no wording recurs, the differences are more likely the links' than the translator's.
  return ways[0]?.count > 1 ? ways : ways.slice(0, 1);
}

/** A plural adds no more letters than this. */
const LONGEST_ENDING = 2;

const isFormOf = (word: string, base: string) => word.startsWith(base) && word.length <= base.length + LONGEST_ENDING;

/** Without the term itself, left standing in a name, a command or a passage that was not translated. */
export const translatedWays = ({ term, ways }: TermSummary): Way[] =>
  ways.filter(({ text }) => !isFormOf(lettersOf(text), lettersOf(term)));

/** A translation is sure enough to accept unread when several places bear it out and nothing competes with it. */
export const isSure = ({ best, ways }: TermSummary, minConfidence: number): boolean =>
  best?.confidence !== undefined && best.confidence >= minConfidence && (best.support ?? 0) >= 2 && ways.length <= 1;
