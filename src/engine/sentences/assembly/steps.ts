/** Every pair and every skip that a band allows, as the edges of a lattice. ../pair-search.ts describes the grid. */
import { Bytes, Doubles, Integers } from '../../kernels/assembly/arrays';
import {
  GAP_EXTENSION,
  HOPELESS_SCORE,
  lengthPenalty,
  MAX_LENGTH_ERROR,
  REWRITTEN_SCORE,
  WORD_WEIGHT,
} from '../pair-costs';
import { addEdge, isFarBehind, Lattice } from './lattice';
import { Band, BandLogOdds } from './word-evidence';

/**
 * Opening a skip costs more than going on with one, so a path must know what it did last. Each corner therefore has three
 * states, numbered by these offsets from three times its own number. The first corner has only the last, state 0.
 */
const SKIPPING_SOURCE = -2;
const SKIPPING_TARGET = -1;
const BETWEEN_PAIRS = 0;

/** By row of corners: which columns it has, and the number of its first corner. */
class Corners {
  constructor(
    readonly firstColumn: Integers,
    readonly lastColumn: Integers,
    readonly rowStarts: Integers,
  ) {}

  stateAt(row: i32, column: i32): i32 {
    return 3 * (this.rowStarts[row] + column - this.firstColumn[row]);
  }
}

/** One side of the grid. What is known of the n units before its kth corner is at `k * maxJoined + n - 1`. */
class Axis {
  constructor(
    readonly band: Band,
    readonly words: BandLogOdds,
    readonly isSettled: Bytes,
    readonly maxJoined: i32,
    readonly logLengths: Doubles,
    readonly costs: Doubles,
    readonly isParagraph: Bytes,
    readonly variances: Doubles,
  ) {}
}

function addSkip(lattice: Lattice, from: i32, to: i32, skipping: i32, opening: f64, extension: f64): void {
  if (from > 0) addEdge(lattice, from + skipping, to + skipping, f32(-extension));
  addEdge(lattice, from + BETWEEN_PAIRS, to + skipping, f32(-opening - extension));
  addEdge(lattice, to + skipping, to + BETWEEN_PAIRS, 0);
}

/** The pairs of `a` source units and `b` target units that end at a corner. `sourceWords` is room for a number for each b. */
function addPairs(
  lattice: Lattice,
  corners: Corners,
  source: Axis,
  target: Axis,
  row: i32,
  column: i32,
  sourceWords: Doubles,
): void {
  const band = source.band;
  const to = corners.stateAt(row, column);
  const place = column - band.low[0];
  const widest = min(target.maxJoined, column - band.low[row - 1]);
  for (let b = 0; b < widest; b++) sourceWords[b] = 0;
  for (let a = 1; a <= min(source.maxJoined, row) && column <= band.high[row - a]; a++) {
    const run = row * source.maxJoined + a - 1;
    if (source.costs[run] === Infinity) break;
    const corner = corners.stateAt(row - a, column);
    let targetWords: f64 = 0;
    for (let b = 1; b <= widest; b++) {
      const targetRun = place * target.maxJoined + b - 1;
      if (target.costs[targetRun] === Infinity) break;
      sourceWords[b - 1] += source.words.at(row - a, column - b, b);
      targetWords += target.words.at(place - b, band.first + row - a, a);
      const score = WORD_WEIGHT * (sourceWords[b - 1] + targetWords) - source.costs[run] - target.costs[targetRun];
      const error = target.logLengths[targetRun] - source.logLengths[run];
      const from = corner - 3 * b;
      if (source.isParagraph[run] && target.isParagraph[targetRun]) {
        addEdge(lattice, from, to, f32(max(REWRITTEN_SCORE, score - lengthPenalty(error, source.variances[run]))));
      } else if (score >= HOPELESS_SCORE && (a + b === 2 || abs(error) <= MAX_LENGTH_ERROR)) {
        if (isFarBehind(lattice, from, to, score)) continue;
        addEdge(lattice, from, to, f32(score - lengthPenalty(error, source.variances[run])));
      }
    }
  }
}

/** Settled units are skipped for nothing. */
export function addSteps(lattice: Lattice, corners: Corners, source: Axis, target: Axis, gapOpening: f64): void {
  const sourceExtension = (4 * GAP_EXTENSION) / source.maxJoined;
  const targetExtension = (4 * GAP_EXTENSION) / target.maxJoined;
  const sourceWords = new StaticArray<f64>(target.maxJoined);
  for (let row = 0; row < corners.firstColumn.length; row++) {
    for (let column = corners.firstColumn[row]; column <= corners.lastColumn[row]; column++) {
      const state = corners.stateAt(row, column);
      if (row > 0 && column <= corners.lastColumn[row - 1]) {
        const isOpen = f64(!source.isSettled[source.band.first + row - 1]);
        const above = corners.stateAt(row - 1, column);
        addPairs(lattice, corners, source, target, row, column, sourceWords);
        addSkip(lattice, above, state, SKIPPING_SOURCE, isOpen * gapOpening, isOpen * sourceExtension);
      }
      if (column > corners.firstColumn[row]) {
        const isOpen = f64(!target.isSettled[column - 1]);
        addSkip(lattice, state - 3, state, SKIPPING_TARGET, isOpen * gapOpening, isOpen * targetExtension);
      }
    }
  }
}
