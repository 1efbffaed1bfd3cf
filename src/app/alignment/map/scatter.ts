import type { Sides } from '../../../engine/model/sides';
import { lowerBound } from '../../../engine/stats/sorted';
import type { Frame, LegendEntry } from '../plot/frame';
import { lineTo, type Mark, moveTo } from '../plot/picture';

/** Positions in the two texts, ascending in the source. */
export type Positions = Sides<Uint32Array>;

/** Points within a square of this many pixels are drawn as one. */
const CELL = 2;
/** With more to draw, glyphs give way to a shaded grid, whose cost does not grow with the points. */
const MOST_GLYPHS = 2500;
/** The shade of a cell with one point, paler in a crowded plot. The fullest cell gets 255. */
const LIGHTEST_SHADE = { sparse: 110, crowded: 40 };

export const rowsBetween = (positions: Positions, low: number, high: number): [number, number] => [
  lowerBound(positions.source, low),
  lowerBound(positions.source, Math.floor(high) + 1),
];

export function scatter(
  { area, extent, x, y }: Frame,
  positions: Positions,
  { glyph, paint }: LegendEntry,
  isDrawn: (row: number) => boolean = () => true,
): Mark {
  const { source, target } = positions;
  const [columns, rows] = [Math.floor(area.width / CELL) + 1, Math.floor(area.height / CELL) + 1];
  const counts = new Uint32Array(columns * rows);
  let fullest = 2;
  const firstInCell: number[] = [];
  const [first, end] = rowsBetween(positions, extent.source.low, extent.source.high);
  const { low, high } = extent.target;
  // Both axes are linear, and a book has too many points to call them for each.
  const [firstColumn, columnsAWord] = [(x(0) - area.left) / CELL, (x(1) - x(0)) / CELL];
  const [firstRow, rowsAWord] = [(y(0) - area.top) / CELL, (y(1) - y(0)) / CELL];
  for (let row = first; row < end; row++) {
    if (!isDrawn(row) || target[row] < low || target[row] > high) continue;
    const cell =
      ((firstRow + rowsAWord * target[row]) | 0) * columns + ((firstColumn + columnsAWord * source[row]) | 0);
    const count = ++counts[cell];
    if (count > fullest) fullest = count;
    else if (count === 1 && firstInCell.length <= MOST_GLYPHS) firstInCell.push(row);
  }
  if (firstInCell.length <= MOST_GLYPHS) {
    return { ...paint, path: firstInCell.map((row) => glyph(x(source[row]), y(target[row]))).join('') };
  }
  const shades = new Uint8Array(counts.length);
  const crowding = Math.min(1, (end - first) / counts.length);
  const lightest = LIGHTEST_SHADE.sparse + crowding * (LIGHTEST_SHADE.crowded - LIGHTEST_SHADE.sparse);
  const gain = (255 - lightest) / Math.log(fullest);
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell]) shades[cell] = lightest + gain * Math.log(counts[cell]);
  }
  const box = { ...area, width: columns * CELL, height: rows * CELL };
  return { shades, columns, box, fill: paint.fill ?? paint.stroke ?? 'ink' };
}

/** Path data for a line through the positions in view. Steps that would add no pixel to their column are left out. */
export function lineThrough({ extent, x, y }: Frame, positions: Positions): string {
  const [first, end] = rowsBetween(positions, extent.source.low, extent.source.high);
  let [path, column, top, bottom] = ['', NaN, 0, 0];
  for (let row = Math.max(0, first - 1); row <= Math.min(end, positions.source.length - 1); row++) {
    const px = x(positions.source[row]);
    const py = y(positions.target[row]);
    if (Math.round(px) !== column) top = bottom = py;
    else if (py > top - 1 && py < bottom + 1) continue;
    column = Math.round(px);
    top = Math.min(top, py);
    bottom = Math.max(bottom, py);
    path += path ? lineTo(px, py) : moveTo(px, py);
  }
  return path;
}

/** The row of the point nearest to a pixel, if one is within `reach` pixels. */
export function nearestPoint(
  frame: Frame,
  positions: Positions,
  [px, py]: readonly [number, number],
  reach: number,
  isDrawn: (row: number) => boolean,
): number | undefined {
  const [first, end] = rowsBetween(
    positions,
    frame.valuesAt(px - reach, 0).source,
    frame.valuesAt(px + reach, 0).source,
  );
  let nearest: number | undefined;
  for (let row = first, least = reach; row < end; row++) {
    const distance = Math.hypot(frame.x(positions.source[row]) - px, frame.y(positions.target[row]) - py);
    if (distance < least && isDrawn(row)) [nearest, least] = [row, distance];
  }
  return nearest;
}
