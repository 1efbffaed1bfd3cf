import { loadTrees, type StoredTrees } from '../stats/boosted-trees';

/** Turns the features of a term's phrases into the chance that each is its translation. */
export interface FittedScorer extends StoredTrees {
  /** Trees are surer than they should be of texts they have not seen. Log-odds are scaled and shifted to mend that. */
  readonly calibration: Calibration;
}

export interface Calibration {
  readonly slope: number;
  readonly shift: number;
}

/** Each option's chance of being the right one. What they leave of 1 is the chance that none is. */
export type Scorer = (options: readonly ArrayLike<number>[]) => number[];

/** The options compete with each other and with "none of them", whose score is 0. */
export function chancesOfScores(scores: readonly number[], { slope, shift }: Calibration): number[] {
  const odds = scores.map((score) => Math.exp(slope * score + shift));
  const total = odds.reduce((sum, value) => sum + value, 1);
  return odds.map((value) => value / total);
}

/** Throws if the scorer needs a feature that is not among `features`. */
export function loadScorer(fitted: FittedScorer, features: readonly string[]): Scorer {
  const predict = loadTrees(fitted, features);
  return (options) =>
    chancesOfScores(
      options.map((row) => predict(row)),
      fitted.calibration,
    );
}
