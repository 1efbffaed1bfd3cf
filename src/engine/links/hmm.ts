/** How the position in one sentence moves from each word of its translation to the next. The shares add up to 1. */
const JUMPS = { stay: 0.1, next: 0.4, back: 0.05, forward: 0.2, backward: 0.1, anywhere: 0.15 };
/** A forward or backward jump one word longer is this much less likely. */
const DECAY = 0.6;

/** Working space for one sentence pair, kept between calls. */
let forward = new Float32Array(0);
let [state, moved] = [new Float64Array(0), new Float64Array(0)];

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
  if (state.length < size) [state, moved] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const linked = forward;
  const scales = steps * size;
  const from = state;
  const to = moved;

  from.fill(0.5 / size, 0, size);
  from[0] += 0.5;
  for (let step = 0, row = 0; step < steps; step++, row += size) {
    jump(size, false);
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

  const backward = new Float64Array(size).fill(1);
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

/** The same without any regard to word order: IBM model 1. */
export function inferLinksUnordered(
  table: Float32Array,
  unlinked: ArrayLike<number>,
  steps: number,
  size: number,
): void {
  for (let step = 0, row = 0; step < steps; step++, row += size) {
    let total = unlinked[step] * size;
    for (let i = 0; i < size; i++) total += table[row + i];
    const scale = 1 / total;
    for (let i = 0; i < size; i++) table[row + i] *= scale;
  }
}
