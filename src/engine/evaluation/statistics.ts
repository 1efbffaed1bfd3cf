/** The few statistics that a study's report needs. Every interval is two-sided, at 95%. */
import { groupBy } from '../stats/groups';
import { sum } from '../stats/arrays';

const CONFIDENCE = 0.95;
/** The standard normal quantile for that confidence. */
const Z = 1.959963984540054;

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface Estimate {
  readonly mean: number;
  /** Null for a single evaluator or a single term. */
  readonly interval: Interval | null;
}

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

/** One answer's part in a mean or in a difference of means: how far it pulls the result from where it is. */
export interface Deviation {
  readonly evaluator: string;
  readonly term: string;
  readonly pull: number;
}

/** Student's margin of error if only the evaluators, or only the terms, were a sample. Null for a single one. */
function marginOver(deviations: readonly Deviation[], cluster: 'evaluator' | 'term'): number | null {
  const pulls = [...groupBy(deviations, (deviation) => deviation[cluster]).values()].map((members) =>
    sum(members.map(({ pull }) => pull)),
  );
  const freedom = pulls.length - 1;
  return freedom < 1
    ? null
    : criticalT(freedom) * Math.sqrt((sum(pulls.map((pull) => pull ** 2)) * pulls.length) / freedom);
}

/**
 * The margin for other evaluators and other terms at once. Each part keeps its own t, since pooling their degrees of
 * freedom covers too little when the evaluators are few.
 */
function crossedMargin(deviations: readonly Deviation[]): number | null {
  const [overEvaluators, overTerms] = [marginOver(deviations, 'evaluator'), marginOver(deviations, 'term')];
  return overEvaluators === null || overTerms === null ? null : Math.hypot(overEvaluators, overTerms);
}

const countTerms = (deviations: readonly Deviation[]) => new Set(deviations.map(({ term }) => term)).size;

/** Wilson's interval for as many independent answers as would give the same margin, so that it leans away from 0 and 1. */
export function estimateShare(mean: number, deviations: readonly Deviation[]): Estimate {
  const margin = crossedMargin(deviations);
  if (margin === null) return { mean, interval: null };
  // Where all answers agree there is no spread to go by, and each term counts once.
  const trials =
    margin > 0 ? Math.min(deviations.length, (Z / margin) ** 2 * mean * (1 - mean)) : countTerms(deviations);
  return { mean, interval: wilsonInterval(mean * trials, trials) };
}

export function estimateGain(mean: number, deviations: readonly Deviation[]): Estimate {
  const spread = crossedMargin(deviations);
  if (spread === null) return { mean, interval: null };
  // However well the answers agree, so large a share of terms may be of a kind that the study never met.
  const margin = Math.max(spread, wilsonInterval(0, countTerms(deviations)).high);
  return { mean, interval: { low: Math.max(-1, mean - margin), high: Math.min(1, mean + margin) } };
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
