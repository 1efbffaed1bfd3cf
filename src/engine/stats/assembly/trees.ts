import { Doubles, Floats, Integers, LANES, loadLanes } from '../../kernels/assembly/arrays';
import { MAX_LEAVES } from '../tree-limits';

/** So many rows go through a tree together, each in one byte of a vector. */
const BATCH = 16;

/**
 * The splits of all trees, each after those below it. `lefts` and `rights` hold a leaf's number within its tree, or
 * MAX_LEAVES more than a split's. `firstSplits` and `firstLeaves` are by tree, and once more for the end.
 */
class Forest {
  constructor(
    readonly firstSplits: Integers,
    readonly firstLeaves: Integers,
    readonly columns: Integers,
    readonly lefts: Integers,
    readonly rights: Integers,
    readonly thresholds: Floats,
    readonly values: Floats,
  ) {}
}

/** A byte for each row of a batch: all ones where its value in a column is above the threshold. */
function goRight(batch: Floats, column: i32, threshold: f32): v128 {
  const from = column * BATCH;
  const limit = f32x4.splat(threshold);
  const a = f32x4.gt(loadLanes(batch, from), limit);
  const b = f32x4.gt(loadLanes(batch, from + LANES), limit);
  const c = f32x4.gt(loadLanes(batch, from + 2 * LANES), limit);
  const d = f32x4.gt(loadLanes(batch, from + 3 * LANES), limit);
  return i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

/** Each row's score. Every split is asked about every row, from the leaves up, which leaves no branch to guess. */
export function sumLeaves(forest: Forest, rows: Floats, width: i32): Doubles {
  const count = rows.length / width;
  const scores = new StaticArray<f64>(count);
  const batch = new StaticArray<f32>(width * BATCH);
  /** By node of one tree: the leaf that each row would reach from there. */
  const reached = changetype<usize>(new StaticArray<u8>(2 * MAX_LEAVES * BATCH));
  for (let leaf = 0; leaf < MAX_LEAVES; leaf++) v128.store(reached + leaf * BATCH, i8x16.splat(i8(leaf)));

  for (let first = 0; first < count; first += BATCH) {
    const size = min(BATCH, count - first);
    for (let row = 0; row < size; row++)
      for (let column = 0; column < width; column++) batch[column * BATCH + row] = rows[(first + row) * width + column];

    for (let tree = 0; tree < forest.firstSplits.length - 1; tree++) {
      const from = forest.firstSplits[tree];
      const to = forest.firstSplits[tree + 1];
      let node = reached;
      for (let split = from; split < to; split++) {
        const left = v128.load(reached + forest.lefts[split] * BATCH);
        const right = v128.load(reached + forest.rights[split] * BATCH);
        node = reached + (MAX_LEAVES + split - from) * BATCH;
        v128.store(node, v128.bitselect(right, left, goRight(batch, forest.columns[split], forest.thresholds[split])));
      }
      const firstLeaf = forest.firstLeaves[tree];
      for (let row = 0; row < size; row++) scores[first + row] += forest.values[firstLeaf + load<u8>(node + row)];
    }
  }
  return scores;
}
