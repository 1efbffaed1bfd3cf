import type { Sides } from '../model/sides';
import { type Band, bandAround, type BandPiece, type Route } from './bands';
import type { Units } from './units';
import type { BandLogOdds } from './word-evidence';

/** The log-odds from which two units mark the way. Lower narrows the band more, and now and then to the wrong place. */
const MIN_LOG_ODDS = 3;
/** A mark with no other this close before or after it, on both sides, may be chance. */
const NEAR = 4;
/** Marks are surer than anchors, so they get a smaller margin. */
const SLACK = 1.5;

/** The rising sequence of cells with the most evidence, each row and column at most once. */
function strongestCells({ first, low, high }: Band, { logOdds, origins }: BandLogOdds): Route {
  // By column: the best total up to there, and the cell in which that sequence ends.
  const totals = new Float64Array(high[high.length - 1] - low[0] + 1);
  const lastCells = new Int32Array(totals.length).fill(-1);
  const cells: { row: number; column: number; before: number }[] = [];
  for (let row = 0, reached = 0; row < low.length; row++) {
    const from = low[row] - low[0];
    const to = high[row] - low[0];
    for (; reached < to; reached++) {
      totals[reached + 1] = totals[reached];
      lastCells[reached + 1] = lastCells[reached];
    }
    for (let column = to - 1; column >= from; column--) {
      const gain = logOdds[origins[row] + low[0] + column] - MIN_LOG_ODDS;
      const total = totals[column] + gain;
      if (gain <= 0 || total <= totals[column + 1]) continue;
      const cell = cells.push({ row: first + row, column: low[0] + column, before: lastCells[column] }) - 1;
      for (let later = column + 1; later <= to && totals[later] < total; later++) {
        totals[later] = total;
        lastCells[later] = cell;
      }
    }
  }
  const route: Route = { source: [], target: [] };
  for (let cell = lastCells[totals.length - 1]; cell >= 0; cell = cells[cell].before) {
    route.source.push(cells[cell].row);
    route.target.push(cells[cell].column);
  }
  return { source: route.source.reverse(), target: route.target.reverse() };
}

/**
 * Where anchors are sparse a band is wide, and trying every shape of pair in each of its cells is slow. A quick look
 * at single units marks the way through it first.
 */
export function narrowBand(band: BandPiece, cells: BandLogOdds, units: Sides<Units>): BandPiece {
  const { first, low, high } = band;
  const marks = strongestCells(band, cells);
  const areNear = (k: number) =>
    marks.source[k + 1] - marks.source[k] <= NEAR && marks.target[k + 1] - marks.target[k] <= NEAR;
  const hasCompany = (_: number, k: number) => areNear(k - 1) || areNear(k);
  const route = {
    source: [first, ...marks.source.filter(hasCompany), first + low.length - 1],
    target: [low[0], ...marks.target.filter(hasCompany), high[high.length - 1] - 1],
  };
  const around = bandAround(route, units, SLACK);
  return {
    ...band,
    low: low.map((column, row) => Math.max(column, around.low[row])),
    high: high.map((column, row) => Math.min(column, around.high[row])),
  };
}
