import type { Sides } from '../../../engine/model/sides';
import { formatNumber } from '../../ui/format';
import { textWidth } from './paint';
import {
  type Box,
  type Glyph,
  lineTo,
  type Mark,
  moveTo,
  type Paint,
  type Picture,
  rectangle,
  type Size,
} from './picture';

export interface Interval {
  readonly low: number;
  readonly high: number;
  /** Such an axis starts at 1 or above, and shows lower values at its start. */
  readonly isLogarithmic?: boolean;
}

/** What a plot has in view. The source runs to the right and the target upwards. */
export type Extent = Sides<Interval>;

export interface LegendEntry {
  readonly label: string;
  readonly glyph: Glyph;
  readonly paint: Paint;
}

/** Axes and a legend, and the way between values and pixels inside them. */
export interface Frame {
  readonly area: Box;
  readonly extent: Extent;
  readonly marks: readonly Mark[];
  readonly x: (source: number) => number;
  readonly y: (target: number) => number;
  readonly valuesAt: (x: number, y: number) => Sides<number>;
}

const MARGIN = { left: 76, right: 24, top: 6, bottom: 42 };
const LEGEND = { rowHeight: 18, glyphWidth: 18, gap: 14 };
const MOST_TICKS = 12;
const PIXELS_BETWEEN_TICKS = { source: 70, target: 22 };

export const lengthOf = ({ low, high }: Interval): number => high - low;

/** About `most` round values or fewer: multiples of 1, 2 or 5 times a power of ten, or those powers themselves. */
function ticksIn({ low, high, isLogarithmic }: Interval, most: number): number[] {
  if (isLogarithmic) return ticksIn({ low: Math.log10(low), high: Math.log10(high) }, most).map((power) => 10 ** power);
  const least = Math.max(1, (high - low) / Math.max(1, Math.min(most, MOST_TICKS)));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

/** From an axis's values to pixels, and back. */
function scaleOf({ low, high, isLogarithmic }: Interval, start: number, length: number) {
  if (isLogarithmic) {
    const perPixel = Math.log(high / low) / length;
    return {
      toPixel: (value: number) => start + Math.log(Math.max(1, value / low)) / perPixel,
      toValue: (pixel: number) => low * Math.exp((pixel - start) * perPixel),
    };
  }
  const pixels = length / (high - low);
  return {
    toPixel: (value: number) => start + (value - low) * pixels,
    toValue: (pixel: number) => low + (pixel - start) / pixels,
  };
}

function layOutLegend(entries: readonly LegendEntry[], width: number): { marks: Mark[]; bottom: number } {
  const start = 26;
  let [x, y] = [start, MARGIN.top + LEGEND.rowHeight / 2];
  const marks = entries.flatMap(({ label, glyph, paint }): Mark[] => {
    const needed = LEGEND.glyphWidth + textWidth(label);
    if (x > start && x + needed > width) [x, y] = [start, y + LEGEND.rowHeight];
    const left = x;
    x += needed + LEGEND.gap;
    return [
      { ...paint, path: glyph(left + 7, y) },
      { text: label, x: left + LEGEND.glyphWidth, y, anchor: 'start' },
    ];
  });
  return { marks, bottom: y + LEGEND.rowHeight };
}

export function frameOf(size: Size, extent: Extent, labels: Sides<string>, entries: readonly LegendEntry[]): Frame {
  const legend = layOutLegend(entries, size.width);
  const [left, top] = [MARGIN.left, legend.bottom];
  const width = Math.max(1, size.width - left - MARGIN.right);
  const height = Math.max(1, size.height - top - MARGIN.bottom);
  const [area, bottom] = [{ left, top, width, height }, top + height];
  const [across, up] = [scaleOf(extent.source, left, width), scaleOf(extent.target, bottom, -height)];
  const [x, y] = [across.toPixel, up.toPixel];

  const marks: Mark[] = [
    ...legend.marks,
    { path: rectangle(area), stroke: 'line-strong' },
    ...ticksIn(extent.source, width / PIXELS_BETWEEN_TICKS.source).flatMap((tick): Mark[] => [
      { path: moveTo(x(tick), bottom) + lineTo(x(tick), bottom + 4), stroke: 'line-strong' },
      { text: formatNumber(tick), x: x(tick), y: bottom + 13, anchor: 'middle' },
    ]),
    ...ticksIn(extent.target, height / PIXELS_BETWEEN_TICKS.target).flatMap((tick): Mark[] => [
      { path: moveTo(left - 4, y(tick)) + lineTo(left, y(tick)), stroke: 'line-strong' },
      { text: formatNumber(tick), x: left - 7, y: y(tick), anchor: 'end' },
    ]),
    { text: labels.source, x: left + width / 2, y: bottom + 31, anchor: 'middle' },
    { text: labels.target, x: 12, y: top + height / 2, anchor: 'middle', upright: true },
  ];
  const valuesAt = (px: number, py: number) => ({ source: across.toValue(px), target: up.toValue(py) });
  return { area, extent, marks, x, y, valuesAt };
}

export interface FramedPicture extends Picture {
  readonly frame: Frame;
}

export const framePicture = (size: Size, frame: Frame, data: readonly Mark[]): FramedPicture => ({
  ...size,
  frame,
  area: frame.area,
  data,
  surround: frame.marks,
});

export const isInside = ({ left, top, width, height }: Box, x: number, y: number): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;
