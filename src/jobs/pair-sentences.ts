import type { Alignment, Anchoring } from '../engine/align/alignment';
import { chainSettingsOf, segmentsAlong } from '../engine/align/anchors';
import { bandsAlong } from '../engine/align/bands';
import type { KnownPair } from '../engine/align/known-pairs';
import { fitLengthModel, type LengthModel } from '../engine/align/length-model';
import { alignmentOfPairs } from '../engine/align/passages';
import { rechain } from '../engine/align/rechain';
import { type Bitext, packSegments, unpackSegments } from '../engine/align/segments';
import { settlePairs } from '../engine/align/settle-pairs';
import { cutIntoUnits, lengthsOfBead, tokensOfBead } from '../engine/align/unit-bitext';
import { wordOdds } from '../engine/lexicon/word-odds';
import { learnWordPairs } from '../engine/lexicon/word-pairs';
import { mapSides } from '../engine/sides';
import type { JobContext } from './context';
import type { AnalysisRequest } from './request';
import { dealOut } from './threads';

/** How often the lexicon and the chains improve each other before any sentence is paired. */
const CHAIN_ROUNDS = 2;
/** How often the lexicon and the pairs do. A short text starts from a poorer lexicon, and its rounds cost nothing. */
const PAIR_ROUNDS = { long: 2, short: 4 };
const SHORT_TEXT = 50_000;

/** The `default` preset from its first anchors on: lexicon, chains and sentence pairs, each improving the next. */
export async function pairSentences(
  { bitext, anchoring, known }: { bitext: Bitext; anchoring: Anchoring; known: readonly KnownPair[] },
  { settings, pinnedPairs = [] }: Pick<AnalysisRequest, 'settings' | 'pinnedPairs'>,
  { threads, report }: JobContext,
): Promise<Alignment> {
  const { size } = anchoring;
  const chainSettings = chainSettingsOf(settings);
  const { units, unitsOfStem, isPinned } = cutIntoUnits(bitext, settings, pinnedPairs);
  const pinned = unpackSegments(alignmentOfPairs(bitext, pinnedPairs).segments).map((row) => ({
    ...row,
    score: Infinity,
    confidence: 1,
  }));

  let [paths, pairs] = [anchoring.paths, pinned];
  let lexicon = learnWordPairs(bitext, segmentsAlong(paths), known);
  for (let round = 1; round <= CHAIN_ROUNDS; round++) {
    report({ stage: 'anchors', done: round / (CHAIN_ROUNDS + 1) });
    paths = rechain(bitext, { lexicon, paths, pairs }, size, chainSettings);
    if (round < CHAIN_ROUNDS) lexicon = learnWordPairs(bitext, segmentsAlong(paths), known);
  }

  const total = mapSides(units, ({ lengths }) => lengths[lengths.length - 1]);
  let lengths: LengthModel = { logRatio: Math.log(total.target / total.source), looseness: 1.5 };
  const rounds = size.source < SHORT_TEXT ? PAIR_ROUNDS.short : PAIR_ROUNDS.long;
  for (let round = 1; round <= rounds; round++) {
    report({ stage: 'pairs', done: (round - 1) / rounds });
    const sides = mapSides(bitext, (text, side) => ({
      units: units[side],
      stems: text.tokens.stem,
      unitsOfStem: unitsOfStem[side],
      odds: wordOdds(bitext, lexicon, side),
    }));
    const found = await dealOut(threads, bandsAlong(paths, units), (bands) =>
      threads.run('searchPairs', { ...sides, bands, lengths, isPinned, withConfidence: round === rounds }),
    );
    const beads = settlePairs(found.flat(), units);
    pairs = beads
      .map((bead) => ({ ...tokensOfBead(bead, units), score: bead.score, confidence: bead.confidence }))
      .concat(pinned);
    if (round === rounds) break;
    lengths = fitLengthModel(
      beads.map((bead) => lengthsOfBead(bead, units)),
      lengths,
    );
    lexicon = learnWordPairs(bitext, packSegments(pairs), known);
    paths = rechain(bitext, { lexicon, paths, pairs }, size, chainSettings);
  }

  pairs.sort((a, b) => a.source.start - b.source.start);
  return { segments: packSegments(pairs), confidences: Float32Array.from(pairs, ({ confidence }) => confidence) };
}
