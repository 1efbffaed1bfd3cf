import type { Sides } from '../model/sides';
import { lowerBound } from '../stats/sorted';
import type { AnchorPath } from '../anchors/anchors';
import { unitCount, type Units } from './units';

/** The cells worth searching: unit `first + k` of one side may pair with units `low[k]` up to `high[k]` of the other. */
export interface Band {
  readonly first: number;
  /** Both ascend. */
  readonly low: Int32Array;
  readonly high: Int32Array;
}

/** One stretch of a longer band. Its edges overlap its neighbours', and it answers only for the rows between them. */
export interface BandPiece extends Band {
  readonly ownFrom: number;
  readonly ownTo: number;
}

/** How far a pair may lie from the anchors, in units for every four that a pair may join. */
const MARGIN = 2;
/** How far the search goes on past the end of a chain, likewise. */
const EXTENSION = 25;
/** Two chains in a row are searched as one if the rectangle between them has no more cells. */
const MAX_BRIDGE_CELLS = 20_000;
/** A text that is short enough is searched whole when it has no anchors. */
const MAX_UNANCHORED_CELLS = 400_000;
const PIECE_ROWS = 1500;
const PIECE_OVERLAP = 25;

/** Corners of cells, ascending on both sides. */
export type Route = Sides<number[]>;

const stretchOf = (units: Units) => units.maxJoined / 4;

function routeOf(path: AnchorPath, units: Sides<Units>): Route {
  const inUnits = (tokens: Uint32Array, { starts }: Units) =>
    Array.from(tokens, (token) => lowerBound(starts, token + 1) - 1);
  return { source: inUnits(path.source, units.source), target: inUnits(path.target, units.target) };
}

function bridge(routes: readonly Route[], units: Sides<Units>): Route[] {
  const limit = MAX_BRIDGE_CELLS * stretchOf(units.source) * stretchOf(units.target);
  const targetStarts = routes.map(({ target }) => target[0]).sort((a, b) => a - b);
  const bridged: Route[] = [];
  for (const route of routes) {
    const last = bridged.at(-1);
    const [x, y] = last ? [last.source[last.source.length - 1], last.target[last.target.length - 1]] : [0, 0];
    const isNext = last && route.target[0] === targetStarts[lowerBound(targetStarts, y)];
    if (isNext && (route.source[0] - x + 2 * MARGIN) * (route.target[0] - y + 2 * MARGIN) <= limit) {
      bridged[bridged.length - 1] = {
        source: last.source.concat(route.source),
        target: last.target.concat(route.target),
      };
    } else bridged.push(route);
  }
  return bridged;
}

function extend(route: Route, units: Sides<Units>): Route {
  const extended = (steps: number[], side: Units) => {
    const reach = Math.round(EXTENSION * stretchOf(side));
    return [Math.max(0, steps[0] - reach), ...steps, Math.min(unitCount(side) - 1, steps[steps.length - 1] + reach)];
  };
  return { source: extended(route.source, units.source), target: extended(route.target, units.target) };
}

/** Everything between each anchor and the next, and a margin around that. */
export function bandAround({ source, target }: Route, units: Sides<Units>, slack = MARGIN): Band {
  const [rowMargin, margin] = [units.source, units.target].map((side) => Math.round(slack * stretchOf(side)));
  const last = source.length - 1;
  const first = source[0];
  const [low, high] = [0, 1].map(() => new Int32Array(source[last] - first + 1));
  for (let row = 0, before = 0, after = 0; row < low.length; row++) {
    while (before < last && source[before + 1] <= first + row - rowMargin) before++;
    while (after < last && source[after] < first + row + rowMargin) after++;
    low[row] = Math.max(target[0], target[before] - margin + 1);
    high[row] = Math.min(target[last] + 1, target[after] + margin);
  }
  return { first, low, high };
}

function cutInPieces({ first, low, high }: Band): BandPiece[] {
  const count = Math.ceil(low.length / PIECE_ROWS);
  return Array.from({ length: count }, (_, piece) => {
    const [from, to] = [piece, piece + 1].map((edge) => Math.round((edge * low.length) / count));
    const [start, end] = [Math.max(0, from - PIECE_OVERLAP), to + PIECE_OVERLAP];
    return {
      first: first + start,
      low: low.slice(start, end),
      high: high.slice(start, end),
      ownFrom: first + from,
      ownTo: first + to,
    };
  });
}

/** Where to look for pairs, in pieces that can be searched apart. `paths` are in source order. */
export function bandsAlong(paths: readonly AnchorPath[], units: Sides<Units>, slack = MARGIN): BandPiece[] {
  const routes = bridge(
    paths.map((path) => routeOf(path, units)),
    units,
  ).map((route) => extend(route, units));
  const [rows, columns] = [unitCount(units.source), unitCount(units.target)];
  if (routes.length === 0 && rows * columns <= MAX_UNANCHORED_CELLS) {
    routes.push({ source: [0, rows - 1], target: [0, columns - 1] });
  }
  return routes.flatMap((route) => cutInPieces(bandAround(route, units, slack)));
}

/** The same cells, seen from the other side. */
export function transposeBand({ first, low, high }: Band): Band {
  const columns = high[high.length - 1] - low[0];
  const transposed = { first: low[0], low: new Int32Array(columns), high: new Int32Array(columns) };
  for (let column = 0, from = 0, to = 0; column < columns; column++) {
    while (high[from] <= low[0] + column) from++;
    while (to < low.length && low[to] <= low[0] + column) to++;
    transposed.low[column] = first + from;
    transposed.high[column] = first + to;
  }
  return transposed;
}
