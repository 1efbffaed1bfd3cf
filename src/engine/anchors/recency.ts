import type { Preset } from '../methods/presets';
import { isFunctionStem, stemCount, tokenCount, type TokenizedText } from '../model/text';
import { groupSize } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { PAPER_COSTS, type WarpCosts } from './dtw';

/** The gaps between a word's successive positions (Fung and McKeown, section 7.1). */
export function recencyVector(positions: ArrayLike<number>): Float64Array {
  const gaps = new Float64Array(Math.max(0, positions.length - 1));
  for (let k = 0; k < gaps.length; k++) gaps[k] = positions[k + 1] - positions[k];
  return gaps;
}

/** Gaps much shorter than this, in words, all look alike: word order moves a word about that far. */
const GAP_FLOOR = 30;

/** How each preset compares recency vectors. On a log scale a missing chapter spoils one cell, not the whole sum. */
export const WARPING: Record<Preset, { readonly costs: WarpCosts; readonly ofGap: (gap: number) => number }> = {
  'fung-mckeown': { costs: PAPER_COSTS, ofGap: (gap) => gap },
  default: { costs: { cap: 0.6, offDiagonal: 0.35 }, ofGap: (gap) => Math.log(gap + GAP_FLOOR) },
};

/** A word's recency vector as a preset compares it. `scale` is source words for each word of this side. */
export function recencySignal(positions: ArrayLike<number>, scale: number, preset: Preset): Float64Array {
  const { ofGap } = WARPING[preset];
  return recencyVector(positions).map((gap) => ofGap(gap * scale));
}

interface WordChoice {
  /** Rarer words are left out of the primary lexicon, unless the text has too few others. */
  readonly minOccurrences: number;
  /** More frequent words are slow to match, and their gaps say little. */
  readonly maxOccurrences: number;
}

const CHOICES: Record<Preset, WordChoice> = {
  default: { minOccurrences: 8, maxOccurrences: 60 },
  'fung-mckeown': { minOccurrences: 10, maxOccurrences: 300 },
};

const FEWEST_OCCURRENCES = 3;
const ENOUGH_WORDS = 250;
/** A text with hardly any terms is anchored on all its content words. */
const FEWEST_WORDS_OF_TERMS = 10;
/** More words give more anchors and take longer: this many, or one for every so many words of a very long text. */
const MOST_WORDS = 700;
const TOKENS_FOR_EACH_WORD = 1500;

/** The source stems whose recency vectors are worth matching. `among` narrows the choice to the words of the terms. */
export function chooseRecencyWords(text: TokenizedText, preset: Preset, among?: ReadonlySet<number>): number[] {
  const { minOccurrences, maxOccurrences } = CHOICES[preset];
  const count = (stem: number) => groupSize(text.occurrences, stem);
  const eligible = [...Array(stemCount(text)).keys()].filter(
    (stem) => count(stem) <= maxOccurrences && (among ? among.has(stem) : !isFunctionStem(text, stem)),
  );
  let chosen: number[] = [];
  for (let least = minOccurrences; least >= FEWEST_OCCURRENCES && chosen.length < ENOUGH_WORDS; least--) {
    chosen = eligible.filter((stem) => count(stem) >= least);
  }
  if (among && chosen.length < FEWEST_WORDS_OF_TERMS) return chooseRecencyWords(text, preset);
  return spreadSample(chosen, Math.max(MOST_WORDS, Math.floor(tokenCount(text) / TOKENS_FOR_EACH_WORD)));
}
