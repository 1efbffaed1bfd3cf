/** The few statistics that a study's report needs. Every interval is two-sided, at 95%. */
const CONFIDENCE = 0.95;
/** The standard normal quantile for that confidence. */
const Z = 1.959963984540054;

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface Estimate {
  readonly mean: number;
  /** Null for a single value. */
  readonly interval: Interval | null;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Halfway between the two middle values of an even number; null if there are none. */
export function sampleMedian(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted.length ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : null;
}

/** The chance that Student's |t| is below √freedom · tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function centralChance(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  let [term, series] = [isOdd ? Math.cos(angle) : 1, 0];
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

export function criticalT(freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    if (centralChance(middle, freedom) < CONFIDENCE) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** The mean with Student's interval, which is cut off at the least and the most that a value can be. */
export function estimateMean(values: readonly number[], range: Interval): Estimate {
  const mean = sum(values) / values.length;
  if (values.length < 2) return { mean, interval: null };
  const variance = sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
  const margin = criticalT(values.length - 1) * Math.sqrt(variance / values.length);
  return { mean, interval: { low: Math.max(range.low, mean - margin), high: Math.min(range.high, mean + margin) } };
}

/** Wilson's score interval for a share, which stays sound for few trials and near 0 and 1. */
export function wilsonInterval(hits: number, trials: number): Interval {
  const centre = (hits + Z ** 2 / 2) / (trials + Z ** 2);
  const margin = (Z * Math.sqrt((hits * (trials - hits)) / trials + Z ** 2 / 4)) / (trials + Z ** 2);
  return { low: Math.max(0, centre - margin), high: Math.min(1, centre + margin) };
}

/** The two-sided p of McNemar's exact test, from the two counts of pairs that disagree. */
export function mcNemarExact(gained: number, lost: number): number {
  const trials = gained + lost;
  // In logarithms, since 2 to the power of -1075 is already zero.
  let [logChance, tail] = [-trials * Math.LN2, 0];
  for (let k = 0; k <= Math.min(gained, lost); k++) {
    tail += Math.exp(logChance);
    logChance += Math.log((trials - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}
