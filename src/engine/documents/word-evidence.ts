import { mapSides, otherSide, type Side, type Sides } from '../model/sides';
import { groupOf, groupSize } from '../stats/groups';
import { stemCount } from '../model/text';
import type { Archive } from './archive';
import type { Partners } from './partners';
import type { DocumentPair } from './proposal';

/**
 * The chance that a document on the same topic holds a word's partner. Odds are taken against such a document, and not
 * a random one, so that two relatives without counterparts are not paired. Higher asks for closer agreement.
 */
const TOPIC_RATE = 0.15;
/** A word's prior rate counts as this many paired documents. */
const PRIOR_WEIGHT = 1.5;
/** No partner is more certain than this, which bounds the penalty for one missing word. */
const MAX_RATE = 0.97;

/** Log-odds from one stem of a document on `side`: positive if its partner is in the other document, else negative. */
export type WeighStem = (side: Side, stem: number, pair: DocumentPair) => number;

/** Tells whether a document holds a stem, in constant time for as long as the document stays the same. */
function stemFinder({ text, vectors }: Archive): (document: number, stem: number) => boolean {
  const holder = new Int32Array(stemCount(text)).fill(-1);
  let marked = -1;
  return (document, stem) => {
    if (document !== marked) for (const held of groupOf(vectors.stemsOfSegment, document)) holder[held] = document;
    marked = document;
    return stem >= 0 && holder[stem] === document;
  };
}

/**
 * Measures on the pairs so far how often each word's partner turns up in the translation. A document's own pair is left
 * out of its rates; otherwise a wrong pair would teach the words that then confirm it.
 */
export function stemWeigher(
  archives: Sides<Archive>,
  partners: Sides<Partners>,
  pairs: readonly DocumentPair[],
): WeighStem {
  const records = mapSides(archives, (archive, side) => {
    const other = otherSide(side);
    const [seen, found] = [0, 1].map(() => new Uint32Array(partners[side].stem.length));
    const pairedWith = new Int32Array(archive.size).fill(-1);
    const [isInOwn, isInOther] = [stemFinder(archives[other]), stemFinder(archives[other])];
    for (const pair of pairs) {
      pairedWith[pair[side]] = pair[other];
      for (const stem of groupOf(archive.vectors.stemsOfSegment, pair[side])) {
        seen[stem]++;
        if (isInOwn(pair[other], partners[side].stem[stem])) found[stem]++;
      }
    }
    const logAbsence = Float32Array.from(partners[side].stem, (partner) =>
      partner < 0
        ? 0
        : Math.log(1 - (groupSize(archives[other].vectors.segmentsOfStem, partner) - 1) / archives[other].size),
    );
    return { ...partners[side], seen, found, pairedWith, logAbsence, isInOwn, isInOther, archive: archives[other] };
  });

  // This runs for every word of every candidate pair, where `pair[side]` is measurably slower than a branch.
  return (side, stem, pair) => {
    const {
      stem: partner,
      priorRate,
      seen,
      found,
      pairedWith,
      logAbsence,
      isInOwn,
      isInOther,
      archive,
    } = side === 'source' ? records.source : records.target;
    if (priorRate[stem] === 0) return 0;
    const own = pairedWith[side === 'source' ? pair.source : pair.target];
    const other = side === 'source' ? pair.target : pair.source;
    const successes = found[stem] - Number(own >= 0 && isInOwn(own, partner[stem]));
    const trials = seen[stem] - Number(own >= 0);
    const rate = Math.min(MAX_RATE, (successes + PRIOR_WEIGHT * priorRate[stem]) / (trials + PRIOR_WEIGHT));
    const absence = Math.exp((logAbsence[stem] * archive.lengths[other]) / archive.meanLength);
    const chance = 1 - (1 - TOPIC_RATE) * absence;
    if (rate <= chance) return 0;
    return Math.log(isInOther(other, partner[stem]) ? rate / chance : (1 - rate) / (1 - chance));
  };
}

/** The words' log-odds for a pair, and apart from their sum, how much of it speaks for the pair. */
export function wordEvidence(archives: Sides<Archive>, weigh: WeighStem, pair: DocumentPair) {
  let [support, objection] = [0, 0];
  for (const side of ['source', 'target'] as const) {
    for (const stem of groupOf(archives[side].vectors.stemsOfSegment, pair[side])) {
      const odds = weigh(side, stem, pair);
      if (odds > 0) support += odds;
      else objection -= odds;
    }
  }
  // Most word pairs are met from both sides.
  return { support: support / 2, objection: objection / 2 };
}

/** The tokens of a document's title whose partners are in the other title, and those that have a partner at all. */
export function titleAgreement(archives: Sides<Archive>, partners: Sides<Partners>, pair: DocumentPair) {
  const ranges = mapSides(archives, ({ titles }, side) => titles[pair[side]].tokens);
  const stems = mapSides(archives, ({ text }, side) => text.tokens.stem.subarray(ranges[side].start, ranges[side].end));
  return mapSides(stems, (own, side) => {
    const known = [...own.keys()].filter((k) => partners[side].stem[own[k]] >= 0);
    const matched = known.filter((k) => stems[otherSide(side)].includes(partners[side].stem[own[k]]));
    return { known: known.length, matched: matched.map((k) => ranges[side].start + k) };
  });
}
