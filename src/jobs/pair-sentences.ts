import type { Alignment, Anchoring } from '../engine/align/alignment';
import { type AnchorPath, chainSettingsOf, segmentsAlong } from '../engine/align/anchors';
import { bandsAlong } from '../engine/align/bands';
import { chooseGrains, type Grain, prepareSearch } from '../engine/align/grains';
import type { KnownPair } from '../engine/align/known-pairs';
import { fitLengthModel, guessLengthModel, type LengthModel } from '../engine/align/length-model';
import { alignmentOfPairs } from '../engine/align/passages';
import { rechain } from '../engine/align/rechain';
import {
  bySource,
  joinFragments,
  lengthsOfBead,
  pairOfBead,
  pairsBeyondDoubt,
  type ScoredPair,
  shareAfterSkips,
} from '../engine/align/review-pairs';
import { type Bitext, packSegments, unpackSegments } from '../engine/align/segments';
import { settlePairs } from '../engine/align/settle-pairs';
import { wordOdds } from '../engine/lexicon/word-odds';
import { learnWordPairs, type WordPair } from '../engine/lexicon/word-pairs';
import { mapSides, type Sides } from '../engine/sides';
import type { TokenRange } from '../engine/text/span';
import { tokensInSpan } from '../engine/text/written';
import type { JobContext } from './context';
import type { AnalysisRequest } from './request';
import { dealOut, type Threads } from './threads';

/** Searches of the whole text. A short text starts from a poorer lexicon, and its rounds cost nothing. */
const WHOLE_ROUNDS = { long: 1, short: 4 };
const SHORT_TEXT = 50_000;
/** Skips cost what their frequency so far says, within these bounds. */
const GAP_OPENING = { first: 3.5, least: 2.5, most: 6 };

/** What is believed between two searches. */
interface Belief {
  readonly paths: readonly AnchorPath[];
  readonly lexicon: readonly WordPair[];
  readonly lengths: LengthModel;
  readonly gapOpening: number;
}

/** Searches along the chains for pairs, stepping over the passages that are settled. */
async function search(
  bitext: Bitext,
  grains: Sides<Grain>,
  settled: Sides<readonly TokenRange[]>,
  belief: Belief,
  threads: Threads,
) {
  const { paths, lexicon, lengths, gapOpening } = belief;
  const sides = mapSides(bitext, (text, side) => ({
    ...prepareSearch(text, grains[side], settled[side]),
    odds: wordOdds(bitext, lexicon, side),
  }));
  const units = mapSides(sides, (side) => side.units);
  const found = await dealOut(threads, bandsAlong(paths, units), (bands) =>
    threads.run('searchPairs', { ...sides, bands, lengths, gapOpening }),
  );
  const beads = settlePairs(found.flat(), sides);
  return {
    pairs: beads.map((bead) => pairOfBead(bead, units)),
    lengths: beads.map((bead) => lengthsOfBead(bead, units)),
  };
}

/**
 * The `default` preset from its first anchors on. The lexicon, the chains and the pairs each improve the next; a last
 * search, with finer cuts, looks only at what is still in doubt.
 */
export async function pairSentences(
  { bitext, anchoring, known }: { bitext: Bitext; anchoring: Anchoring; known: readonly KnownPair[] },
  { settings, pinnedPairs = [] }: Pick<AnalysisRequest, 'settings' | 'pinnedPairs'>,
  { threads, report }: JobContext,
): Promise<Alignment> {
  const { size } = anchoring;
  const grains = chooseGrains(bitext, settings);
  const pinned = unpackSegments(alignmentOfPairs(bitext, pinnedPairs).segments).map((row) => ({
    ...row,
    score: Infinity,
    confidence: 1,
  }));
  const pins = mapSides(bitext, (text, side) =>
    pinnedPairs.flatMap((pair) => (pair[side] ? [tokensInSpan(text, pair[side])] : [])),
  );
  const relearn = (paths: readonly AnchorPath[], pairs: readonly ScoredPair[], segments = packSegments(pairs)) => {
    const lexicon = learnWordPairs(bitext, segments, known);
    return { lexicon, paths: rechain(bitext, { lexicon, paths, pairs }, size, chainSettingsOf(settings)) };
  };

  report({ stage: 'anchors', done: 0 });
  const rounds = size.source < SHORT_TEXT ? WHOLE_ROUNDS.short : WHOLE_ROUNDS.long;
  let chains = relearn(anchoring.paths, pinned, segmentsAlong(anchoring.paths));
  if (rounds > 1) chains = relearn(chains.paths, pinned, segmentsAlong(chains.paths));
  let belief: Belief = { ...chains, lengths: guessLengthModel(bitext, size.ratio), gapOpening: GAP_OPENING.first };
  let pairs: ScoredPair[] = [];
  for (let round = 0; round < rounds; round++) {
    report({ stage: 'pairs', done: round / (rounds + 1) });
    const found = await search(bitext, grains.whole, pins, belief, threads);
    pairs = found.pairs.concat(pinned).sort(bySource);
    const gapOpening = Math.min(GAP_OPENING.most, Math.max(GAP_OPENING.least, -Math.log(shareAfterSkips(pairs) / 2)));
    belief = { ...relearn(belief.paths, pairs), lengths: fitLengthModel(found.lengths, belief.lengths), gapOpening };
  }

  report({ stage: 'pairs', done: rounds / (rounds + 1) });
  const sure = pairsBeyondDoubt(pairs, grains.whole);
  const settled = mapSides(pins, (ranges, side) => ranges.concat(sure.map((pair) => pair[side])));
  const found = await search(bitext, grains.close, settled, belief, threads);
  pairs = joinFragments(found.pairs.concat(sure).sort(bySource), grains.close);
  return { segments: packSegments(pairs), confidences: Float32Array.from(pairs, ({ confidence }) => confidence) };
}
