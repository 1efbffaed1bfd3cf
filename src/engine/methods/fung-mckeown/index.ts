/** Fung and McKeown, "A Technical Word and Term Translation Aid using Noisy Parallel Corpora across Language Groups". */
import { type FilteredPoints, pathThrough, Verdict } from '../../anchors/anchors';
import type { Proportions } from '../../anchors/chains';
import { PAPER_COSTS } from '../../anchors/dtw';
import { findAnchors } from '../../anchors/find-anchors';
import type { Points } from '../../anchors/points';
import { type RecencyMatching, signalSpread } from '../../anchors/recency';
import { termStems } from '../../text/find-phrase';
import type { AlignmentMethod } from '../alignment-method';
import type { AlignSettings } from '../presets';
import { alignBetweenAnchors } from './anchored-alignment';
import { applyConstraints, defaultConstraints } from './constraints';

/** The paper leaves this threshold to experiment; here it is a share of the source word's mean gap. */
const MAX_RELATIVE_SPREAD = 0.5;
/** Two words' first occurrences lie less than half a text apart. */
const MAX_START_DISTANCE = 0.5;

/** Raw gaps, behind the starting point, length and mean/deviation filters of section 7.3. Every cell gives a point. */
const recency: RecencyMatching = {
  occurrences: { least: 10, most: 300 },
  ofGap: (gap) => gap,
  isLogarithmic: false,
  costs: PAPER_COSTS,
  lengthRatio: 2,
  mayMatch: (a, b) =>
    Math.abs(a.start - b.start) < MAX_START_DISTANCE && signalSpread(a, b) <= MAX_RELATIVE_SPREAD * a.mean,
  shortlist: Infinity,
  keptShare: 0.3,
  maxCellCost: Infinity,
  restartsPath: false,
};

function filterAnchors(points: Points, size: Proportions, settings: AlignSettings): FilteredPoints {
  const verdicts = applyConstraints(points, size, { ...defaultConstraints(size), ...settings.constraints });
  const kept = Uint32Array.from(verdicts.keys()).filter((row) => verdicts[row] === Verdict.Kept);
  return { verdicts, paths: kept.length ? [pathThrough(points, kept)] : [] };
}

export const fungMcKeown: AlignmentMethod = {
  usesDictionary: false,
  recency,
  async findAnchors({ bitext, settings }, runner) {
    const terms = await runner.extractTerms(bitext.source);
    return findAnchors(bitext, {
      recency,
      among: new Set(terms.flatMap(({ term }) => termStems(bitext.source, term))),
      match: runner.matchByRecency,
      filter: (points, size) => filterAnchors(points, size, settings),
    });
  },
  filterAnchors,
  findSegments: async ({ bitext, pinnedPairs }, anchoring) => alignBetweenAnchors(bitext, await anchoring, pinnedPairs),
  pairsSentences: false,
  extractTerms: async (text, limit) => (await import('./frequent-phrases')).extractFrequentPhrases(text, limit),
};
