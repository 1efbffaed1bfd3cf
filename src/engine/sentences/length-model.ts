import type { Sides } from '../model/sides';
import { median } from '../stats/sorted';
import { meanWordWeight } from '../text/word-weight';
import type { Bitext } from '../model/bitext';

/** How long a translation is, given its source. Lengths are in Latin letters' worth. */
export interface LengthModel {
  /** The logarithm of the usual ratio of target to source. */
  readonly logRatio: number;
  /** Scales the usual scatter about that ratio: above 1 for free translations. */
  readonly looseness: number;
}

/** Added to each length, so that two short headings do not seem far apart. */
const PADDING = 6;
/** The variance of the log ratio is this floor, and this much over the length. */
const VARIANCE = { floor: 0.006, perLetter: 1.2 };
/** The deviation of the log ratio between two unrelated sentences. */
const CHANCE_DEVIATION = 0.9;

export const logLength = (length: number): number => Math.log(length + PADDING);

const usualVariance = (length: number) => VARIANCE.floor + VARIANCE.perLetter / (length + PADDING);

/** The variance of the log ratio for a source of this length. */
export const lengthVariance = (length: number, model: LengthModel): number =>
  usualVariance(length) * model.looseness ** 2;

/** The log-odds of a translation whose length is exactly as expected. */
export const lengthBonus = (variance: number): number => Math.log(CHANCE_DEVIATION) - Math.log(variance) / 2;

/** One side of a pair is never this many times as long as the other leads one to expect. */
const MAX_DISPROPORTION = 8;

/** Lengths count for so little in a pair's score that a heading may take a whole bibliography, to spare two skips. */
export const isLopsided = ({ source, target }: Sides<number>, { logRatio }: LengthModel): boolean =>
  Math.abs(logLength(target) - logLength(source) - logRatio) > Math.log(MAX_DISPROPORTION);

/** Before any pair is known: from the ratio of target to source words, and loose. */
export const guessLengthModel = ({ source, target }: Bitext, ratio: number): LengthModel => ({
  logRatio: Math.log((ratio * meanWordWeight(target)) / meanWordWeight(source)),
  looseness: 1.3,
});

const MIN_SAMPLE = 20;
/** The median of the absolute value of Student's t with five degrees of freedom. */
const MEDIAN_ERROR = 0.73;

/** From the lengths of pairs. With too few to tell, the earlier model stands. */
export function fitLengthModel(lengths: readonly Sides<number>[], earlier: LengthModel): LengthModel {
  if (lengths.length < MIN_SAMPLE) return earlier;
  const logRatios = lengths.map(({ source, target }) => logLength(target) - logLength(source));
  const logRatio = median(logRatios);
  const errors = logRatios.map((value, k) => Math.abs(value - logRatio) / Math.sqrt(usualVariance(lengths[k].source)));
  return { logRatio, looseness: Math.min(2, Math.max(0.7, median(errors) / MEDIAN_ERROR)) };
}
