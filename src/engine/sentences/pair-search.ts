/**
 * Pairs sentences by dynamic programming. A band is a strip of the grid whose rows are the source's units and whose
 * columns are the target's. A path runs from corner to corner of its cells: a diagonal step over one or more cells is a
 * pair, and a step along a row or a column leaves a unit unpaired. Every allowed step becomes an edge of a `Lattice`.
 */
import type { Sides } from '../model/sides';
import { type Band, type BandPiece, transposeBand } from './bands';
import { Cut } from './cuts';
import { type SearchSide, weighWords } from './word-evidence';
import { Lattice } from './lattice';
import { lengthBonus, type LengthModel, lengthPenalty, lengthVariance, logLength } from './length-model';
import { narrowBand } from './narrow-band';

/** Units that translate each other: half-open ranges of units on both sides. */
export interface Bead {
  readonly sourceFrom: number;
  readonly sourceTo: number;
  readonly targetFrom: number;
  readonly targetTo: number;
  /** Log-odds against the two sides being unrelated. */
  readonly score: number;
  readonly confidence: number;
}

export interface PairSearch extends Sides<SearchSide> {
  readonly bands: readonly BandPiece[];
  readonly lengths: LengthModel;
  /** What it costs to leave a passage unpaired. Higher pairs more, right or wrong. */
  readonly gapOpening: number;
}

/** By kind of `Cut`: what a pair pays for holding such a break inside it. Joining two paragraphs is dearest. */
export const JOIN_COSTS = [0, 0, 0, 0.4, 2, 4];
/** By kind of `Cut`: what a pair pays for starting or ending there. The middle of a sentence is dearest. */
export const END_COSTS = [0, 1, 1.5, 0.5, 0, 0];
/** What each unit of an unpaired passage costs. */
export const GAP_EXTENSION = 0.5;
/** Words are not independent, and both sides tell of the same links, so their log-odds count only this much. */
export const WORD_WEIGHT = 0.31;
/** Below 1 makes confidences more modest. Set so that pairs shown at 90% are right about nine times in ten. */
const CONFIDENCE_SHARPNESS = 0.6;
/** Pairs whose log lengths differ by more are not tried, unless they are one unit each. */
export const MAX_LENGTH_ERROR = 1;
/** A pair with lower log-odds gets no edge, which keeps the lattice small. */
export const HOPELESS_SCORE = -9;
/** Two whole paragraphs score at least this, since one may have been rewritten and still stand for the other. */
const REWRITTEN_SCORE = -4.2;

/**
 * Opening a skip costs more than going on with one, so a path must know what it did last. Each corner therefore has three
 * states, numbered by these offsets from three times its own number. The first corner has only the last, state 0.
 */
const [SKIPPING_SOURCE, SKIPPING_TARGET, BETWEEN_PAIRS] = [-2, -1, 0];

/**
 * What is known of one side of a pair before the other is chosen: its length, what its breaks cost, and whether it is a
 * whole paragraph. The n units that end before unit `end` are at `(end - from) * maxJoined + n - 1`.
 */
function measureRuns({ units, isSettled }: SearchSide, from: number, to: number) {
  const { maxJoined, lengths, cuts } = units;
  const [length, log, cost] = [0, 1, 2].map(() => new Float64Array((to - from + 1) * maxJoined));
  const isParagraph = new Uint8Array(length.length);
  for (let end = from + 1; end <= to; end++) {
    let joins = 0;
    let isWhole = cuts[end] === Cut.Paragraph;
    for (let start = end - 1, k = (end - from) * maxJoined; start >= Math.max(from, end - maxJoined); start--, k++) {
      if (isSettled[start]) joins = Infinity;
      length[k] = lengths[end] - lengths[start];
      log[k] = logLength(length[k]);
      cost[k] = joins + END_COSTS[cuts[start]] + END_COSTS[cuts[end]];
      isParagraph[k] = Number(isWhole && cuts[start] === Cut.Paragraph);
      if (cuts[start] === Cut.Paragraph) isWhole = false;
      joins += JOIN_COSTS[cuts[start]];
    }
  }
  return { length, log, cost, isParagraph };
}

/** A band's rows differ in width, so this says for each row of corners which columns it has and its first number. */
function numberCorners({ low, high }: Band) {
  const rows = low.length;
  const firstColumn = Int32Array.from({ length: rows + 1 }, (_, row) => low[Math.max(0, row - 1)]);
  const lastColumn = Int32Array.from({ length: rows + 1 }, (_, row) => high[Math.min(rows - 1, row)]);
  const rowStarts = new Int32Array(rows + 2);
  for (let row = 0; row <= rows; row++) rowStarts[row + 1] = rowStarts[row] + lastColumn[row] - firstColumn[row] + 1;
  return { firstColumn, lastColumn, rowStarts };
}

/** Every pair and every skip that the band allows, as edges. */
function fillLattice(lattice: Lattice, band: Band, search: PairSearch): void {
  const { first, low, high } = band;
  const { source, target, lengths } = search;
  const { logOdds: sourceOdds, origins: sourceRows } = weighWords(band, source, target);
  const { logOdds: targetOdds, origins: targetRows } = weighWords(transposeBand(band), target, source);
  const sourceRuns = measureRuns(source, first, first + low.length);
  const targetRuns = measureRuns(target, low[0], high[high.length - 1]);
  const [sourceLogs, targetLogs, targetCosts] = [sourceRuns.log, targetRuns.log, targetRuns.cost];
  const variances = sourceRuns.length.map((length) => lengthVariance(length, lengths));
  const bonuses = variances.map((variance, k) => lengthBonus(variance) - sourceRuns.cost[k]);
  const [maxRows, maxColumns] = [source.units.maxJoined, target.units.maxJoined];
  const { firstColumn, lastColumn, rowStarts } = numberCorners(band);
  const stateAt = (row: number, column: number) => 3 * (rowStarts[row] + column - firstColumn[row]);

  function addSkip(from: number, to: number, skipping: number, isFree: number, extension: number): void {
    if (from > 0) lattice.add(from + skipping, to + skipping, isFree ? 0 : -extension);
    lattice.add(from + BETWEEN_PAIRS, to + skipping, isFree ? 0 : -search.gapOpening - extension);
    lattice.add(to + skipping, to + BETWEEN_PAIRS, 0);
  }

  function addPairs(row: number, column: number, to: number): void {
    const place = column - low[0];
    const widest = Math.min(maxColumns, column - low[row - 1]);
    for (let a = 1; a <= maxRows && a <= row && column <= high[row - a]; a++) {
      const run = row * maxRows + a - 1;
      if (bonuses[run] === -Infinity) break;
      const expected = sourceLogs[run] + lengths.logRatio;
      const isParagraph = sourceRuns.isParagraph[run] === 1;
      let targetWords = 0;
      for (let b = 1; b <= widest; b++) {
        const targetRun = place * maxColumns + b - 1;
        if (targetCosts[targetRun] === Infinity) break;
        targetWords += targetOdds[targetRows[place - b] + (first + row - a) * maxRows + a - 1];
        const error = targetLogs[targetRun] - expected;
        const areParagraphs = isParagraph && targetRuns.isParagraph[targetRun] === 1;
        if (a + b > 2 && !areParagraphs && Math.abs(error) > MAX_LENGTH_ERROR) {
          if (error > 0 && !isParagraph) break;
          continue;
        }
        let words = targetWords;
        for (let k = row - a; k < row; k++) words += sourceOdds[sourceRows[k] + (column - b) * maxColumns + b - 1];
        const score = WORD_WEIGHT * words + bonuses[run] - targetCosts[targetRun];
        if (score < HOPELESS_SCORE && !areParagraphs) continue;
        const total = score - lengthPenalty(error, variances[run]);
        lattice.add(stateAt(row - a, column - b), to, areParagraphs ? Math.max(REWRITTEN_SCORE, total) : total);
      }
    }
  }

  const [sourceExtension, targetExtension] = [maxRows, maxColumns].map((joined) => (4 * GAP_EXTENSION) / joined);
  lattice.clear();
  for (let row = 0; row <= low.length; row++) {
    for (let column = firstColumn[row]; column <= lastColumn[row]; column++) {
      const state = stateAt(row, column);
      if (row > 0 && column <= lastColumn[row - 1]) {
        addPairs(row, column, state);
        addSkip(stateAt(row - 1, column), state, SKIPPING_SOURCE, source.isSettled[first + row - 1], sourceExtension);
      }
      if (column > firstColumn[row])
        addSkip(state - 3, state, SKIPPING_TARGET, target.isSettled[column - 1], targetExtension);
    }
  }
}

export function searchBand(lattice: Lattice, band: BandPiece, search: PairSearch): Bead[] {
  fillLattice(lattice, band, search);
  const isPair = (edge: number) => lattice.from[edge] % 3 === 0 && lattice.to[edge] % 3 === 0;
  const edges = lattice.bestPath().filter(isPair);
  const confidences = lattice.posteriors(edges, CONFIDENCE_SHARPNESS);
  const { firstColumn, rowStarts } = numberCorners(band);
  let row = 0;
  const cornerOf = (state: number) => {
    while (rowStarts[row + 1] <= state / 3) row++;
    return [band.first + row, firstColumn[row] + state / 3 - rowStarts[row]];
  };
  const beads = edges.map((edge, k) => {
    const [[sourceFrom, targetFrom], [sourceTo, targetTo]] = [cornerOf(lattice.from[edge]), cornerOf(lattice.to[edge])];
    return { sourceFrom, sourceTo, targetFrom, targetTo, score: lattice.score[edge], confidence: confidences[k] };
  });
  return beads.filter(({ sourceFrom }) => sourceFrom >= band.ownFrom && sourceFrom < band.ownTo);
}

/** The best sequence of pairs and skips through each band, by dynamic programming with affine gaps. */
export function searchPairs(search: PairSearch): Bead[][] {
  const lattice = new Lattice();
  return search.bands.map((band) => searchBand(lattice, narrowBand(band, search), search));
}
