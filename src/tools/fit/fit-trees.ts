import { chanceOf, LEAF, type StoredTrees } from '../../engine/stats/boosted-trees';
import { BINS, growTree, type TreeNode, type TreeSettings } from './grow-tree';

/** Writes each row's first and second derivative of the loss by its score. */
export type Objective = (scores: Float64Array, gradient: Float64Array, hessian: Float64Array) => void;

export interface Examples {
  readonly features: readonly string[];
  /** A value for each feature, row after row. None is NaN. */
  readonly rows: Float32Array;
  readonly objective: Objective;
  /** One a row; 1 if left out. A row of weight 0 is not learned from. */
  readonly weights?: ArrayLike<number>;
  /** Scores to start from, which the trees then correct. They are no part of the model. */
  readonly offsets?: ArrayLike<number>;
  /** Features with which the score may only rise (1) or only fall (-1): what is known need not be learned. */
  readonly trends?: Readonly<Partial<Record<string, number>>>;
}

export interface BoostSettings extends TreeSettings {
  readonly trees: number;
  /** The share of each tree's step that is taken. Lower needs more trees, and overfits less. */
  readonly learningRate: number;
  /** The shares of rows and of features that each tree sees. Lower is faster, and makes the trees differ more. */
  readonly rowShare: number;
  readonly featureShare: number;
  /** Thresholds are drawn, not sought (Geurts and others 2006). The sum is smoother, and carries over better to new texts. */
  readonly drawsThresholds: boolean;
  readonly seed: number;
}

const DEFAULT_SETTINGS: BoostSettings = {
  trees: 200,
  leaves: 24,
  learningRate: 0.08,
  minLeafHessian: 2,
  ridge: 5,
  rowShare: 0.6,
  featureShare: 0.5,
  drawsThresholds: false,
  seed: 1,
};

/** Scores are the log-odds that a row's label is 1. */
export const logistic =
  (labels: ArrayLike<number>): Objective =>
  (scores, gradient, hessian) => {
    for (let row = 0; row < scores.length; row++) {
      const chance = chanceOf(scores[row]);
      gradient[row] = chance - labels[row];
      hessian[row] = chance * (1 - chance);
    }
  };

/**
 * The rows of a group compete for one choice, and any whose label is 1 is right. `starts` holds each group's first row,
 * then the number of rows. With `noneScore`, "none of these" competes too at that fixed score, and is right where no row
 * is; without it, such a group teaches nothing.
 */
export const softmax =
  (labels: ArrayLike<number>, starts: ArrayLike<number>, noneScore = -Infinity): Objective =>
  (scores, gradient, hessian) => {
    for (let group = 0; group + 1 < starts.length; group++) {
      const [from, to] = [starts[group], starts[group + 1]];
      let top = noneScore;
      for (let row = from; row < to; row++) top = Math.max(top, scores[row]);
      let [all, right] = [Math.exp(noneScore - top), 0];
      for (let row = from; row < to; row++) {
        gradient[row] = Math.exp(scores[row] - top);
        all += gradient[row];
        right += labels[row] * gradient[row];
      }
      for (let row = from; row < to; row++) {
        const chance = right > 0 || noneScore > -Infinity ? gradient[row] / all : 0;
        gradient[row] = chance - (labels[row] && right > 0 ? gradient[row] / right : 0);
        hessian[row] = chance * (1 - chance);
      }
    }
  };

export function seededRandom(seed = 1): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const rounded = (value: number) => Number(value.toPrecision(4));
/** The bins' edges are quantiles of about this many rows. */
const QUANTILE_ROWS = 20_000;

/** Ascending thresholds that cut one feature into bins of about equal size, each halfway between two seen values. */
function thresholdsOf(rows: Float32Array, width: number, column: number): number[] {
  const step = Math.ceil(rows.length / width / QUANTILE_ROWS);
  const length = Math.ceil(rows.length / width / step);
  const values = Float32Array.from({ length }, (_, k) => rows[k * step * width + column]).sort();
  const hasFewValues = new Set(values).size <= BINS;
  const thresholds = new Set<number>();
  for (let k = 1, binStart = 0; k < length && thresholds.size < BINS - 1; k++) {
    if (values[k] === values[k - 1]) continue;
    if (!hasFewValues && k - binStart < (length - binStart) / (BINS - thresholds.size)) continue;
    thresholds.add(rounded((values[k - 1] + values[k]) / 2));
    binStart = k;
  }
  return [...thresholds];
}

function binRows(rows: Float32Array, thresholds: readonly (readonly number[])[]): Uint8Array {
  const bins = new Uint8Array(rows.length);
  thresholds.forEach((exact, column) => {
    const edges = Float32Array.from(exact);
    for (let cell = column; cell < rows.length; cell += thresholds.length) {
      let bin = 0;
      for (let step = BINS / 2; step >= 1; step >>= 1) {
        if (bin + step <= edges.length && rows[cell] > edges[bin + step - 1]) bin += step;
      }
      bins[cell] = bin;
    }
  });
  return bins;
}

/** Gradient boosting with Newton steps. The same examples and settings give the same trees. */
export function fitTrees(examples: Examples, overrides: Partial<BoostSettings> = {}): StoredTrees {
  const { features, rows, objective, weights, offsets } = examples;
  const settings = { ...DEFAULT_SETTINGS, ...overrides };
  const random = seededRandom(settings.seed);
  const [width, size] = [features.length, rows.length / features.length];
  const thresholds = features.map((_, column) => thresholdsOf(rows, width, column));
  const bins = binRows(rows, thresholds);
  const trends = Int8Array.from(features, (name) => examples.trends?.[name] ?? 0);
  const scores = offsets ? Float64Array.from(offsets) : new Float64Array(size);
  const [gradient, hessian, chosen] = [new Float64Array(size), new Float64Array(size), new Int32Array(size)];
  const drawBin = settings.drawsThresholds
    ? (column: number) => Math.floor(random() * thresholds[column].length)
    : undefined;
  const store = ({ value, split }: TreeNode): number[] =>
    split
      ? [split.column, thresholds[split.column][split.bin], ...store(split.left), ...store(split.right)]
      : [LEAF, Number((settings.learningRate * value).toFixed(4))];

  const trees = Array.from({ length: settings.trees }, () => {
    objective(scores, gradient, hessian);
    let count = 0;
    for (let row = 0; row < size; row++) {
      const weight = weights?.[row] ?? 1;
      if (weight === 0 || random() > settings.rowShare) continue;
      gradient[row] *= weight;
      hessian[row] *= weight;
      chosen[count++] = row;
    }
    const columns = Int32Array.from(features.keys()).filter(() => random() <= settings.featureShare);
    const sample = { bins, width, rows: chosen.subarray(0, count), columns, trends, drawBin, gradient, hessian };
    const tree = growTree(sample, settings);
    for (let row = 0; row < size; row++) {
      let node = tree;
      for (let split = node.split; split; split = node.split) {
        node = bins[row * width + split.column] <= split.bin ? split.left : split.right;
      }
      scores[row] += settings.learningRate * node.value;
    }
    return store(tree);
  });
  return { features, trees };
}
