import { type Ranges, packSegments, rangeAt } from '../model/bitext';
import type { StemPair } from '../lexicon/shared-strings';
import { type SegmentVectors, segmentVectors } from '../lexicon/segment-vectors';
import { mapSides, otherSide, type Side, type Sides } from '../model/sides';
import { groupCount, groupOf, groupSize } from '../stats/groups';
import { logLikelihoodRatio } from '../stats/contingency';
import { spreadSample } from '../stats/sorted';
import { isNumber } from '../model/characters';
import { stemCount, stemLabel } from '../model/text';
import type { Archive } from './archive';

/** A partner is learned from sentence pairs at this log-likelihood ratio. Lower learns more words, and more false ones. */
const MIN_ASSOCIATION = 14;
/** Learning reads this many sentence pairs at most, and this many for one word. */
const MAX_SENTENCE_PAIRS = 40_000;
const MAX_SENTENCES_OF_WORD = 1500;
/** How often a word's partner is thought to stand in the translation, until paired documents tell. */
const PRIOR_RATE = { given: 0.85, number: 0.6, learned: 0.4 };

/** For each stem of one side, the stem to look for in a translation. */
export interface Partners {
  /** -1 for none. */
  readonly stem: Int32Array;
  /** Above zero without a partner for a number that the other side lacks, and that no translation can therefore hold. */
  readonly priorRate: Float32Array;
}

/** Partners from shared strings and dictionary entries. Of several, the one in the most similar number of documents wins. */
export function givenPartners(archives: Sides<Archive>, pairs: readonly StemPair[]): Sides<Partners> {
  const spread = (side: Side, stem: number) => groupSize(archives[side].vectors.segmentsOfStem, stem);
  return mapSides(archives, ({ text }, side) => {
    const other = otherSide(side);
    const stem = new Int32Array(stemCount(text)).fill(-1);
    const priorRate = Float32Array.from(stem, (_, id) => (isNumber(stemLabel(text, id)) ? PRIOR_RATE.number : 0));
    const likeness = new Float32Array(stem.length);
    for (const pair of pairs) {
      const ratio = spread(other, pair[other]) / spread(side, pair[side]);
      if (!(Math.min(ratio, 1 / ratio) > likeness[pair[side]])) continue;
      likeness[pair[side]] = Math.min(ratio, 1 / ratio);
      stem[pair[side]] = pair[other];
      priorRate[pair[side]] = PRIOR_RATE.given * Math.min(1, ratio);
    }
    return { stem, priorRate };
  });
}

/** The stem of the other side that goes best with `stem` through the sentence pairs, or -1. */
function strongestAssociate(own: SegmentVectors, other: SegmentVectors, stem: number, together: Uint32Array): number {
  const segments = groupOf(own.segmentsOfStem, stem);
  if (segments.length < 2 || segments.length > MAX_SENTENCES_OF_WORD) return -1;
  const met: number[] = [];
  for (const segment of segments) {
    for (const candidate of groupOf(other.stemsOfSegment, segment))
      if (together[candidate]++ === 0) met.push(candidate);
  }
  const total = groupCount(own.stemsOfSegment);
  let [best, strongest] = [-1, MIN_ASSOCIATION];
  for (const candidate of met) {
    const [both, all] = [together[candidate], groupSize(other.segmentsOfStem, candidate)];
    together[candidate] = 0;
    if (both < 2 || both * total <= all * segments.length) continue;
    const strength = logLikelihoodRatio(both, segments.length - both, all - both, total - segments.length - all + both);
    if (strength > strongest) [best, strongest] = [candidate, strength];
  }
  return best;
}

/** The given partners, with those that the sentence pairs bear out put in their place. */
export function learnPartners(
  archives: Sides<Archive>,
  given: Sides<Partners>,
  sentencePairs: readonly Sides<number>[],
): Sides<Partners> {
  const segments: Sides<Ranges> = packSegments(
    spreadSample(sentencePairs, MAX_SENTENCE_PAIRS).map((pair) =>
      mapSides(pair, (sentence, side) => rangeAt(archives[side].sentences, sentence)),
    ),
  );
  const vectors = mapSides(archives, ({ text }, side) =>
    segmentVectors(text.tokens.stem, stemCount(text), segments[side]),
  );
  return mapSides(given, (known, side) => {
    const [stem, priorRate] = [known.stem.slice(), known.priorRate.slice()];
    const together = new Uint32Array(stemCount(archives[otherSide(side)].text));
    for (let id = 0; id < stem.length; id++) {
      const associate = strongestAssociate(vectors[side], vectors[otherSide(side)], id, together);
      if (associate < 0 || associate === stem[id] || priorRate[id] > PRIOR_RATE.number) continue;
      stem[id] = associate;
      priorRate[id] = PRIOR_RATE.learned;
    }
    return { stem, priorRate };
  });
}
