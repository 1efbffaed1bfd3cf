import type { KnownPair } from './known-pairs';
import { type Bitext, segmentCount, type Segments } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { groupCount, groupSize, positionsByKey } from '../stats/groups';
import { logLikelihoodRatio } from '../stats/contingency';
import { stemCount, tokenCount, type TokenizedText } from '../model/text';
import { type SegmentVectors, segmentVectors } from './segment-vectors';

/** Two stems that translate each other in some segments. */
export interface LexiconEntry extends Sides<number> {
  /** By side: the chance that an occurrence of that stem has the other as its translation. */
  readonly rate: Sides<number>;
}

/** Stems that make up more of the text than this are in most segments, tell little, and cost most of the time. */
const MAX_TOKEN_SHARE = 0.008;
const ALWAYS_COUNTED = 40;
/** A frequent stem's partners show in this many of its segments. */
const MAX_SAMPLED_SEGMENTS = 100;
const CANDIDATES_FOR_EACH_STEM = 6;
/** G² below which two stems are taken to meet by chance. */
const MIN_ASSOCIATION = 8;
/** Stems that meet less than this many times as often as chance would have it are not weighed at all. */
const MIN_LIFT = 2;
/** What a known pair's G² gains for each unit of trust. */
const TRUST_BONUS = 20;
/** Each pair's links are counted less this, since one of them is the very segment that is being judged. */
const DISCOUNT = 1;

interface PartnerCandidate extends Sides<number> {
  readonly strength: number;
  readonly trust: number;
}

function vectorsOf(text: TokenizedText, segments: Segments['source']): SegmentVectors {
  const most = Math.max(ALWAYS_COUNTED, MAX_TOKEN_SHARE * tokenCount(text));
  const leftOut = new Uint8Array(stemCount(text)).map((_, stem) => Number(groupSize(text.occurrences, stem) > most));
  return segmentVectors(text.tokens.stem, stemCount(text), segments, leftOut);
}

/** Each source stem's best-associated target stems, and its known partners. */
function findCandidates({ source, target }: Sides<SegmentVectors>, known: readonly KnownPair[]): PartnerCandidate[] {
  const total = groupCount(source.stemsOfSegment);
  const { starts, items } = target.stemsOfSegment;
  const knownBySource = positionsByKey(
    new Uint32Array(known.map((pair) => pair.source)),
    groupCount(source.segmentsOfStem),
  );
  const together = new Uint32Array(groupCount(target.segmentsOfStem));
  const met = new Uint32Array(together.length + 1);
  const candidates: PartnerCandidate[] = [];

  for (let stem = 0; stem < groupCount(source.segmentsOfStem); stem++) {
    const own = groupSize(source.segmentsOfStem, stem);
    const sampled = Math.min(own, MAX_SAMPLED_SEGMENTS);
    let metCount = 0;
    for (let k = 0; k < sampled; k++) {
      const segment = source.segmentsOfStem.items[source.segmentsOfStem.starts[stem] + Math.floor((k * own) / sampled)];
      for (let item = starts[segment], end = starts[segment + 1]; item < end; item++) {
        // A stem is listed when it is first met, with no branch for the processor to guess.
        met[metCount] = items[item];
        metCount += Number(++together[items[item]] === 1);
      }
    }
    const association = (partner: number) => {
      const other = groupSize(target.segmentsOfStem, partner);
      const both = Math.min(other, Math.round((together[partner] * own) / Math.max(1, sampled)));
      const isAttracted = both * total > MIN_LIFT * own * other;
      return isAttracted ? logLikelihoodRatio(both, own - both, other - both, total - own - other + both) : 0;
    };

    for (let k = knownBySource.starts[stem]; k < knownBySource.starts[stem + 1]; k++) {
      const { target: partner, trust } = known[knownBySource.items[k]];
      candidates.push({ source: stem, target: partner, trust, strength: association(partner) + TRUST_BONUS * trust });
      together[partner] = 0;
    }
    const best: PartnerCandidate[] = [];
    let threshold = MIN_ASSOCIATION;
    for (let k = 0; k < metCount; k++) {
      const strength = together[met[k]] > 1 ? association(met[k]) : 0;
      together[met[k]] = 0;
      if (strength <= threshold) continue;
      let place = Math.min(best.length, CANDIDATES_FOR_EACH_STEM - 1);
      for (; place > 0 && best[place - 1].strength < strength; place--) best[place] = best[place - 1];
      best[place] = { source: stem, target: met[k], trust: 0, strength };
      if (best.length === CANDIDATES_FOR_EACH_STEM) threshold = best[best.length - 1].strength;
    }
    candidates.push(...best);
  }
  return candidates.sort((a, b) => b.strength - a.strength);
}

/** In each segment, links stems one to one, the strongest candidate first, and counts each candidate's links. */
export function linkCompetitively(
  { source, target }: Sides<SegmentVectors>,
  ranked: readonly Sides<number>[],
): Uint32Array {
  const sources = new Uint32Array(ranked.map((candidate) => candidate.source));
  const targets = new Uint32Array(ranked.map((candidate) => candidate.target));
  const ranks = positionsByKey(sources, groupCount(source.segmentsOfStem));
  const partners = ranks.items.map((rank) => targets[rank]);
  const sourceLinkedIn = new Int32Array(groupCount(source.segmentsOfStem)).fill(-1);
  const targetFreeIn = new Int32Array(groupCount(target.segmentsOfStem)).fill(-1);
  const links = new Uint32Array(ranked.length);
  const present = new Uint32Array(ranked.length);

  for (let segment = 0; segment < groupCount(source.stemsOfSegment); segment++) {
    for (let k = target.stemsOfSegment.starts[segment]; k < target.stemsOfSegment.starts[segment + 1]; k++) {
      targetFreeIn[target.stemsOfSegment.items[k]] = segment;
    }
    let count = 0;
    for (let k = source.stemsOfSegment.starts[segment]; k < source.stemsOfSegment.starts[segment + 1]; k++) {
      const stem = source.stemsOfSegment.items[k];
      for (let item = ranks.starts[stem], end = ranks.starts[stem + 1]; item < end; item++) {
        if (targetFreeIn[partners[item]] !== segment) continue;
        const rank = ranks.items[item];
        let place = count++;
        for (; place > 0 && present[place - 1] > rank; place--) present[place] = present[place - 1];
        present[place] = rank;
      }
    }
    for (let k = 0; k < count; k++) {
      const rank = present[k];
      if (sourceLinkedIn[sources[rank]] === segment || targetFreeIn[targets[rank]] !== segment) continue;
      sourceLinkedIn[sources[rank]] = segment;
      targetFreeIn[targets[rank]] = -1;
      links[rank]++;
    }
  }
  return links;
}

/**
 * The lexicon that the alignment runs on, strongest pair first: log-likelihood ratios over the binary segment vectors,
 * then competitive linking, so that a word which merely keeps company with the translation gets no credit.
 */
export function learnWordPairs(bitext: Bitext, segments: Segments, known: readonly KnownPair[]): LexiconEntry[] {
  const vectors = mapSides(bitext, (text, side) => vectorsOf(text, segments[side]));
  const ranked = findCandidates(vectors, known);
  const links = segmentCount(segments) ? linkCompetitively(vectors, ranked) : new Uint32Array(ranked.length);
  const pairs: LexiconEntry[] = [];
  ranked.forEach(({ source, target, trust }, rank) => {
    const credit = trust ? links[rank] + trust : links[rank] - DISCOUNT;
    if (credit <= 0) return;
    const rate = {
      source: credit / (groupSize(vectors.source.segmentsOfStem, source) + 1),
      target: credit / (groupSize(vectors.target.segmentsOfStem, target) + 1),
    };
    if (trust && !links[rank] && rate.source * rate.target < 0.01) return;
    pairs.push({ source, target, rate });
  });
  return pairs;
}

/** Pairs that are linked less often than this give too many false points. */
const SURE_RATE = 0.2;

/** The pairs that are each other's usual translation, which are sure enough to give points. */
export const surePairs = (pairs: readonly LexiconEntry[]): LexiconEntry[] =>
  pairs.filter(({ rate }) => Math.min(rate.source, rate.target) >= SURE_RATE);
