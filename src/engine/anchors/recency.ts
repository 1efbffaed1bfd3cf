import { isFunctionStem, stemCount, tokenCount, type TokenizedText } from '../model/text';
import { groupSize } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import type { WarpCosts } from './dtw';

/** The gaps between a word's successive positions (Fung and McKeown, section 7.1). */
export function recencyVector(positions: ArrayLike<number>): Float64Array {
  const gaps = new Float64Array(Math.max(0, positions.length - 1));
  for (let k = 0; k < gaps.length; k++) gaps[k] = positions[k + 1] - positions[k];
  return gaps;
}

/** A word's recency vector, and the figures by which unlikely pairs are ruled out before any warping. */
export interface RecencySignal {
  readonly stem: number;
  readonly values: Float64Array;
  readonly mean: number;
  readonly deviation: number;
  /** The first and the median position, as shares of the text. */
  readonly start: number;
  readonly middle: number;
}

export const signalSpread = (a: RecencySignal, b: RecencySignal): number =>
  Math.sqrt((a.mean - b.mean) ** 2 + (a.deviation - b.deviation) ** 2);

/** How a method matches words by their recency vectors. */
export interface RecencyMatching {
  /** Rarer words are left out, unless the text has too few others. More frequent ones are slow, and their gaps say little. */
  readonly occurrences: { readonly least: number; readonly most: number };
  /** The scale on which gaps are compared. */
  readonly ofGap: (gap: number) => number;
  /** If not, distances grow with the gaps, and compare between words only as shares of the mean gap. */
  readonly isLogarithmic: boolean;
  readonly costs: WarpCosts;
  /** The most that one word may be more frequent than the other. */
  readonly lengthRatio: number;
  readonly mayMatch: (source: RecencySignal, target: RecencySignal) => boolean;
  /** Of the pairs that pass, DTW runs on this many, the nearest by mean and deviation. */
  readonly shortlist: number;
  /** The share of matched pairs that are reliable enough to keep. */
  readonly keptShare: number;
  /** Cells of a warping path that cost more give no point. */
  readonly maxCellCost: number;
  /** Whether a gap's first end gives a point wherever the path resumes its diagonal, and not only at its start. */
  readonly restartsPath: boolean;
}

/** A word's recency vector on a method's scale. `scale` is source words for each word of this side. */
export const recencySignal = (positions: ArrayLike<number>, scale: number, { ofGap }: RecencyMatching): Float64Array =>
  recencyVector(positions).map((gap) => ofGap(gap * scale));

const FEWEST_OCCURRENCES = 3;
const ENOUGH_WORDS = 250;
/** A text with hardly any terms is anchored on all its content words. */
const FEWEST_WORDS_OF_TERMS = 10;
/** More words give more anchors and take longer: this many, or one for every so many words of a very long text. */
const MOST_WORDS = 700;
const TOKENS_FOR_EACH_WORD = 1500;

/** The source stems whose recency vectors are worth matching. `among` narrows the choice to the words of the terms. */
export function chooseRecencyWords(
  text: TokenizedText,
  recency: RecencyMatching,
  among?: ReadonlySet<number>,
): number[] {
  const { least: minOccurrences, most: maxOccurrences } = recency.occurrences;
  const count = (stem: number) => groupSize(text.occurrences, stem);
  const eligible = [...Array(stemCount(text)).keys()].filter(
    (stem) => count(stem) <= maxOccurrences && (among ? among.has(stem) : !isFunctionStem(text, stem)),
  );
  let chosen: number[] = [];
  for (let least = minOccurrences; least >= FEWEST_OCCURRENCES && chosen.length < ENOUGH_WORDS; least--) {
    chosen = eligible.filter((stem) => count(stem) >= least);
  }
  if (among && chosen.length < FEWEST_WORDS_OF_TERMS) return chooseRecencyWords(text, recency);
  return spreadSample(chosen, Math.max(MOST_WORDS, Math.floor(tokenCount(text) / TOKENS_FOR_EACH_WORD)));
}
