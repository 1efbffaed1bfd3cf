/** Word order in the hidden Markov model. The kernel compiles this file too, so it holds only numbers and functions. */

/** How the position in one sentence moves from each word of its translation to the next. The shares add up to 1. */
export const STAY = 0.1;
export const NEXT = 0.3;
export const BACK = 0.08;
export const FORWARD = 0.25;
export const BACKWARD = 0.17;
export const ANYWHERE = 0.1;
/** A forward or backward jump one word longer is this much less likely. */
export const DECAY = 0.6;

/** How much of the belief that a sentence starts, and ends, where its translation does. The rest is spread evenly. */
const AT_EDGE = 0.5;
const NEAR_EDGE = 0.2;

/** The chance that a sentence's first word comes from this far into the other, and likewise from the end. */
export function edgeChance(distance: number, size: number): number {
  return (1 - AT_EDGE - NEAR_EDGE) / size + (distance === 0 ? AT_EDGE : NEAR_EDGE / (distance * (distance + 1)));
}
