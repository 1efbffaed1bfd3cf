import { median, quantile } from '../../engine/stats/sorted';
import { mirrored, overlapSideways, runRightToLeft, widthOf, type Line } from './page';

/** Lines that are read one after another, within the same margins. */
export type Column = readonly Line[];

const MIN_COLUMN_LINES = 2;
/** Most lines of two columns are this many ems wide, and the narrower this share of the wider. Table cells are narrower. */
const PROSE = { ems: 8, ratio: 0.6 };
/** Where tables and formulas outnumber the lines of prose, those have to leave less doubt. */
const PROSE_WITH_TABLES = { ems: 20, ratio: 0.85 };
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

const emsOf = (lines: readonly Line[]) => lines.map((line) => widthOf(line) / line.size).sort((a, b) => a - b);

/** Half of the text is in lines that are at least this wide, however many table cells stand among them. */
function weightedMedian(widths: readonly number[]): number {
  let rest = widths.reduce((sum, width) => sum + width, 0) / 2;
  return widths.find((width) => (rest -= width) < 0) ?? 0;
}

const areProse = (widths: readonly number[], { ems, ratio }: typeof PROSE) =>
  Math.min(...widths) >= Math.max(ems, ratio * Math.max(...widths));

function areColumns(sides: readonly (readonly Line[])[]): boolean {
  if (sides.some((lines) => lines.length < MIN_COLUMN_LINES)) return false;
  const baselines = sides.map((lines) => lines.map(({ baseline }) => baseline));
  const [tops, bottoms] = [0, 1].map((share) => baselines.map((side) => quantile(side, share)));
  if (Math.max(...tops) > Math.min(...bottoms)) return false;
  const widths = sides.map(emsOf);
  return areProse(widths.map(median), PROSE) || areProse(widths.map(weightedMedian), PROSE_WITH_TABLES);
}

/** What lies above, left of, right of and below a gutter, if one runs down part of the page at `edge`. */
function splitAtGutter(lines: readonly Line[], edge: number): Line[][] | undefined {
  const crossings = lines.filter(({ left, right }) => left < edge && right > edge).map(({ baseline }) => baseline);
  const limits = [-Infinity, ...crossings.sort((a, b) => a - b), Infinity];
  for (let k = 1; k < limits.length; k++) {
    const band = lines.filter(({ baseline }) => baseline > limits[k - 1] && baseline < limits[k]);
    const sides = [band.filter(({ left }) => left < edge), band.filter(({ left }) => left >= edge)];
    if (!areColumns(sides)) continue;
    return [
      lines.filter(({ baseline }) => baseline <= limits[k - 1]),
      ...sides,
      lines.filter(({ baseline }) => baseline >= limits[k]),
    ];
  }
  return undefined;
}

function fromTheLeft(lines: readonly Line[]): Column[] {
  for (const edge of commonLeftEdges(lines)) {
    const parts = splitAtGutter(lines, edge);
    if (parts) return parts.flatMap(fromTheLeft);
  }
  return lines.length > 0 ? [topDown(lines)] : [];
}

/** A page's columns, and whatever spans them, in the order in which they are read. */
export function inReadingOrder(lines: readonly Line[]): Column[] {
  if (!runRightToLeft(lines)) return fromTheLeft(lines);
  return fromTheLeft(lines.map(mirrored)).map((column) => column.map(mirrored));
}
