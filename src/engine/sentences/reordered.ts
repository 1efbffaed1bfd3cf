/** Definitions, glossaries and indexes are sorted anew in each language, so their paragraphs pair in no order. */
import type { AnchorPath } from '../anchors/anchors';
import { type Address, inKernel } from '../kernels/kernel';
import { mapSides, SIDES, type Sides } from '../model/sides';
import { type Band, bandsAlong, transposeBand } from './bands';
import { lengthBonus, type LengthModel, lengthVariance, logLength } from './length-model';
import { lengthPenalty, WORD_WEIGHT } from './pair-costs';
import type { Bead } from './pair-search';
import type { SentencePair } from './review-pairs';
import { putSide, type SearchSide, weighCells } from './word-evidence';

/** A pair with lower log-odds may owe itself to the order alone, so its paragraphs are free to find better partners. */
export const FIRM_SCORE = 1;
/** With no order to go by, a pair needs these log-odds. Lower pairs more, and also boilerplate that is merely alike. */
const MIN_SCORE = 2;
/** How many open paragraphs away a partner is sought. */
const REACH = 60;

function likelyPairs(
  band: Band,
  { source, target }: Sides<SearchSide>,
  placed: Sides<Address>,
  lengths: LengthModel,
): Bead[] {
  const forth = weighCells(band, placed.source, placed.target);
  const back = weighCells(transposeBand(band), placed.target, placed.source);
  const lengthOf = ({ units }: SearchSide, unit: number) => units.lengths[unit + 1] - units.lengths[unit];
  const beads: Bead[] = [];
  band.low.forEach((low, row) => {
    const unit = band.first + row;
    if (source.isSettled[unit]) return;
    const variance = lengthVariance(lengthOf(source, unit), lengths);
    for (let column = low; column < band.high[row]; column++) {
      const words =
        forth.logOdds[forth.origins[row] + column] + back.logOdds[back.origins[column - band.low[0]] + unit];
      if (words <= 0 || target.isSettled[column]) continue;
      const error = logLength(lengthOf(target, column)) - logLength(lengthOf(source, unit)) - lengths.logRatio;
      const score = WORD_WEIGHT * words + lengthBonus(variance) - lengthPenalty(error, variance);
      if (score < MIN_SCORE) continue;
      const confidence = 1 / (1 + Math.exp(MIN_SCORE - score));
      beads.push({ sourceFrom: unit, sourceTo: unit + 1, targetFrom: column, targetTo: column + 1, score, confidence });
    }
  });
  return beads;
}

/** Pairs the open paragraphs near the chains one to one, the likeliest first. Each unit of the sides is a paragraph. */
export function pairReordered(sides: Sides<SearchSide>, paths: readonly AnchorPath[], lengths: LengthModel): Bead[] {
  const bands = bandsAlong(paths, { source: sides.source.units, target: sides.target.units }, REACH);
  const taken = { source: new Set<number>(), target: new Set<number>() };
  const likely = inKernel(() => {
    const placed = mapSides(sides, putSide);
    return bands.flatMap((band) => likelyPairs(band, sides, placed, lengths));
  });
  return likely
    .sort((a, b) => b.score - a.score)
    .filter(({ sourceFrom, targetFrom }) => {
      const isFree = !taken.source.has(sourceFrom) && !taken.target.has(targetFrom);
      return isFree && taken.source.add(sourceFrom) && taken.target.add(targetFrom);
    });
}

const overlap = (a: SentencePair, b: SentencePair) =>
  SIDES.some((side) => a[side].start < b[side].end && b[side].start < a[side].end);

/** A sorted list moves many paragraphs: this many within so many words. One that moves alone needs a higher score. */
const COMPANY = { pairs: 4, words: 300, scoreWithout: 8 };

/** The reordered pairs that are no chance take the place of those that they overlap. */
export function withReordered(pairs: readonly SentencePair[], reordered: readonly SentencePair[]): SentencePair[] {
  const targetOf = new Map(pairs.map(({ source, target }) => [source.start, target.start]));
  const moved = reordered.filter(({ source, target }) => targetOf.get(source.start) !== target.start);
  const companyOf = ({ source }: SentencePair) =>
    moved.filter((other) => Math.abs(other.source.start - source.start) <= COMPANY.words).length;
  const kept = reordered.filter(
    (pair) => !moved.includes(pair) || pair.score >= COMPANY.scoreWithout || companyOf(pair) >= COMPANY.pairs,
  );
  return pairs.filter((pair) => pair.score >= FIRM_SCORE || !kept.some((other) => overlap(pair, other))).concat(kept);
}
