/** The variance of φ² and the tests that rest on it: Gale and Church, sections 5 to 7. */
import type { ContingencyTable } from '../../stats/contingency';
import { phiSquared } from '../../stats/measures';

export interface Association {
  readonly phiSquared: number;
  readonly variance: number;
}

/** The smaller of the paper's two estimates, one good for small φ² and one for large. `a` must not be zero. */
export function associationOf(table: ContingencyTable): Association {
  const { a, b, c, d } = table;
  const value = phiSquared(table);
  const varianceOfD = a + b + c;
  const margins = (a + b) * (c + d) * (a + c) * (b + d);
  const ofNumerator = (d * d * a + c * c * b + b * b * c + a * a * varianceOfD) / margins;
  const ofMargins = 1 / (a + b) + 1 / (a + c) + (c + varianceOfD) / (c + d) ** 2 + (b + varianceOfD) / (b + d) ** 2;
  const whenSmall = 4 * value * ofNumerator + value * value * ofMargins;
  const whenLarge = ((b + c) / (a * a)) * (1 + (b + c) / a);
  return { phiSquared: value, variance: Math.min(whenSmall, whenLarge) };
}

export const CHANCE: Association = { phiSquared: 0, variance: 0 };

/** The t-score by which one association exceeds another. */
export function lead(association: Association, rival: Association): number {
  const difference = association.phiSquared - rival.phiSquared;
  return difference && difference / Math.sqrt(association.variance + rival.variance);
}
