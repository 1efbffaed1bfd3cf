/** Gradient-boosted decision trees (Friedman 2001): a score is the sum of one leaf from each tree. */
import { inKernel, put, putObject, viewOf } from '../kernels/kernel';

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

/**
 * Readies a model for rows that hold `features` in that order. The model may use any of them; one that it needs and
 * they lack means that it was fitted to other code, and is an error. One that `staysLoaded` is never freed, and so need
 * not be copied to the kernel for each few rows.
 */
export function loadTrees(model: StoredTrees, features: readonly string[], { staysLoaded = false } = {}): Predictor {
  const missing = model.features.filter((name) => !features.includes(name));
  if (missing.length > 0) throw new Error(`The model must be fitted again: it needs ${missing.join(', ')}.`);
  const columns = model.features.map((name) => features.indexOf(name));

  const size = model.trees.reduce((sum, tree) => sum + tree.length / 2, 0);
  const [column, left] = [new Int32Array(size), new Int32Array(size)];
  const [threshold, value] = [new Float32Array(size).fill(Infinity), new Float32Array(size)];
  let placed = 0;
  /** Lays out the subtree that is stored at `from` as the kernel wants it, and returns where the next one is stored. */
  function layOut(tree: readonly number[], from: number, node: number): number {
    if (tree[from] === LEAF) {
      left[node] = node;
      value[node] = tree[from + 1];
      return from + 2;
    }
    column[node] = columns[tree[from]];
    threshold[node] = tree[from + 1];
    left[node] = (placed += 2) - 2;
    return layOut(tree, layOut(tree, from + 2, left[node]), left[node] + 1);
  }
  const roots = Int32Array.from(model.trees, (tree) => {
    const root = placed++;
    layOut(tree, 0, root);
    return root;
  });

  const putForest = () => putObject(roots, column, threshold, left, value);
  const loaded = staysLoaded ? putForest() : undefined;
  return (rows) =>
    inKernel((kernel) =>
      viewOf(Float64Array, kernel.sumLeaves(loaded ?? putForest(), put(rows), features.length)).slice(),
    );
}

/** The chance that log-odds stand for. */
export const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

export const logOddsOf = (chance: number): number => Math.log(chance / (1 - chance));
