import { chanceOf, loadTrees, type StoredTrees } from '../stats/boosted-trees';
import { type FeatureGroups, rowsOf } from './features/rows';

/** Trees that weigh a term's phrases, as `npm run fit` writes them. */
export interface FittedScorer extends StoredTrees {
  /** Trees are surer than they should be of texts they have not seen. Log-odds are scaled and shifted to mend that. */
  readonly calibration: Calibration;
}

/** A line from log-odds to log-odds. */
export interface Scale {
  readonly slope: number;
  readonly shift: number;
}

export interface Calibration extends Scale {
  /** For the likeliest option alone, which is right more often than it seems where several cuts of it compete. */
  readonly ofLeader: Scale;
  /** Where the leader is more likely wrong than right, its log-odds fall this much more steeply. */
  readonly inDoubt: number;
}

export interface Option {
  readonly features: FeatureGroups;
  /** In log-odds, for what the trees do not know. */
  readonly cost: number;
}

/** Each option's chance of being the right one. What they leave of 1 is the chance that none is. */
export type Scorer = (options: readonly Option[]) => number[];

/** The options compete with each other and with "none of them", whose score is 0. */
export function chancesOfScores(scores: readonly number[], { slope, shift, ofLeader, inDoubt }: Calibration): number[] {
  const odds = scores.map((score) => Math.exp(slope * score + shift));
  const leader = odds.indexOf(Math.max(...odds));
  const rest = odds.reduce((sum, value, k) => (k === leader ? sum : sum + value), 1);
  const lead = ofLeader.slope * Math.log(odds[leader] / rest) + ofLeader.shift;
  const leading = chanceOf(lead < 0 ? inDoubt * lead : lead);
  return odds.map((value, k) => (k === leader ? leading : Math.min(leading, ((1 - leading) * value) / rest)));
}

/** Throws if the scorer needs a feature that is not among `features`. */
export function loadScorer(fitted: FittedScorer, features: readonly string[]): Scorer {
  const predict = loadTrees(fitted, features, { staysLoaded: true });
  return (options) => {
    const groups = options.map((option) => option.features);
    const scores = Array.from(predict(rowsOf(groups, features.length)), (score, k) => score - options[k].cost);
    return chancesOfScores(scores, fitted.calibration);
  };
}
