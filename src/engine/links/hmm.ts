/** How the position in one sentence moves from each word of its translation to the next. The shares add up to 1. */
export const JUMPS = { stay: 0.1, next: 0.3, back: 0.08, forward: 0.25, backward: 0.17, anywhere: 0.1 };
/** A forward or backward jump one word longer is this much less likely. */
export const DECAY = 0.6;

/** How much of the belief that a sentence starts, and ends, where its translation does. The rest is spread evenly. */
const EDGE = { at: 0.5, near: 0.2 };

/** The chance that a sentence's first word comes from this far into the other, and likewise from the end. */
export const edgeChance = (distance: number, size: number) =>
  (1 - EDGE.at - EDGE.near) / size + (distance === 0 ? EDGE.at : EDGE.near / (distance * (distance + 1)));

/** Working space for one sentence pair, kept between calls. */
let forward = new Float32Array(0);
let [state, moved, later] = [0, 1, 2].map(() => new Float64Array(0));

/** Spreads `state` over the next positions into `moved`. Geometric tails make this linear in place of quadratic. */
function jump(size: number, isReversed: boolean): void {
  const { stay, anywhere } = JUMPS;
  const fromLeft = isReversed ? JUMPS.back : JUMPS.next;
  const fromRight = isReversed ? JUMPS.next : JUMPS.back;
  const leftTail = (isReversed ? JUMPS.backward : JUMPS.forward) * (1 - DECAY);
  const rightTail = (isReversed ? JUMPS.forward : JUMPS.backward) * (1 - DECAY);
  const from = state;
  const to = moved;
  let total = 0;
  for (let i = 0, tail = 0, left = 0; i < size; i++) {
    const here = from[i];
    to[i] = stay * here + fromLeft * left + leftTail * tail;
    tail = tail * DECAY + here;
    left = here;
    total += here;
  }
  const even = (anywhere * total) / size;
  for (let i = size - 1, tail = 0, right = 0; i >= 0; i--) {
    to[i] += even + fromRight * right + rightTail * tail;
    right = from[i];
    tail = tail * DECAY + right;
  }
}

/**
 * The hidden Markov model of word alignment, by the forward-backward algorithm. `table` has a row for each of `steps`
 * words and a column for each of the `size` words that may have given rise to it. It comes in holding how likely each
 * word is from each, and leaves holding the chance of each link. `unlinked` is how likely each word is from nothing.
 */
export function inferLinks(table: Float32Array, unlinked: ArrayLike<number>, steps: number, size: number): void {
  if (forward.length < steps * size + steps) forward = new Float32Array(2 * (steps * size + steps));
  if (state.length < size) [state, moved, later] = [0, 1, 2].map(() => new Float64Array(2 * size));
  const linked = forward;
  const scales = steps * size;
  const from = state;
  const to = moved;

  for (let i = 0; i < size; i++) from[i] = to[i] = edgeChance(i, size);
  for (let step = 0, row = 0; step < steps; step++, row += size) {
    if (step > 0) jump(size, false);
    const fromNothing = unlinked[step];
    let total = 0;
    for (let i = 0; i < size; i++) {
      const arriving = to[i] * table[row + i];
      linked[row + i] = arriving;
      total += from[i] = arriving + fromNothing * from[i];
    }
    const scale = (linked[scales + step] = 1 / total);
    for (let i = 0; i < size; i++) from[i] *= scale;
  }

  const backward = later;
  let ending = 0;
  for (let i = 0; i < size; i++) ending += from[i] * (backward[i] = edgeChance(size - 1 - i, size));
  for (let i = 0; i < size; i++) backward[i] /= ending;
  for (let step = steps - 1, row = step * size; step >= 0; step--, row -= size) {
    const scale = linked[scales + step];
    for (let i = 0; i < size; i++) {
      const after = (backward[i] *= scale);
      from[i] = table[row + i] * after;
      table[row + i] = linked[row + i] * after;
    }
    jump(size, true);
    const fromNothing = unlinked[step];
    for (let i = 0; i < size; i++) backward[i] = to[i] + fromNothing * backward[i];
  }
}
