/** Gradient-boosted decision trees (Friedman 2001): a score is the sum of one leaf from each tree. */

/**
 * A fitted model, as it is stored. A tree lists its nodes in preorder: a split is a feature's index and a threshold, and
 * a leaf is LEAF and its value. A row goes left where its feature is at most the threshold.
 */
export interface StoredTrees {
  readonly features: readonly string[];
  readonly trees: readonly (readonly number[])[];
}

export const LEAF = -1;

/** The score of the row that begins at `from` in `rows`. */
export type Predictor = (rows: ArrayLike<number>, from?: number) => number;

/**
 * Readies a model for rows that hold `features` in that order. The model may use any of them; one that it needs and
 * they lack means that it was fitted to other code, and is an error.
 */
export function loadTrees(model: StoredTrees, features: readonly string[]): Predictor {
  const missing = model.features.filter((name) => !features.includes(name));
  if (missing.length > 0) throw new Error(`The model must be fitted again: it needs ${missing.join(', ')}.`);
  const columns = model.features.map((name) => features.indexOf(name));

  const nodes = model.trees.flat();
  const size = nodes.length / 2;
  const [column, value, right] = [new Int16Array(size), new Float32Array(size), new Int32Array(size)];
  /** Reads the subtree at `node`, and returns the node after it. */
  const read = (node: number): number => {
    value[node] = nodes[2 * node + 1];
    column[node] = nodes[2 * node] === LEAF ? LEAF : columns[nodes[2 * node]];
    if (column[node] === LEAF) return node + 1;
    right[node] = read(node + 1);
    return read(right[node]);
  };
  const roots: number[] = [];
  for (let node = 0; node < size; node = read(node)) roots.push(node);

  return (rows, from = 0) => {
    let score = 0;
    for (let tree = 0; tree < roots.length; tree++) {
      let node = roots[tree];
      while (column[node] !== LEAF) node = rows[from + column[node]] <= value[node] ? node + 1 : right[node];
      score += value[node];
    }
    return score;
  };
}

/** The chance that log-odds stand for. */
export const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
