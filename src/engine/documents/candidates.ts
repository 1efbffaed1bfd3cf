import { otherSide, type Side, SIDES, type Sides } from '../model/sides';
import { groupOf, groupSize } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import type { Archive } from './archive';
import type { Partners } from './partners';
import type { DocumentPair } from './proposal';

/** Each document is compared in full with this many that share its rarest words. More finds little more. */
const NEAREST_BY_WORDS = 4;
/** The index entries that one document may read, rarest words first. It keeps the search linear in the archive's size. */
const INDEX_BUDGET = 3000;
/** The comparisons that a side may spend on documents that are merely of the right length, and the most for one. */
const LENGTH_BUDGET = { total: 12_000, each: 60 };

const pairOf = (side: Side, own: number, other: number): DocumentPair =>
  side === 'source' ? { source: own, target: other } : { source: other, target: own };

/** For each document of a side, those of the other that hold most of its words' partners, weighted by rarity. */
function nearestByWords(archives: Sides<Archive>, partners: Partners, side: Side, ratio: number): DocumentPair[] {
  const [own, other] = [archives[side], archives[otherSide(side)]];
  const index = other.vectors.segmentsOfStem;
  const overlap = new Float32Array(other.size);
  return Array.from(own.lengths).flatMap((length, document) => {
    const stems = [...groupOf(own.vectors.stemsOfSegment, document)].filter((stem) => partners.stem[stem] >= 0);
    const spread = (stem: number) => groupSize(index, partners.stem[stem]);
    const met: number[] = [];
    let read = 0;
    for (const stem of stems.sort((a, b) => spread(a) - spread(b))) {
      if ((read += spread(stem)) > INDEX_BUDGET && met.length) break;
      const weight = partners.priorRate[stem] * Math.log(1 + other.size / spread(stem));
      for (const holder of groupOf(index, partners.stem[stem])) {
        if (other.groups[holder] !== own.groups[document]) continue;
        if (overlap[holder] === 0) met.push(holder);
        overlap[holder] += weight;
      }
    }
    const best: { holder: number; score: number }[] = [];
    for (const holder of met) {
      const score = overlap[holder] / Math.max(1, other.lengths[holder] / (length * ratio));
      overlap[holder] = 0;
      if (best.length === NEAREST_BY_WORDS && score <= best[NEAREST_BY_WORDS - 1].score) continue;
      best.splice(best.findLastIndex((leader) => leader.score >= score) + 1, 0, { holder, score });
      best.length = Math.min(best.length, NEAREST_BY_WORDS);
    }
    return best.map(({ holder }) => pairOf(side, document, holder));
  });
}

/** For the documents still without a counterpart, the free ones nearest in length. It needs no word in common. */
function nearestByLength(
  { source, target }: Sides<Archive>,
  settled: readonly DocumentPair[],
  ratio: number,
): DocumentPair[] {
  const free = ({ lengths }: Archive, side: Side) => {
    const taken = new Set(settled.map((pair) => pair[side]));
    return [...lengths.keys()].filter((document) => !taken.has(document));
  };
  const sources = free(source, 'source');
  const count = Math.min(LENGTH_BUDGET.each, Math.ceil(LENGTH_BUDGET.total / sources.length));
  const targets = free(target, 'target').sort(
    (a, b) => target.groups[a] - target.groups[b] || target.lengths[a] - target.lengths[b],
  );
  const [groups, lengths] = [target.groups, target.lengths].map((column) =>
    targets.map((document) => column[document]),
  );
  return sources.flatMap((document) => {
    const [low, high] = [0, 1].map((next) => lowerBound(groups, source.groups[document] + next));
    const middle = lowerBound(lengths, source.lengths[document] * ratio, low, high);
    const start = Math.max(low, Math.min(high - count, middle - (count >> 1)));
    return targets.slice(start, Math.min(high, start + count)).map((other) => ({ source: document, target: other }));
  });
}

interface Knowledge {
  readonly partners: Sides<Partners>;
  /** Target length over source length. */
  readonly ratio: number;
  readonly settled: readonly DocumentPair[];
  readonly namesakes: Int32Array;
}

/** The few pairs that are worth comparing in full, each once. */
export function findCandidates(
  archives: Sides<Archive>,
  { partners, ratio, settled, namesakes }: Knowledge,
): DocumentPair[] {
  const { source, target } = archives;
  const pairs = [
    ...settled,
    ...Array.from(namesakes, (namesake, document) => ({ source: document, target: namesake })),
    ...SIDES.flatMap((side) => nearestByWords(archives, partners[side], side, side === 'source' ? ratio : 1 / ratio)),
    ...nearestByLength(archives, settled, ratio),
  ].filter(
    (pair) =>
      source.lengths[pair.source] > 0 &&
      target.lengths[pair.target] > 0 &&
      source.groups[pair.source] === target.groups[pair.target],
  );
  return [...new Map(pairs.map((pair) => [pair.source * target.size + pair.target, pair])).values()];
}
