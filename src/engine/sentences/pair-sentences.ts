import { type Anchoring, type AnchorPath, segmentsAlong } from '../anchors/anchors';
import type { ChainSettings } from '../anchors/chains';
import type { KnownPair } from '../lexicon/known-pairs';
import type { Partners, PartnerSearch } from '../lexicon/partners';
import { wordOdds } from '../lexicon/word-odds';
import { type LexiconEntry, partnerSearch, wordPairsAmong } from '../lexicon/word-pairs';
import { type Alignment, type Bitext, packSegments, type SpanPair, unpackSegments } from '../model/bitext';
import type { ReportProgress } from '../model/progress';
import { mapSides, SIDES, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import { tokensInSpan } from '../text/written';
import { bandsAlong } from './bands';
import { hasParagraphs } from './cuts';
import { fitLengthModel, guessLengthModel, isLopsided, type LengthModel } from './length-model';
import type { Bead, PairSearch } from './pair-search';
import { alignmentOfPairs } from './passages';
import { rechain } from './rechain';
import { FIRM_SCORE, pairReordered, withReordered } from './reordered';
import {
  bySource,
  joinFragments,
  lengthsOfBead,
  pairOfBead,
  pairsBeyondDoubt,
  type SentencePair,
  shareAfterSkips,
} from './review-pairs';
import { settlePairs } from './settle-pairs';
import { byParagraphs, chooseSegmentations, prepareSearch, type Segmentation } from './units';

/** Searches of the whole text. A short text starts from a poorer lexicon, and its rounds cost nothing. */
const WHOLE_ROUNDS = { long: 1, short: 4 };
const SHORT_TEXT = 50_000;
/** Skips cost what their frequency so far says, within these bounds. */
const GAP_OPENING = { first: 3.5, least: 2.5, most: 6 };

/** The steps that split over any number of threads. */
export interface PairingRunner {
  /** Gives each thread's share apart. */
  readonly findPartners: (search: PartnerSearch) => Promise<Partners[]>;
  readonly searchPairs: (search: PairSearch) => Promise<Bead[][]>;
  readonly report: ReportProgress;
}

/** What one search hands on to the next. */
interface SearchParameters {
  readonly paths: readonly AnchorPath[];
  readonly lexicon: readonly LexiconEntry[];
  readonly lengths: LengthModel;
  readonly gapOpening: number;
}

const prepareSides = (
  bitext: Bitext,
  segmentations: Sides<Segmentation>,
  settled: Sides<readonly TokenRange[]>,
  lexicon: readonly LexiconEntry[],
) =>
  mapSides(bitext, (text, side) => ({
    ...prepareSearch(text, segmentations[side], settled[side]),
    odds: wordOdds(bitext, lexicon, side),
  }));

/** Searches along the chains for pairs, stepping over the passages that are settled. */
async function search(
  bitext: Bitext,
  segmentations: Sides<Segmentation>,
  settled: Sides<readonly TokenRange[]>,
  parameters: SearchParameters,
  searchPairs: PairingRunner['searchPairs'],
) {
  const { paths, lexicon, lengths, gapOpening } = parameters;
  const sides = prepareSides(bitext, segmentations, settled, lexicon);
  const units = mapSides(sides, (side) => side.units);
  const found = await searchPairs({ ...sides, bands: bandsAlong(paths, units), lengths, gapOpening });
  const beads = settlePairs(found, sides).filter((bead) => !isLopsided(lengthsOfBead(bead, units), lengths));
  return {
    pairs: beads.map((bead) => pairOfBead(bead, units)),
    lengths: beads.map((bead) => lengthsOfBead(bead, units)),
  };
}

export interface SentencePairing {
  readonly bitext: Bitext;
  readonly anchoring: Promise<Anchoring>;
  readonly known: Promise<readonly KnownPair[]>;
  /** The rest is paired around these. */
  readonly pinnedPairs: readonly SpanPair[];
  /** Each line is one sentence. */
  readonly byLines: boolean;
  readonly chains: ChainSettings;
}

/**
 * From the first anchors to sentence pairs. The lexicon, the chains and the pairs each improve the next; a last search,
 * with finer cuts, looks only at what is still in doubt.
 */
export async function pairSentences(
  { bitext, pinnedPairs, byLines, chains: chainSettings, ...coming }: SentencePairing,
  { findPartners, searchPairs, report }: PairingRunner,
): Promise<Alignment> {
  const segmentations = chooseSegmentations(bitext, byLines);
  const [anchoring, known] = await Promise.all([coming.anchoring, coming.known]);
  const { size } = anchoring;
  const pinned = unpackSegments(alignmentOfPairs(bitext, pinnedPairs).segments).map((row) => ({
    ...row,
    score: Infinity,
    confidence: 1,
  }));
  const pins = mapSides(bitext, (text, side) =>
    pinnedPairs.flatMap((pair) => (pair[side] ? [tokensInSpan(text, pair[side])] : [])),
  );
  const relearn = async (
    paths: readonly AnchorPath[],
    pairs: readonly SentencePair[],
    segments = packSegments(pairs),
  ) => {
    const query = partnerSearch(bitext, segments, known);
    const lexicon = wordPairsAmong(query, await findPartners(query));
    return { lexicon, paths: rechain(bitext, { lexicon, paths, pairs }, size, chainSettings) };
  };

  report({ stage: 'anchors', done: 0 });
  const rounds = size.source < SHORT_TEXT ? WHOLE_ROUNDS.short : WHOLE_ROUNDS.long;
  let chains = await relearn(anchoring.paths, pinned, segmentsAlong(anchoring.paths));
  if (rounds > 1) chains = await relearn(chains.paths, pinned, segmentsAlong(chains.paths));
  let parameters: SearchParameters = {
    ...chains,
    lengths: guessLengthModel(bitext, size.ratio),
    gapOpening: GAP_OPENING.first,
  };
  let pairs: SentencePair[] = [];
  for (let round = 0; round < rounds; round++) {
    report({ stage: 'pairs', done: round / (rounds + 1) });
    const found = await search(bitext, segmentations.whole, pins, parameters, searchPairs);
    pairs = found.pairs.concat(pinned).sort(bySource);
    const gapOpening = Math.min(GAP_OPENING.most, Math.max(GAP_OPENING.least, -Math.log(shareAfterSkips(pairs) / 2)));
    parameters = {
      ...(await relearn(parameters.paths, pairs)),
      lengths: fitLengthModel(found.lengths, parameters.lengths),
      gapOpening,
    };
  }

  report({ stage: 'pairs', done: rounds / (rounds + 1) });
  const sure = pairsBeyondDoubt(pairs, segmentations.whole);
  const settled = mapSides(pins, (ranges, side) => ranges.concat(sure.map((pair) => pair[side])));
  const found = await search(bitext, segmentations.close, settled, parameters, searchPairs);
  pairs = joinFragments(found.pairs.concat(sure).sort(bySource), segmentations.close);
  if (!byLines && SIDES.every((side) => hasParagraphs(bitext[side]))) {
    const firm = pairs.filter(({ score }) => score >= FIRM_SCORE);
    const closed = mapSides(pins, (ranges, side) => ranges.concat(firm.map((pair) => pair[side])));
    const sides = prepareSides(bitext, mapSides(segmentations.whole, byParagraphs), closed, parameters.lexicon);
    const units = mapSides(sides, (side) => side.units);
    const reordered = pairReordered(sides, parameters.paths, parameters.lengths).map((bead) => pairOfBead(bead, units));
    pairs = withReordered(pairs, reordered).sort(bySource);
  }
  return { segments: packSegments(pairs), confidences: Float32Array.from(pairs, ({ confidence }) => confidence) };
}
