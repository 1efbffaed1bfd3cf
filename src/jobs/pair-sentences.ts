import { type Anchoring, type AnchorPath, chainSettingsOf, segmentsAlong } from '../engine/anchors/anchors';
import type { KnownPair } from '../engine/lexicon/known-pairs';
import { wordOdds } from '../engine/lexicon/word-odds';
import { learnWordPairs, type LexiconEntry } from '../engine/lexicon/word-pairs';
import { type Alignment, type Bitext, packSegments, unpackSegments } from '../engine/model/bitext';
import { mapSides, type Sides } from '../engine/model/sides';
import type { TokenRange } from '../engine/model/span';
import { bandsAlong } from '../engine/sentences/bands';
import { fitLengthModel, guessLengthModel, type LengthModel } from '../engine/sentences/length-model';
import { alignmentOfPairs } from '../engine/sentences/passages';
import { rechain } from '../engine/sentences/rechain';
import {
  bySource,
  joinFragments,
  lengthsOfBead,
  pairOfBead,
  pairsBeyondDoubt,
  type SentencePair,
  shareAfterSkips,
} from '../engine/sentences/review-pairs';
import { settlePairs } from '../engine/sentences/settle-pairs';
import { chooseSegmentations, prepareSearch, type Segmentation } from '../engine/sentences/units';
import { tokensInSpan } from '../engine/text/written';
import type { AnalysisRequest } from './request';
import { type JobContext, shareOut, type Threads } from './threads';

/** Searches of the whole text. A short text starts from a poorer lexicon, and its rounds cost nothing. */
const WHOLE_ROUNDS = { long: 1, short: 4 };
const SHORT_TEXT = 50_000;
/** Skips cost what their frequency so far says, within these bounds. */
const GAP_OPENING = { first: 3.5, least: 2.5, most: 6 };

/** What is believed between two searches. */
interface SearchParameters {
  readonly paths: readonly AnchorPath[];
  readonly lexicon: readonly LexiconEntry[];
  readonly lengths: LengthModel;
  readonly gapOpening: number;
}

/** Searches along the chains for pairs, stepping over the passages that are settled. */
async function search(
  bitext: Bitext,
  segmentations: Sides<Segmentation>,
  settled: Sides<readonly TokenRange[]>,
  parameters: SearchParameters,
  threads: Threads,
) {
  const { paths, lexicon, lengths, gapOpening } = parameters;
  const sides = mapSides(bitext, (text, side) => ({
    ...prepareSearch(text, segmentations[side], settled[side]),
    odds: wordOdds(bitext, lexicon, side),
  }));
  const units = mapSides(sides, (side) => side.units);
  const found = await shareOut(threads, bandsAlong(paths, units), (bands) =>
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
  const segmentations = chooseSegmentations(bitext, settings);
  const pinned = unpackSegments(alignmentOfPairs(bitext, pinnedPairs).segments).map((row) => ({
    ...row,
    score: Infinity,
    confidence: 1,
  }));
  const pins = mapSides(bitext, (text, side) =>
    pinnedPairs.flatMap((pair) => (pair[side] ? [tokensInSpan(text, pair[side])] : [])),
  );
  const relearn = (paths: readonly AnchorPath[], pairs: readonly SentencePair[], segments = packSegments(pairs)) => {
    const lexicon = learnWordPairs(bitext, segments, known);
    return { lexicon, paths: rechain(bitext, { lexicon, paths, pairs }, size, chainSettingsOf(settings)) };
  };

  report({ stage: 'anchors', done: 0 });
  const rounds = size.source < SHORT_TEXT ? WHOLE_ROUNDS.short : WHOLE_ROUNDS.long;
  let chains = relearn(anchoring.paths, pinned, segmentsAlong(anchoring.paths));
  if (rounds > 1) chains = relearn(chains.paths, pinned, segmentsAlong(chains.paths));
  let parameters: SearchParameters = {
    ...chains,
    lengths: guessLengthModel(bitext, size.ratio),
    gapOpening: GAP_OPENING.first,
  };
  let pairs: SentencePair[] = [];
  for (let round = 0; round < rounds; round++) {
    report({ stage: 'pairs', done: round / (rounds + 1) });
    const found = await search(bitext, segmentations.whole, pins, parameters, threads);
    pairs = found.pairs.concat(pinned).sort(bySource);
    const gapOpening = Math.min(GAP_OPENING.most, Math.max(GAP_OPENING.least, -Math.log(shareAfterSkips(pairs) / 2)));
    parameters = {
      ...relearn(parameters.paths, pairs),
      lengths: fitLengthModel(found.lengths, parameters.lengths),
      gapOpening,
    };
  }

  report({ stage: 'pairs', done: rounds / (rounds + 1) });
  const sure = pairsBeyondDoubt(pairs, segmentations.whole);
  const settled = mapSides(pins, (ranges, side) => ranges.concat(sure.map((pair) => pair[side])));
  const found = await search(bitext, segmentations.close, settled, parameters, threads);
  pairs = joinFragments(found.pairs.concat(sure).sort(bySource), segmentations.close);
  return { segments: packSegments(pairs), confidences: Float32Array.from(pairs, ({ confidence }) => confidence) };
}
