/** One regression tree, grown best leaf first from histograms of binned features, as in LightGBM (Ke and others 2017). */

export const BINS = 64;

export interface TreeSettings {
  /** More leaves learn finer combinations of features, and more of the training texts' accidents. */
  readonly leaves: number;
  /** A leaf needs this much weighted hessian behind it: about a quarter for each doubtful row of weight one. */
  readonly minLeafHessian: number;
  /** Added to each leaf's hessian, which pulls the values of thin leaves toward zero. */
  readonly ridge: number;
}

/** What one tree learns from. */
export interface Sample {
  /** The bin of each feature, row after row. */
  readonly bins: Uint8Array;
  readonly width: number;
  /** The rows to learn from; growing reorders them. */
  readonly rows: Int32Array;
  /** The features that may be split on. */
  readonly columns: Int32Array;
  /** By feature: 1 where the score may only rise with it, -1 where it may only fall, else 0. */
  readonly trends: Int8Array;
  /** Given a feature: the one bin at which a leaf may split on it. If left out, the best is sought. */
  readonly drawBin?: (column: number) => number;
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
}

export interface TreeNode {
  value: number;
  /** Rows whose bin is at most `bin` go left. */
  split?: { readonly column: number; readonly bin: number; readonly left: TreeNode; readonly right: TreeNode };
}

interface Split {
  readonly gain: number;
  readonly column: number;
  readonly bin: number;
  readonly left: number;
  readonly right: number;
}

/** The values that a leaf may take without breaking a trend. */
type Bounds = readonly [low: number, high: number];

interface Leaf {
  readonly node: TreeNode;
  readonly rows: Int32Array;
  readonly histogram: Float64Array;
  readonly bounds: Bounds;
  readonly best: Split | undefined;
}

/** The sums of gradient and hessian, side by side, for each bin of each of the sample's columns. */
function histogramOf({ bins, width, columns, gradient, hessian }: Sample, rows: Int32Array): Float64Array {
  const sums = new Float64Array(2 * BINS * columns.length);
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    const first = row * width;
    const slope = gradient[row];
    const curve = hessian[row];
    for (let c = 0; c < columns.length; c++) {
      const cell = 2 * (c * BINS + bins[first + columns[c]]);
      sums[cell] += slope;
      sums[cell + 1] += curve;
    }
  }
  return sums;
}

function bestSplit(sample: Sample, sums: Float64Array, [low, high]: Bounds, settings: TreeSettings): Split | undefined {
  const valueOf = (slope: number, curve: number) => Math.min(high, Math.max(low, -slope / (curve + settings.ridge)));
  const gainOf = (slope: number, curve: number, value: number) =>
    -value * (2 * slope + (curve + settings.ridge) * value);
  let [allSlope, allCurve] = [0, 0];
  for (let bin = 0; bin < BINS; bin++) {
    allSlope += sums[2 * bin];
    allCurve += sums[2 * bin + 1];
  }
  const unsplit = gainOf(allSlope, allCurve, valueOf(allSlope, allCurve));

  let best: Split | undefined;
  sample.columns.forEach((column, c) => {
    const drawn = sample.drawBin?.(column);
    let slope = 0;
    let curve = 0;
    for (let bin = 0; bin < BINS - 1; bin++) {
      slope += sums[2 * (c * BINS + bin)];
      curve += sums[2 * (c * BINS + bin) + 1];
      if (curve < settings.minLeafHessian || bin !== (drawn ?? bin)) continue;
      if (allCurve - curve < settings.minLeafHessian) break;
      const left = valueOf(slope, curve);
      const right = valueOf(allSlope - slope, allCurve - curve);
      if (sample.trends[column] * (right - left) < 0) continue;
      const gain = gainOf(slope, curve, left) + gainOf(allSlope - slope, allCurve - curve, right) - unsplit;
      if (gain > (best?.gain ?? 1e-9)) best = { gain, column, bin, left, right };
    }
  });
  return best;
}

/** Moves the rows that go left to the front, and returns both parts. */
function partition({ bins, width }: Sample, rows: Int32Array, { column, bin }: Split): [Int32Array, Int32Array] {
  const rightRows = new Int32Array(rows.length);
  let [lefts, rights] = [0, 0];
  for (let k = 0; k < rows.length; k++) {
    if (bins[rows[k] * width + column] <= bin) rows[lefts++] = rows[k];
    else rightRows[rights++] = rows[k];
  }
  rows.set(rightRows.subarray(0, rights), lefts);
  return [rows.subarray(0, lefts), rows.subarray(lefts)];
}

export function growTree(sample: Sample, settings: TreeSettings): TreeNode {
  const leafOf = (value: number, rows: Int32Array, histogram: Float64Array, bounds: Bounds): Leaf => ({
    node: { value },
    rows,
    histogram,
    bounds,
    best: bestSplit(sample, histogram, bounds, settings),
  });
  const root = leafOf(0, sample.rows, histogramOf(sample, sample.rows), [-Infinity, Infinity]);
  const leaves = [root];

  while (leaves.length < settings.leaves) {
    const leaf = leaves.reduce((a, b) => ((b.best?.gain ?? 0) > (a.best?.gain ?? 0) ? b : a));
    const { best, bounds, histogram } = leaf;
    if (!best) break;
    const [leftRows, rightRows] = partition(sample, leaf.rows, best);
    // Only the smaller part is counted: the other is what remains of the parent.
    const isLeftSmaller = leftRows.length <= rightRows.length;
    const smaller = histogramOf(sample, isLeftSmaller ? leftRows : rightRows);
    for (let k = 0; k < histogram.length; k++) histogram[k] -= smaller[k];

    const [trend, middle] = [sample.trends[best.column], (best.left + best.right) / 2];
    const boundsOf = (side: number): Bounds =>
      trend === 0 ? bounds : side * trend < 0 ? [bounds[0], middle] : [middle, bounds[1]];
    const left = leafOf(best.left, leftRows, isLeftSmaller ? smaller : histogram, boundsOf(-1));
    const right = leafOf(best.right, rightRows, isLeftSmaller ? histogram : smaller, boundsOf(1));
    leaf.node.split = { column: best.column, bin: best.bin, left: left.node, right: right.node };
    leaves.splice(leaves.indexOf(leaf), 1, left, right);
  }
  return root.node;
}
