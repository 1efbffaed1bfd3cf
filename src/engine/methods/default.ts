/** What a translator gets. It keeps Fung and McKeown's recency vectors, and goes on from them to sentence pairs. */
import { type FilteredPoints, pathThrough, Verdict } from '../anchors/anchors';
import { chainPoints, type Proportions } from '../anchors/chains';
import { findAnchorsInPart } from '../anchors/find-anchors';
import type { Points } from '../anchors/points';
import type { RecencyMatching } from '../anchors/recency';
import { pairSentences } from '../sentences/pair-sentences';
import type { AlignmentMethod } from './alignment-method';
import { type AlignSettings, chainSettingsOf } from './presets';

/** Gaps much shorter than this, in words, all look alike: word order moves a word about that far. */
const GAP_FLOOR = 30;
/** The medians of two words' positions may lie this share of the text apart, which allows for moved passages. */
const MAX_SHIFT = 0.3;

const recency: RecencyMatching = {
  occurrences: { least: 8, most: 60 },
  // On a log scale a missing chapter spoils one cell, not the whole sum.
  ofGap: (gap) => Math.log(gap + GAP_FLOOR),
  isLogarithmic: true,
  costs: { cap: 0.6, offDiagonal: 0.35 },
  lengthRatio: 1.5,
  mayMatch: (a, b) => Math.abs(a.middle - b.middle) < MAX_SHIFT,
  shortlist: 60,
  keptShare: 0.5,
  maxCellCost: 0.3,
  restartsPath: true,
};

/** The first points are sparse, so their chains take longer steps. */
const FIRST_REACH_FACTOR = 2.5;

function filterAnchors(points: Points, size: Proportions, settings: AlignSettings): FilteredPoints {
  const chainSettings = chainSettingsOf(settings);
  const chains = chainPoints(points, size, { ...chainSettings, reach: FIRST_REACH_FACTOR * chainSettings.reach });
  const verdicts = new Uint8Array(points.source.length).fill(Verdict.Unchained);
  for (const chain of chains) for (const row of chain.points) verdicts[row] = Verdict.Kept;
  return { verdicts, paths: chains.map((chain) => pathThrough(points, chain.points)) };
}

export const defaultMethod: AlignmentMethod = {
  usesDictionary: true,
  recency,
  findAnchors: ({ bitext, known, settings }, runner) =>
    findAnchorsInPart(bitext, {
      recency,
      known,
      match: runner.matchByRecency,
      filter: (points, size) => filterAnchors(points, size, settings),
    }),
  filterAnchors,
  findSegments: ({ settings, ...input }, anchoring, runner) =>
    pairSentences(
      { ...input, anchoring, byLines: settings.segments === 'lines', chains: chainSettingsOf(settings) },
      runner,
    ),
  pairsSentences: true,
  // Extraction is much code, which loads only when terms are not given.
  extractTerms: async (text, limit) => (await import('../extraction/extract-terms')).extractTerms(text, limit),
};
