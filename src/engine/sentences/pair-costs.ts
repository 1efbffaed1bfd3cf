/** What pairs and skips cost. The kernel compiles this file too, so it holds only numbers and functions. */

/** What each unit of an unpaired passage costs, where a pair may join four. */
export const GAP_EXTENSION = 0.5;
/** Words are not independent, and both sides tell of the same links, so their log-odds count only this much. */
export const WORD_WEIGHT = 0.31;
/** Pairs whose log lengths differ by more are not tried, unless they are one unit each. */
export const MAX_LENGTH_ERROR = 1.0;
/** A pair with lower log-odds gets no edge, which keeps the lattice small. */
export const HOPELESS_SCORE = -9.0;
/** Two whole paragraphs score at least this, since one may have been rewritten and still stand for the other. */
export const REWRITTEN_SCORE = -4.2;

/** Lower gives heavier tails, which forgive an added clause. */
const DEGREES_OF_FREEDOM = 5.0;

/** What a pair loses when the log ratio of its lengths is off by `error`: Student's t. */
export function lengthPenalty(error: number, variance: number): number {
  return ((DEGREES_OF_FREEDOM + 1) / 2) * Math.log(1 + (error * error) / (DEGREES_OF_FREEDOM * variance));
}
