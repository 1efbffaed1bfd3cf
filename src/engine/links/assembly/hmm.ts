/** The forward-backward algorithm, on four positions at once. The lanes past a sentence's end always hold zeros. */
import { Floats, inWholeLanes, LANES, loadLanes, storeLanes } from '../../kernels/assembly/arrays';
import { addScaled, sumOfLanes } from '../../kernels/assembly/lanes';
import {
  ANYWHERE,
  BACK,
  BACKWARD,
  DECAY,
  edgeChance,
  FORWARD,
  JUMP_KINDS,
  NEXT,
  NEXT_BUT_ONE,
  STAY,
} from '../jump-costs';

const D1 = f32(DECAY);
const D2 = D1 * D1;

/** Adds to `moved` what goes right from `state`: the share `step` by one position, `stride` by two, and `tail` by any number. */
function spreadRight(state: Floats, moved: Floats, step: f32, stride: f32, tail: f32): void {
  const zeros = f32x4.splat(0);
  const decays = f32x4(D1, D2, D1 * D2, D2 * D2);
  let sums = zeros;
  let earlier = zeros;
  let before = zeros;
  for (let i = 0; i < state.length; i += LANES) {
    const here = loadLanes(state, i);
    const carried = f32x4.mul(decays, f32x4.shuffle(sums, sums, 3, 3, 3, 3));
    sums = addScaled(here, D1, f32x4.shuffle(zeros, here, 3, 4, 5, 6));
    sums = f32x4.add(carried, addScaled(sums, D2, f32x4.shuffle(zeros, sums, 2, 3, 4, 5)));
    const leaving = addScaled(f32x4.mul(f32x4.splat(step), here), tail * (1 - D1), sums);
    const arriving = addScaled(
      f32x4.shuffle(earlier, leaving, 3, 4, 5, 6),
      stride,
      f32x4.shuffle(before, here, 2, 3, 4, 5),
    );
    storeLanes(moved, i, f32x4.add(loadLanes(moved, i), arriving));
    earlier = leaving;
    before = here;
  }
}

/** Its mirror image. */
function spreadLeft(state: Floats, moved: Floats, step: f32, stride: f32, tail: f32): void {
  const zeros = f32x4.splat(0);
  const decays = f32x4(D2 * D2, D1 * D2, D2, D1);
  let sums = zeros;
  let later = zeros;
  let after = zeros;
  for (let i = state.length - LANES; i >= 0; i -= LANES) {
    const here = loadLanes(state, i);
    const carried = f32x4.mul(decays, f32x4.shuffle(sums, sums, 0, 0, 0, 0));
    sums = addScaled(here, D1, f32x4.shuffle(here, zeros, 1, 2, 3, 4));
    sums = f32x4.add(carried, addScaled(sums, D2, f32x4.shuffle(sums, zeros, 2, 3, 4, 5)));
    const leaving = addScaled(f32x4.mul(f32x4.splat(step), here), tail * (1 - D1), sums);
    const arriving = addScaled(
      f32x4.shuffle(leaving, later, 1, 2, 3, 4),
      stride,
      f32x4.shuffle(here, after, 2, 3, 4, 5),
    );
    storeLanes(moved, i, f32x4.add(loadLanes(moved, i), arriving));
    later = leaving;
    after = here;
  }
}

/** All bits set in the lanes from `from` on that lie within the sentence. */
function lanesWithin(from: i32, size: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(size - from));
}

/**
 * Spreads `state` over the next positions into `moved`, by the shares of the kinds of jump that begin at `first`.
 * Geometric tails make this linear in place of quadratic.
 */
function jump(state: Floats, moved: Floats, size: i32, shares: Floats, first: i32, isReversed: bool): void {
  let totals = f32x4.splat(0);
  for (let i = 0; i < size; i += LANES) totals = f32x4.add(totals, loadLanes(state, i));
  const even = f32x4.splat((shares[first + ANYWHERE] * sumOfLanes(totals)) / f32(size));
  for (let i = 0; i < size; i += LANES)
    storeLanes(moved, i, addScaled(even, shares[first + STAY], loadLanes(state, i)));
  if (isReversed) {
    spreadLeft(state, moved, shares[first + NEXT], shares[first + NEXT_BUT_ONE], shares[first + FORWARD]);
    spreadRight(state, moved, shares[first + BACK], 0, shares[first + BACKWARD]);
  } else {
    spreadRight(state, moved, shares[first + NEXT], shares[first + NEXT_BUT_ONE], shares[first + FORWARD]);
    spreadLeft(state, moved, shares[first + BACK], 0, shares[first + BACKWARD]);
  }
  const last = state.length - LANES;
  storeLanes(moved, last, v128.and(loadLanes(moved, last), lanesWithin(last, size)));
}

/** The weight of the paths that go from `before` to `after` by each kind of jump, to be written from `first` on. */
function weighJumps(before: Floats, after: Floats, size: i32, shares: Floats, taken: Floats, first: i32): void {
  const moved = new StaticArray<f32>(before.length);
  const alone = new StaticArray<f32>(JUMP_KINDS);
  for (let kind = 0; kind < JUMP_KINDS; kind++) {
    alone[kind] = shares[(first + kind) % shares.length];
    jump(before, moved, size, alone, 0, false);
    alone[kind] = 0;
    let totals = f32x4.splat(0);
    for (let i = 0; i < size; i += LANES)
      totals = f32x4.add(totals, f32x4.mul(loadLanes(moved, i), loadLanes(after, i)));
    taken[first + kind] = sumOfLanes(totals);
  }
}

/** See `inferLinks` in ../hmm.ts. */
export function inferLinks(table: Floats, unlinked: Floats, jumps: Floats, size: i32, jumpsTaken: Floats | null): void {
  const stride = jumps.length > JUMP_KINDS ? JUMP_KINDS : 0;
  const steps = unlinked.length;
  const width = inWholeLanes(size);
  const state = new StaticArray<f32>(width);
  const moved = new StaticArray<f32>(width);
  const linked = new StaticArray<f32>(steps * width);
  const scales = new StaticArray<f32>(steps);
  const earlierStates = new StaticArray<Floats>(steps);

  for (let i = 0; i < size; i++) state[i] = moved[i] = f32(edgeChance(i, size));
  for (let step = 0; step < steps; step++) {
    if (step > 0) jump(state, moved, size, jumps, step * stride, false);
    if (jumpsTaken) earlierStates[step] = state.slice<Floats>();
    let totals = f32x4.splat(0);
    for (let i = 0; i < size; i += LANES) {
      const emitted = v128.and(loadLanes(table, step * size + i), lanesWithin(i, size));
      const arriving = f32x4.mul(loadLanes(moved, i), emitted);
      const reached = addScaled(arriving, unlinked[step], loadLanes(state, i));
      storeLanes(linked, step * width + i, arriving);
      storeLanes(state, i, reached);
      totals = f32x4.add(totals, reached);
    }
    const scale = f32x4.splat((scales[step] = 1 / sumOfLanes(totals)));
    for (let i = 0; i < size; i += LANES) storeLanes(state, i, f32x4.mul(loadLanes(state, i), scale));
  }

  const backward = new StaticArray<f32>(width);
  let ending: f32 = 0;
  for (let i = 0; i < size; i++) ending += state[i] * (backward[i] = f32(edgeChance(size - 1 - i, size)));
  for (let i = 0; i < size; i++) backward[i] /= ending;
  for (let step = steps - 1; step >= 0; step--) {
    const scale = f32x4.splat(scales[step]);
    for (let i = 0; i < size; i += LANES) {
      const isWithin = lanesWithin(i, size);
      const cells = loadLanes(table, step * size + i);
      const after = f32x4.mul(loadLanes(backward, i), scale);
      const chances = f32x4.mul(loadLanes(linked, step * width + i), after);
      storeLanes(backward, i, after);
      storeLanes(state, i, f32x4.mul(v128.and(cells, isWithin), after));
      storeLanes(table, step * size + i, v128.bitselect(chances, cells, isWithin));
    }
    if (step === 0) break;
    if (jumpsTaken) weighJumps(earlierStates[step], state, size, jumps, jumpsTaken, step * JUMP_KINDS);
    jump(state, moved, size, jumps, step * stride, true);
    for (let i = 0; i < size; i += LANES)
      storeLanes(backward, i, addScaled(loadLanes(moved, i), unlinked[step], loadLanes(backward, i)));
  }
}
