import { warp } from '../../../engine/anchors/dtw';
import { matchByRecency } from '../../../engine/anchors/primary-lexicon';
import { recencySignal } from '../../../engine/anchors/recency';
import { writtenStem } from '../../../engine/forms/citation-form';
import { ALIGNMENT_METHODS } from '../../../engine/methods';
import { Refusal } from '../../../engine/model/refusal';
import { mapSides, SIDES, type Sides } from '../../../engine/model/sides';
import { stemLabel, type TokenizedText } from '../../../engine/model/text';
import { groupOf, groupSize } from '../../../engine/stats/groups';
import { lowerBound, median, spreadSample } from '../../../engine/stats/sorted';
import { findPhrase } from '../../../engine/text/find-phrase';
import type { AlignedTexts } from '../../analyse';

/** A picture of the cell costs, row by row from the top. Source gaps run to the right and target gaps upwards. */
export interface CostGrid {
  /** 255 where two gaps are equal, and 0 where they differ as much as two gaps usually do, or more. */
  readonly shades: Uint8Array;
  readonly columns: number;
}

/** A finer grid could not be seen, so it is sampled. */
const MOST_CELLS_A_SIDE = 200;

/** `cellCosts` has a row for each source gap. */
export function shadeCosts(cellCosts: Float64Array, sourceGaps: number): CostGrid {
  const targetGaps = cellCosts.length / sourceGaps;
  const [columns, rows] = [sourceGaps, targetGaps].map((count) =>
    spreadSample([...Array(count).keys()], MOST_CELLS_A_SIDE),
  );
  const costs = rows.reverse().flatMap((target) => columns.map((source) => cellCosts[source * targetGaps + target]));
  const usual = median(costs) || 1;
  return { shades: Uint8Array.from(costs, (cost) => 255 * Math.max(0, 1 - cost / usual)), columns: columns.length };
}

export interface MatchingWords extends Sides<string> {
  readonly occurrences: Sides<number>;
  /** What the lexicon is ranked by; lower is closer. */
  readonly distance: number;
}

/** With the text's own capitals, so long as typing the name leads back to the stem. */
export function nameOfStem(text: TokenizedText, stem: number): string {
  const [written, folded] = [writtenStem(text, stem), stemLabel(text, stem)];
  return written.toLowerCase() === folded ? written : folded;
}

export const matchingWords = ({ bitext, anchoring }: AlignedTexts): MatchingWords[] =>
  anchoring.primaryLexicon.map((entry) => ({
    ...mapSides(bitext, (text, side) => nameOfStem(text, entry[side])),
    occurrences: mapSides(bitext, (text, side) => groupSize(text.occurrences, entry[side])),
    distance: entry.relativeDistance,
  }));

/** Two words' recency signals and the warping path between them (Fung and McKeown, figures 4 and 5). */
export interface WordSignals {
  readonly words: Sides<string>;
  /** Whether the preset compares the gaps' logarithms. */
  readonly isLogarithmic: boolean;
  readonly size: Sides<number>;
  readonly positions: Sides<Uint32Array>;
  /** Pairs of gaps, source first. Gap k lies between positions k and k + 1. */
  readonly path: readonly (readonly [number, number])[];
  readonly grid: CostGrid;
  /** How much of the texts, from their start, the positions cover. */
  readonly shownShare: number;
  /** On the scale of `MatchingWords`. */
  readonly distance: number;
  /** The distance of the last pair that the primary lexicon took. */
  readonly threshold?: number;
  /** The target word whose signal is the nearest to the source word's, of those that pass the filters. */
  readonly nearest?: string;
}

/** Warping takes the square of this in time and memory, so more frequent words are followed only so far. */
const MAX_OCCURRENCES = 1500;
/** The nearest signal to a longer one takes too long to find while someone waits. */
const MAX_SEARCHED_GAPS = 500;

/** A word stands for all forms of its stem, as it does in the primary lexicon. A phrase has no stem. */
export function locate(text: TokenizedText, word: string): { positions: Uint32Array; stem?: number } {
  const { idOfWord, stemOf } = text.vocabulary;
  const id = idOfWord.get(word.toLowerCase());
  const found = id === undefined ? findPhrase(text, word) : [];
  const single = found.find(({ start, end }) => end - start === 1);
  const stem = id === undefined ? single && text.tokens.stem[single.start] : stemOf[id];
  const positions =
    stem === undefined ? Uint32Array.from(found, ({ start }) => start) : groupOf(text.occurrences, stem);

  const refuse = (cause: string) => new Refusal(`“${word}” ${cause}`, 'usage');
  if (positions.length === 0) throw refuse(`is not in ${text.name}. Try another word.`);
  if (positions.length === 1)
    throw refuse(`occurs only once in ${text.name}. A signal needs at least two occurrences.`);
  return { positions, stem };
}

export function wordSignals({ bitext, anchoring, settings }: AlignedTexts, words: Sides<string>): WordSignals {
  const { recency } = ALIGNMENT_METHODS[settings.preset];
  const { size, primaryLexicon } = anchoring;
  const found = mapSides(bitext, (text, side) => locate(text, words[side]));
  const shownShare = Math.min(
    ...SIDES.map((side) => (found[side].positions[MAX_OCCURRENCES] ?? size[side]) / size[side]),
  );
  const positions = mapSides(found, ({ positions }, side) =>
    positions.slice(0, Math.max(2, lowerBound(positions, shownShare * size[side]))),
  );
  const signal = recencySignal(positions.source, 1, recency);
  const { costs } = recency;
  const { path, distance, cellCosts } = warp(signal, recencySignal(positions.target, 1 / size.ratio, recency), costs);
  const meanGap = signal.reduce((sum, gap) => sum + gap) / signal.length;

  const occurrences = mapSides(bitext, (text) => text.occurrences);
  const { stem } = found.source;
  const nearest =
    stem === undefined || signal.length > MAX_SEARCHED_GAPS || shownShare < 1
      ? []
      : matchByRecency({ stems: [stem], occurrences, ratio: size.ratio }, recency);
  return {
    words,
    isLogarithmic: recency.isLogarithmic,
    size,
    positions,
    shownShare,
    path,
    grid: shadeCosts(cellCosts, signal.length),
    distance: recency.isLogarithmic ? distance : distance / meanGap,
    threshold: primaryLexicon.at(-1)?.relativeDistance,
    nearest: nearest.map((entry) => nameOfStem(bitext.target, entry.target)).at(0),
  };
}
