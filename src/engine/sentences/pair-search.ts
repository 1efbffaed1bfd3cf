/**
 * Pairs sentences by dynamic programming. A band is a strip of the grid whose rows are the source's units and whose
 * columns are the target's. A path runs from corner to corner of its cells: a diagonal step over one or more cells is a
 * pair, and a step along a row or a column leaves a unit unpaired. Every allowed step becomes an edge of a lattice.
 */
import { type Address, inKernel, putObject } from '../kernels/kernel';
import { mapSides, otherSide, type Side, type Sides } from '../model/sides';
import { type Band, type BandPiece, transposeBand } from './bands';
import { Cut } from './cuts';
import { bestPath } from './lattice';
import { lengthBonus, type LengthModel, lengthVariance, logLength } from './length-model';
import { narrowBand } from './narrow-band';
import { putBand, putSide, type SearchSide, weighCells } from './word-evidence';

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
/** Below 1 makes confidences more modest. Set so that pairs shown at 90% are right about nine times in ten. */
const CONFIDENCE_SHARPNESS = 0.6;
/** A corner has a state for each kind of skip, and last the one at which pairs meet. */
const STATES_A_CORNER = 3;

/**
 * What is known of one side of a pair before the other is chosen. The n units that end before a band's kth row are at
 * `k * maxJoined + n - 1`. The source's are measured as their translation would be, and are credited for fitting that.
 */
function measureRuns({ units, isSettled }: SearchSide, { first, low }: Band, model?: LengthModel) {
  const { maxJoined, lengths, cuts } = units;
  const size = (low.length + 1) * maxJoined;
  const [logLengths, costs, variances] = [size, size, model ? size : 0].map((length) => new Float64Array(length));
  const isParagraph = new Uint8Array(size);
  for (let end = first + 1; end <= first + low.length; end++) {
    let joins = 0;
    let isWhole = cuts[end] === Cut.Paragraph;
    for (let start = end - 1, k = (end - first) * maxJoined; start >= Math.max(first, end - maxJoined); start--, k++) {
      if (isSettled[start]) joins = Infinity;
      const length = lengths[end] - lengths[start];
      logLengths[k] = logLength(length) + (model?.logRatio ?? 0);
      costs[k] = joins + END_COSTS[cuts[start]] + END_COSTS[cuts[end]];
      if (model) costs[k] -= lengthBonus((variances[k] = lengthVariance(length, model)));
      isParagraph[k] = Number(isWhole && cuts[start] === Cut.Paragraph);
      if (cuts[start] === Cut.Paragraph) isWhole = false;
      joins += JOIN_COSTS[cuts[start]];
    }
  }
  return [logLengths, costs, isParagraph, variances];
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

/** `placed` are the search's sides in the kernel. */
export function searchBand(band: BandPiece, search: PairSearch, placed: Sides<Address>): Bead[] {
  const { firstColumn, lastColumn, rowStarts } = numberCorners(band);
  const path = inKernel((kernel) => {
    function putAxis(side: Side, along: Band, model?: LengthModel): Address {
      const [own, other, address] = [search[side], otherSide(side), putBand(along)];
      const words = kernel.weighWords(address, placed[side], placed[other], search[other].units.maxJoined);
      return putObject(address, words, own.isSettled, own.units.maxJoined, ...measureRuns(own, along, model));
    }
    const [source, target] = [putAxis('source', band, search.lengths), putAxis('target', transposeBand(band))];
    const lattice = kernel.newLattice(STATES_A_CORNER * (rowStarts[rowStarts.length - 1] - 1) + 1);
    kernel.addSteps(lattice, putObject(firstColumn, lastColumn, rowStarts), source, target, search.gapOpening);
    return bestPath(lattice, CONFIDENCE_SHARPNESS);
  });

  let row = 0;
  const cornerOf = (state: number) => {
    while (rowStarts[row + 1] <= state / STATES_A_CORNER) row++;
    return { source: band.first + row, target: firstColumn[row] + state / STATES_A_CORNER - rowStarts[row] };
  };
  return path
    .filter(({ from, to }) => from % STATES_A_CORNER === 0 && to % STATES_A_CORNER === 0)
    .map(({ from, to, score, posterior: confidence }) => {
      const { source: sourceFrom, target: targetFrom } = cornerOf(from);
      const { source: sourceTo, target: targetTo } = cornerOf(to);
      return { sourceFrom, sourceTo, targetFrom, targetTo, score, confidence };
    })
    .filter(({ sourceFrom }) => sourceFrom >= band.ownFrom && sourceFrom < band.ownTo);
}

/** The best sequence of pairs and skips through each band, by dynamic programming with affine gaps. */
export const searchPairs = (search: PairSearch): Bead[][] =>
  inKernel(() => {
    const placed = mapSides(search, putSide);
    const units = mapSides(search, (side) => side.units);
    return search.bands.map((band) =>
      searchBand(narrowBand(band, weighCells(band, placed.source, placed.target), units), search, placed),
    );
  });
