import { Doubles, Floats, Integers } from '../../kernels/assembly/arrays';

/** Trees by node. A split's children stand side by side; a leaf is its own left child, and no row passes its threshold. */
class Forest {
  constructor(
    readonly roots: Integers,
    readonly columns: Integers,
    readonly thresholds: Floats,
    readonly lefts: Integers,
    readonly values: Floats,
  ) {}

  below(node: i32, rows: Floats, row: i32): i32 {
    return this.lefts[node] + i32(rows[row + this.columns[node]] > this.thresholds[node]);
  }
}

/** Each row's score. Four rows go down a tree together, so that the processor has no branch to guess and need not wait. */
export function sumLeaves(forest: Forest, rows: Floats, width: i32): Doubles {
  const count = rows.length / width;
  const scores = new StaticArray<f64>(count);
  for (let first = 0; first < count; first += 4) {
    const rowA = first * width;
    const rowB = min(first + 1, count - 1) * width;
    const rowC = min(first + 2, count - 1) * width;
    const rowD = min(first + 3, count - 1) * width;
    for (let tree = 0; tree < forest.roots.length; tree++) {
      let a = forest.roots[tree];
      let b = a;
      let c = a;
      let d = a;
      for (let before = -1; a + b + c + d !== before;) {
        before = a + b + c + d;
        a = forest.below(a, rows, rowA);
        b = forest.below(b, rows, rowB);
        c = forest.below(c, rows, rowC);
        d = forest.below(d, rows, rowD);
      }
      scores[first] += forest.values[a];
      if (first + 1 < count) scores[first + 1] += forest.values[b];
      if (first + 2 < count) scores[first + 2] += forest.values[c];
      if (first + 3 < count) scores[first + 3] += forest.values[d];
    }
  }
  return scores;
}
