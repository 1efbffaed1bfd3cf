/** Gradient-boosted decision trees (Friedman 2001): a score is the sum of one leaf from each tree. */
import { inKernel, put, putObject, viewOf } from '../kernels/kernel';
import { MAX_LEAVES } from './tree-limits';

/**
 * A fitted model, as it is stored. A tree lists its nodes in preorder: a split is a feature's index and a threshold, and
 * a leaf is LEAF and its value. A row goes left where its feature is at most the threshold.
 */
export interface StoredTrees {
  readonly features: readonly string[];
  readonly trees: readonly (readonly number[])[];
}

export const LEAF = -1;

/** The score of each of some rows, which stand one after another. */
export type Predictor = (rows: Float32Array) => Float64Array;

/** The fields of the kernel's `Forest`. `columnOf` is by feature. */
function layOut(trees: StoredTrees['trees'], columnOf: readonly number[]) {
  const [columns, thresholds, lefts, rights, values]: number[][] = [[], [], [], [], []];
  const [firstSplits, firstLeaves] = [[0], [0]];
  trees.forEach((tree, k) => {
    let next = 0;
    function addNode(): number {
      const [feature, number] = [tree[next++], tree[next++]];
      if (feature === LEAF) return values.push(number) - 1 - firstLeaves[k];
      const [left, right] = [addNode(), addNode()];
      lefts.push(left);
      rights.push(right);
      thresholds.push(number);
      return MAX_LEAVES + columns.push(columnOf[feature]) - 1 - firstSplits[k];
    }
    addNode();
    if (values.length - firstLeaves[k] > MAX_LEAVES) throw new Error(`A tree has more than ${MAX_LEAVES} leaves.`);
    firstSplits.push(columns.length);
    firstLeaves.push(values.length);
  });
  return [
    ...[firstSplits, firstLeaves, columns, lefts, rights].map((integers) => new Int32Array(integers)),
    ...[thresholds, values].map((floats) => new Float32Array(floats)),
  ];
}

/**
 * Readies a model for rows that hold `features` in that order. The model may use any of them; one that it needs and
 * they lack means that it was fitted to other code, and is an error. One that `staysLoaded` is never freed, and so need
 * not be copied to the kernel for each few rows.
 */
export function loadTrees(model: StoredTrees, features: readonly string[], { staysLoaded = false } = {}): Predictor {
  const missing = model.features.filter((name) => !features.includes(name));
  if (missing.length > 0) throw new Error(`The model must be fitted again: it needs ${missing.join(', ')}.`);
  const columns = model.features.map((name) => features.indexOf(name));

  const forest = layOut(model.trees, columns);
  const putForest = () => putObject(...forest);
  const loaded = staysLoaded ? putForest() : undefined;
  return (rows) =>
    inKernel((kernel) =>
      viewOf(Float64Array, kernel.sumLeaves(loaded ?? putForest(), put(rows), features.length)).slice(),
    );
}

/** The chance that log-odds stand for. */
export const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

export const logOddsOf = (chance: number): number => Math.log(chance / (1 - chance));
