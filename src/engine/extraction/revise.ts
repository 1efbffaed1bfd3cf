import { chanceOf, logOddsOf } from '../stats/boosted-trees';
import type { Sign } from './describe-term';
import type { ExtractedTerm } from './entries';

/** What evidence from outside the source says of a term. */
export interface Revision {
  /** Added to the log-odds of its termhood. */
  readonly logOdds: number;
  readonly sign?: Sign;
}

/** The terms in their new order. One that stood below the longer term which holds all its occurrences stays there. */
export function revised(terms: readonly ExtractedTerm[], revisions: readonly Revision[]): ExtractedTerm[] {
  const termhoods = new Map<string | undefined, number>();
  return terms
    .map((term, k) => {
      const { logOdds, sign } = revisions[k];
      const termhood = Math.min(chanceOf(logOddsOf(term.termhood) + logOdds), termhoods.get(term.onlyInside) ?? 1);
      termhoods.set(term.term, termhood);
      return { ...term, termhood, signs: sign ? [...term.signs, sign] : term.signs };
    })
    .sort((first, second) => second.termhood - first.termhood);
}
