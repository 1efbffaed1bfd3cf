import { type ContingencyTable, isAttraction, logLikelihoodRatio } from './contingency';

export const MEASURE_NAMES = [
  'weighted-mi',
  'dice',
  'average-mi',
  'mi-t-score',
  'phi-squared',
  'log-dice',
  'log-likelihood',
] as const;
export type MeasureName = (typeof MEASURE_NAMES)[number];

export const DEFAULT_MEASURE: MeasureName = 'weighted-mi';

export interface Measure {
  readonly label: string;
  /** Higher is a likelier translation; zero is no evidence. It never falls as `a` grows or as `c` shrinks. */
  readonly score: (table: ContingencyTable) => number;
}

/** A t-score above this is significant at 5%, one-sided. */
export const SIGNIFICANT_T = 1.65;

const total = ({ a, b, c, d }: ContingencyTable) => a + b + c + d;

const expectedBoth = (table: ContingencyTable) => ((table.a + table.b) * (table.a + table.c)) / total(table);

/** Pointwise, in bits. */
export const mutualInformation = (table: ContingencyTable): number => Math.log2(table.a / expectedBoth(table));

/** How many standard deviations the count of shared segments lies above chance. */
export const tScore = (table: ContingencyTable): number => (table.a - expectedBoth(table)) / Math.sqrt(table.a);

/** Fung and McKeown, section 9.3. */
const weightedMutualInformation = (table: ContingencyTable) => (table.a / total(table)) * mutualInformation(table);

const logLikelihood = ({ a, b, c, d }: ContingencyTable) => logLikelihoodRatio(a, b, c, d);

/** The sum of weighted mutual information over all four cells, which is G² in other units. */
const averageMutualInformation = (table: ContingencyTable) => logLikelihood(table) / (2 * Math.LN2 * total(table));

const significantMutualInformation = (table: ContingencyTable) =>
  tScore(table) > SIGNIFICANT_T ? mutualInformation(table) : 0;

export const dice = ({ a, b, c }: ContingencyTable): number => (a ? (2 * a) / (2 * a + b + c) : 0);

/** Kitamura and Matsumoto, section 4. */
export const logDice = (table: ContingencyTable): number => (table.a ? Math.log2(table.a) * dice(table) : 0);

/** Gale and Church, section 5. */
export function phiSquared({ a, b, c, d }: ContingencyTable): number {
  const margins = (a + b) * (a + c) * (b + d) * (c + d);
  return margins ? (a * d - b * c) ** 2 / margins : 0;
}

/** φ² and G² are also high for words that avoid each other, which says nothing for a translation. */
const ifAttracted = (score: Measure['score']) => (table: ContingencyTable) => (isAttraction(table) ? score(table) : 0);

export const MEASURES: Readonly<Record<MeasureName, Measure>> = {
  'weighted-mi': { label: 'Weighted mutual information', score: ifAttracted(weightedMutualInformation) },
  dice: { label: 'Dice', score: dice },
  'average-mi': { label: 'Average mutual information', score: ifAttracted(averageMutualInformation) },
  'mi-t-score': { label: 'Mutual information with t-score', score: ifAttracted(significantMutualInformation) },
  'phi-squared': { label: 'φ²', score: ifAttracted(phiSquared) },
  'log-dice': { label: 'Log-weighted Dice', score: logDice },
  'log-likelihood': { label: 'Log-likelihood ratio', score: ifAttracted(logLikelihood) },
};
