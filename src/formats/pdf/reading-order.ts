import { quantile } from '../../engine/stats/sorted';
import { overlapSideways, runRightToLeft, widthOf, type Line } from './page';

/** Lines that are read one after another, within the same margins. */
export type Column = readonly Line[];

/** A column of prose has at least this many lines, and most of them are this many ems wide. Table cells are narrower. */
const MIN_COLUMN = { lines: 2, ems: 8 };
/** Columns of prose are about equally wide, or the narrower at least this share of the wider. */
const MIN_WIDTH_RATIO = 0.6;
/** How many of the commonest left edges are tried as the start of a column. */
const EDGES_TRIED = 4;

const byBaseline = (a: Line, b: Line) => a.baseline - b.baseline;

/**
 * Files mostly draw text in reading order, and only that order keeps a wrapped table cell together.
 * It is trusted until it jumps above what it has drawn; such stretches are then sorted from the top down.
 */
function topDown(lines: readonly Line[]): Line[] {
  const stretches: Line[][] = [];
  for (const line of lines) {
    const stretch = stretches.at(-1);
    const jumpsUp = stretch && line.baseline < stretch[0].baseline - line.size / 2;
    if (!stretch || (jumpsUp && stretch.some((drawn) => overlapSideways(drawn, line)))) stretches.push([line]);
    else stretch.push(line);
  }
  return stretches.sort((a, b) => byBaseline(a[0], b[0])).flat();
}

function commonLeftEdges(lines: readonly Line[]): number[] {
  const counts = new Map<number, number>();
  for (const { left } of lines) counts.set(Math.floor(left), (counts.get(Math.floor(left)) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, EDGES_TRIED)
    .map(([edge]) => edge - 1);
}

function areColumns(sides: readonly (readonly Line[])[]): boolean {
  if (sides.some((lines) => lines.length < MIN_COLUMN.lines)) return false;
  const ems = sides.map((lines) =>
    quantile(
      lines.map((line) => widthOf(line) / line.size),
      0.5,
    ),
  );
  const tops = sides.map((lines) =>
    quantile(
      lines.map(({ baseline }) => baseline),
      0,
    ),
  );
  const bottoms = sides.map((lines) =>
    quantile(
      lines.map(({ baseline }) => baseline),
      1,
    ),
  );
  const standSideBySide = Math.max(...tops) <= Math.min(...bottoms);
  return standSideBySide && Math.min(...ems) >= Math.max(MIN_COLUMN.ems, MIN_WIDTH_RATIO * Math.max(...ems));
}

/** What lies above, left of, right of and below a gutter, if one runs down part of the page at `edge`. */
function splitAtGutter(lines: readonly Line[], edge: number): Line[][] | undefined {
  const crossings = lines.filter(({ left, right }) => left < edge && right > edge).map(({ baseline }) => baseline);
  const limits = [-Infinity, ...crossings.sort((a, b) => a - b), Infinity];
  for (let k = 1; k < limits.length; k++) {
    const band = lines.filter(({ baseline }) => baseline > limits[k - 1] && baseline < limits[k]);
    const sides = [band.filter(({ left }) => left < edge), band.filter(({ left }) => left >= edge)];
    if (!areColumns(sides)) continue;
    if (runRightToLeft(band)) sides.reverse();
    return [
      lines.filter(({ baseline }) => baseline <= limits[k - 1]),
      ...sides,
      lines.filter(({ baseline }) => baseline >= limits[k]),
    ];
  }
  return undefined;
}

/** A page's columns, and whatever spans them, in the order in which they are read. */
export function inReadingOrder(lines: readonly Line[]): Column[] {
  for (const edge of commonLeftEdges(lines)) {
    const parts = splitAtGutter(lines, edge);
    if (parts) return parts.flatMap(inReadingOrder);
  }
  return lines.length > 0 ? [topDown(lines)] : [];
}
