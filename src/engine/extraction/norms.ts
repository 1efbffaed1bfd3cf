/**
 * What is rare, long or frequent for a term differs by subject and language. So trees may also ask how far a measure lies
 * from what is usual among the text's own likely terms.
 */
import { LEAF, type StoredTrees } from '../stats/boosted-trees';
import type { FeatureTable } from './termhood';

/** By feature. */
export interface Norms {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
}

/** Added to every deviation, so that a measure which hardly varies in a text does not seem extreme. */
const LEAST_DEVIATION = 0.05;
/** Ends the name of a feature that is given in deviations from its mean. */
const IN_TEXT = 'InText';

/** Each candidate counts by its chance of being a term. */
export function normsOf({ features: { length: width }, rows }: FeatureTable, chances: Float32Array): Norms {
  const [sums, squares] = [new Float64Array(width), new Float64Array(width)];
  let total = 0;
  for (let index = 0; index < chances.length; index++) {
    total += chances[index];
    for (let column = 0; column < width; column++) {
      const value = rows[index * width + column];
      sums[column] += chances[index] * value;
      squares[column] += chances[index] * value * value;
    }
  }
  const means = sums.map((sum) => sum / total);
  const variances = squares.map((square, column) => Math.max(0, square / total - means[column] ** 2));
  return { means, deviations: variances.map((variance) => Math.sqrt(variance) + LEAST_DEVIATION) };
}

/** For fitting: the table with each measure once more, in deviations from its mean. */
export function withStandardScores({ features, rows }: FeatureTable, { means, deviations }: Norms): FeatureTable {
  const width = features.length;
  const wider = new Float32Array(2 * rows.length);
  rows.forEach((value, cell) => {
    const column = cell % width;
    wider[2 * cell - column] = value;
    wider[2 * cell - column + width] = (value - means[column]) / deviations[column];
  });
  return { features: [...features, ...features.map((name) => name + IN_TEXT)], rows: wider };
}

/** Trees that were fitted to such a table, made to read the plain one. Moving thresholds spares doubling a book's table. */
export function forPlainMeasures(fitted: StoredTrees, features: readonly string[], norms: Norms): StoredTrees {
  const columns = fitted.features.map((name) => features.findIndex((plain) => name === plain + IN_TEXT));
  const plainThreshold = (feature: number, threshold: number) =>
    feature === LEAF || columns[feature] < 0
      ? threshold
      : norms.means[columns[feature]] + threshold * norms.deviations[columns[feature]];
  return {
    features: fitted.features.map((name, feature) => features[columns[feature]] ?? name),
    trees: fitted.trees.map((tree) => tree.map((value, k) => (k % 2 ? plainThreshold(tree[k - 1], value) : value))),
  };
}
