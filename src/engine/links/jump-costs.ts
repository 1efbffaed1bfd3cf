/** Word order in the hidden Markov model. The kernel compiles this file too, so it holds only numbers and functions. */

/** The ways in which the position in one sentence may move from a word of its translation to the next. */
export const STAY = 0;
export const NEXT = 1;
export const NEXT_BUT_ONE = 2;
export const BACK = 3;
export const FORWARD = 4;
export const BACKWARD = 5;
export const ANYWHERE = 6;
export const JUMP_KINDS = 7;

/** A forward or backward jump one word longer is this much less likely. */
export const DECAY = 0.6;

/** How much of the belief that a sentence starts, and ends, where its translation does. The rest is spread evenly. */
const AT_EDGE = 0.5;
const NEAR_EDGE = 0.2;

/** The chance that a sentence's first word comes from this far into the other, and likewise from the end. */
export function edgeChance(distance: number, size: number): number {
  return (1 - AT_EDGE - NEAR_EDGE) / size + (distance === 0 ? AT_EDGE : NEAR_EDGE / (distance * (distance + 1)));
}
