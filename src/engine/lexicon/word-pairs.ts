import type { KnownPair } from './known-pairs';
import type { Bitext, Segments } from '../model/bitext';
import { mapSides, SIDES, type Sides } from '../model/sides';
import { groupCount, groupSize, positionsByKey } from '../stats/groups';
import { concatenate } from '../stats/arrays';
import { stemCount, tokenCount, type TokenizedText } from '../model/text';
import { findPartners, type Partners, type PartnerSearch } from './partners';
import { type SegmentVectors, segmentVectors } from './segment-vectors';

/** Two stems that translate each other in some segments. */
export interface LexiconEntry extends Sides<number> {
  /** By side: the chance that an occurrence of that stem has the other as its translation. */
  readonly rate: Sides<number>;
}

/** Stems that make up more of the text than this are in most segments, tell little, and cost most of the time. */
const MAX_TOKEN_SHARE = 0.008;
const ALWAYS_COUNTED = 40;
/** Each pair's links are counted less this, since one of them is the very segment that is being judged. */
const DISCOUNT = 1;

function vectorsOf(text: TokenizedText, segments: Segments['source']): SegmentVectors {
  const most = Math.max(ALWAYS_COUNTED, MAX_TOKEN_SHARE * tokenCount(text));
  const leftOut = new Uint8Array(stemCount(text)).map((_, stem) => Number(groupSize(text.occurrences, stem) > most));
  return segmentVectors(text.tokens.stem, stemCount(text), segments, leftOut);
}

export function partnerSearch(bitext: Bitext, segments: Segments, known: readonly KnownPair[]): PartnerSearch {
  const { starts, items } = positionsByKey(
    new Uint32Array(known.map(({ source }) => source)),
    stemCount(bitext.source),
  );
  const trust = new Float64Array(items.length).map((_, k) => known[items[k]].trust);
  return {
    vectors: mapSides(bitext, (text, side) => vectorsOf(text, segments[side])),
    known: { starts, items: items.map((k) => known[k].target), trust },
    stems: [...bitext.source.vocabulary.wordOfStem.keys()],
  };
}

/** The rows of all shares. Equals go by their source stem, so that the order does not depend on the sharing. */
function strongestFirst(shares: readonly Partners[]) {
  const [source, target] = SIDES.map((side) =>
    concatenate(
      Uint32Array,
      shares.map((share) => share[side]),
    ),
  );
  const [strength, trust] = (['strength', 'trust'] as const).map((column) =>
    concatenate(
      Float64Array,
      shares.map((share) => share[column]),
    ),
  );
  const rows = [...source.keys()].sort((a, b) => strength[b] - strength[a] || source[a] - source[b]);
  return {
    source: source.map((_, rank) => source[rows[rank]]),
    target: target.map((_, rank) => target[rows[rank]]),
    trust: trust.map((_, rank) => trust[rows[rank]]),
  };
}

/** In each segment, links stems one to one, the strongest candidate first, and counts each candidate's links. */
export function linkCompetitively(
  { source, target }: Sides<SegmentVectors>,
  { source: sources, target: targets }: Sides<Uint32Array>,
): Uint32Array {
  const ranks = positionsByKey(sources, groupCount(source.segmentsOfStem));
  const partners = ranks.items.map((rank) => targets[rank]);
  const sourceLinkedIn = new Int32Array(groupCount(source.segmentsOfStem)).fill(-1);
  const targetFreeIn = new Int32Array(groupCount(target.segmentsOfStem)).fill(-1);
  const links = new Uint32Array(sources.length);
  const present = new Uint32Array(sources.length);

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
export function wordPairsAmong({ vectors }: PartnerSearch, shares: readonly Partners[]): LexiconEntry[] {
  const ranked = strongestFirst(shares);
  const links = linkCompetitively(vectors, ranked);
  const pairs: LexiconEntry[] = [];
  ranked.trust.forEach((trust, rank) => {
    const [source, target] = [ranked.source[rank], ranked.target[rank]];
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

/** The same on one thread. */
export function learnWordPairs(bitext: Bitext, segments: Segments, known: readonly KnownPair[]): LexiconEntry[] {
  const search = partnerSearch(bitext, segments, known);
  return wordPairsAmong(search, [findPartners(search)]);
}

/** Pairs that are linked less often than this give too many false points. */
const SURE_RATE = 0.2;

/** The pairs that are each other's usual translation, which are sure enough to give points. */
export const surePairs = (pairs: readonly LexiconEntry[]): LexiconEntry[] =>
  pairs.filter(({ rate }) => Math.min(rate.source, rate.target) >= SURE_RATE);
