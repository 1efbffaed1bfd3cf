import { mapSides, otherSide, type Side, type Sides } from '../sides';
import { groupOf, groupSize } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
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

export function holdsStem({ vectors }: Archive, document: number, stem: number): boolean {
  if (stem < 0) return false;
  const { starts, items } = vectors.segmentsOfStem;
  const place = lowerBound(items, document, starts[stem], starts[stem + 1]);
  return place < starts[stem + 1] && items[place] === document;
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
    for (const pair of pairs) {
      pairedWith[pair[side]] = pair[other];
      for (const stem of groupOf(archive.vectors.stemsOfSegment, pair[side])) {
        seen[stem]++;
        if (holdsStem(archives[other], pair[other], partners[side].stem[stem])) found[stem]++;
      }
    }
    const logAbsence = Float32Array.from(partners[side].stem, (partner) =>
      partner < 0
        ? 0
        : Math.log(1 - (groupSize(archives[other].vectors.segmentsOfStem, partner) - 1) / archives[other].size),
    );
    return { ...partners[side], seen, found, pairedWith, logAbsence, other, archive: archives[other] };
  });

  return (side, stem, pair) => {
    const { stem: partner, priorRate, seen, found, pairedWith, logAbsence, other, archive } = records[side];
    if (priorRate[stem] === 0) return 0;
    const own = pairedWith[pair[side]];
    const successes = found[stem] - Number(own >= 0 && holdsStem(archive, own, partner[stem]));
    const trials = seen[stem] - Number(own >= 0);
    const rate = Math.min(MAX_RATE, (successes + PRIOR_WEIGHT * priorRate[stem]) / (trials + PRIOR_WEIGHT));
    const absence = Math.exp((logAbsence[stem] * archive.lengths[pair[other]]) / archive.meanLength);
    const chance = 1 - (1 - TOPIC_RATE) * absence;
    if (rate <= chance) return 0;
    return Math.log(holdsStem(archive, pair[other], partner[stem]) ? rate / chance : (1 - rate) / (1 - chance));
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
