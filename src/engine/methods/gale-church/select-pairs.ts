/**
 * Selecting word pairs by progressive deepening: Gale and Church, section 8. Departures: nobody checks the pairs between
 * passes, and a pair must share two segments to be considered, as a choice or as a rival.
 */
import { segmentCount, type Segments } from '../../model/bitext';
import { segmentVectors } from '../../lexicon/segment-vectors';
import { mapSides, SIDES, type Sides } from '../../model/sides';
import { type ContingencyTable, contingencyTable, isAttraction } from '../../stats/contingency';
import { groupOf, groupSize } from '../../stats/groups';
import { SIGNIFICANT_T } from '../../stats/measures';
import { spreadSample } from '../../stats/sorted';
import { CoOccurrences } from '../../stats/co-occurrences';
import { type Association, associationOf, CHANCE, lead } from './significance';

/** One side as bare words, so that text which is already cut into tokens will do. */
export interface LabelledStems {
  /** By token. */
  readonly stems: Uint32Array;
  /** By stem. */
  readonly labels: readonly string[];
}

/** Two stems. */
interface SuggestedPair extends Sides<number>, Association {
  /** Over what earlier passes left. */
  readonly table: ContingencyTable;
}

export interface WordCorrespondence extends SuggestedPair {
  /** From 0. */
  readonly pass: number;
  /** `best` beat all its rivals; `related` begins like a pair that did. */
  readonly reason: 'best' | 'related';
}

/** The segments that suggest pairs in each pass, as in the paper. All segments are counted in every pass. */
const SAMPLE_SIZES = [10_000, 30_000, 50_000, 220_000];
const MIN_SHARED_SEGMENTS = 2;
const RELATED_LETTERS = 5;

/** Every attracted pair that meets in the sample, with its counts over all segments. */
function suggestPairs(sides: Sides<LabelledStems>, segments: Segments, sampleSize: number): SuggestedPair[] {
  const { source, target } = mapSides(sides, ({ stems, labels }, side) => {
    const removed = new Uint8Array(labels.length + 1).fill(1, labels.length);
    return segmentVectors(stems, removed.length, segments[side], removed);
  });
  const total = segmentCount(segments);
  const isSampled = new Uint8Array(total);
  for (const row of spreadSample([...isSampled.keys()], sampleSize)) isSampled[row] = 1;
  const [everywhere, inSample] = [0, 1].map(() => new CoOccurrences(sides.target.labels.length));

  const pairs: SuggestedPair[] = [];
  for (let stem = 0; stem < sides.source.labels.length; stem++) {
    const rows = groupOf(source.segmentsOfStem, stem);
    everywhere.count(rows, target.stemsOfSegment);
    const sampled = rows.filter((row) => isSampled[row]);
    for (const other of inSample.count(sampled, target.stemsOfSegment)) {
      const both = everywhere.counts[other];
      if (both < MIN_SHARED_SEGMENTS) continue;
      const table = contingencyTable(both, rows.length, groupSize(target.segmentsOfStem, other), total);
      if (!isAttraction(table)) continue;
      const { phiSquared, variance } = associationOf(table);
      pairs.push({ source: stem, target: other, table, phiSquared, variance });
    }
  }
  return pairs;
}

/** The pairs that are significantly better than chance and than every other pair with either of their words. */
function unrivalled(pairs: readonly SuggestedPair[]): Set<SuggestedPair> {
  const best = { source: new Map<number, SuggestedPair>(), target: new Map<number, SuggestedPair>() };
  for (const pair of pairs) {
    for (const side of SIDES) {
      if (pair.phiSquared > (best[side].get(pair[side])?.phiSquared ?? 0)) best[side].set(pair[side], pair);
    }
  }
  const winners = new Set(
    [...best.source.values()].filter(
      (pair) => best.target.get(pair.target) === pair && lead(pair, CHANCE) > SIGNIFICANT_T,
    ),
  );
  for (const rival of pairs) {
    for (const side of SIDES) {
      const winner = best[side].get(rival[side]);
      if (winner && winner !== rival && lead(winner, rival) <= SIGNIFICANT_T) winners.delete(winner);
    }
  }
  return winners;
}

/** Gives two pairs the same number if their words begin with the same five letters on both sides. */
function familyFinder(sides: Sides<LabelledStems>): (pair: Sides<number>) => number {
  const families = mapSides(sides, ({ labels }) => {
    const firstWith = new Map<string, number>();
    return labels.map((label, stem) => {
      const start = label.slice(0, RELATED_LETTERS);
      if (!firstWith.has(start)) firstWith.set(start, stem);
      return firstWith.get(start) ?? stem;
    });
  });
  return ({ source, target }) => families.source[source] * families.target.length + families.target[target];
}

/** By source stem: the target stems that it is paired with. */
export function partnersOf(pairs: readonly Sides<number>[]): Map<number, Set<number>> {
  const partners = new Map<number, Set<number>>();
  for (const { source, target } of pairs) partners.set(source, (partners.get(source) ?? new Set<number>()).add(target));
  return partners;
}

/** Blanks both words of each pair wherever they meet, so that their other translations can show. Changes `sides`. */
function removePairs(sides: Sides<LabelledStems>, segments: Segments, pairs: readonly SuggestedPair[]): void {
  const partners = partnersOf(pairs);
  for (let row = 0; row < segmentCount(segments); row++) {
    const stems = mapSides(sides, (text, side) =>
      text.stems.subarray(segments[side].start[row], segments[side].end[row]),
    );
    const present = new Set(stems.target);
    const met = new Set<number>();
    stems.source.forEach((stem, k) => {
      for (const partner of partners.get(stem) ?? []) {
        if (!present.has(partner)) continue;
        met.add(partner);
        stems.source[k] = sides.source.labels.length;
      }
    });
    stems.target.forEach((stem, k) => met.has(stem) && (stems.target[k] = sides.target.labels.length));
  }
}

/** The word pairs of a bitext, pass by pass, and within a pass by φ². */
export function selectWordPairs(sides: Sides<LabelledStems>, segments: Segments): WordCorrespondence[] {
  const remaining = mapSides(sides, ({ stems, labels }) => ({ stems: stems.slice(), labels }));
  const familyOf = familyFinder(sides);
  const families = new Set<number>();
  return SAMPLE_SIZES.flatMap((sampleSize, pass) => {
    const suggested = suggestPairs(remaining, segments, sampleSize);
    const best = unrivalled(suggested);
    for (const pair of best) families.add(familyOf(pair));
    const selected = suggested.filter((pair) => families.has(familyOf(pair)) && lead(pair, CHANCE) > SIGNIFICANT_T);
    removePairs(remaining, segments, selected);
    return selected
      .sort((first, second) => second.phiSquared - first.phiSquared)
      .map((pair): WordCorrespondence => ({ ...pair, pass, reason: best.has(pair) ? 'best' : 'related' }));
  });
}
