import { recencyVector } from '../../../engine/anchors/recency';
import { mapSides, type Side, type Sides } from '../../../engine/model/sides';
import type { WordSignals } from '../../../jobs/session/alignment/word-signals';
import { type Frame, type FramedPicture, frameOf, type Interval, framePicture, type LegendEntry } from '../plot/frame';
import { GLYPHS, lineTo, moveTo, type Paint, type Size } from '../plot/picture';

/** A plot on which each step of the warping path has a spot, so that all of them can point at the same step. */
export interface StepPlot {
  readonly label: string;
  readonly draw: (size: Size) => FramedPicture;
  readonly spots: readonly Spot[];
}

/** Across and up, in the plot's own units. */
type Spot = readonly [number, number];

const LINES: Sides<Paint> = {
  source: { stroke: 'source', lineWidth: 1.5 },
  target: { stroke: 'target', lineWidth: 1.5, dash: [4, 2] },
};
const PATH: Paint = { stroke: 'accent', lineWidth: 2.5 };
const HEADROOM = 1.06;
/** With more occurrences, their dots would hide the line. */
const MOST_DOTS = 100;
const TEXT_NAMES = { source: 'the source', target: 'the translation' };

const polyline = ({ x, y }: Frame, spots: readonly Spot[]) =>
  spots.map(([across, up], k) => (k ? lineTo : moveTo)(x(across), y(up))).join('');

const keyOf = ({ words }: WordSignals, side: Side): LegendEntry => ({
  label: words[side],
  glyph: GLYPHS.line,
  paint: LINES[side],
});

/** The translation's gaps are scaled to the source's length, as they are before they are compared. */
const scaledGaps = ({ positions, size }: WordSignals) =>
  mapSides(positions, (places, side) => recencyVector(places).map((gap) => (gap * size.source) / size[side]));

/** The scale on which the preset compares gaps, high enough for both words. */
function gapAxis(signals: WordSignals, side: Side): { interval: Interval; label: string } {
  const { isLogarithmic, size } = signals;
  const { source, target } = scaledGaps(signals);
  const highest = (Math.max(10, ...source, ...target) * size[side]) / size.source;
  return isLogarithmic
    ? { interval: { low: 1, high: highest ** HEADROOM, isLogarithmic }, label: 'Gap (words, log)' }
    : { interval: { low: 0, high: highest * HEADROOM }, label: 'Gap (words)' };
}

/** One word's recency signal: Fung and McKeown's figure 4. Both words' plots have the same scale. */
export function signalPlot(signals: WordSignals, side: Side): StepPlot {
  const { positions, size: lengths, shownShare, path, words } = signals;
  const spots = Array.from(recencyVector(positions[side]), (gap, k): Spot => [positions[side][k + 1], gap]);
  const axis = gapAxis(signals, side);
  const extent = { source: { low: 0, high: shownShare * lengths[side] }, target: axis.interval };
  const labels = { source: `Position in ${TEXT_NAMES[side]} (words)`, target: axis.label };
  const occurrence = { label: 'Occurrence', glyph: GLYPHS.tick, paint: { stroke: 'ink' } } as const;
  return {
    label: `Recency signal of ${words[side]}`,
    spots: path.map((step) => spots[step[side === 'source' ? 0 : 1]]),
    draw(size) {
      const frame = frameOf(size, extent, labels, [keyOf(signals, side), occurrence]);
      const { x, y } = frame;
      const dots = spots.length > MOST_DOTS ? [] : spots.map(([across, up]) => GLYPHS.dot(x(across), y(up)));
      return framePicture(size, frame, [
        { ...occurrence.paint, path: Array.from(positions[side], (at) => GLYPHS.tick(x(at), y(0))).join('') },
        { ...LINES[side], path: polyline(frame, spots) },
        { fill: side, stroke: side, path: dots.join('') },
      ]);
    },
  };
}

/** Both signals in one plot: gap by gap, or stretched so that the gaps which the path matches stand together. */
export function overlayPlot(signals: WordSignals, when: 'before' | 'after'): StepPlot {
  const { path } = signals;
  const gaps = scaledGaps(signals);
  const lines = mapSides({ source: 0, target: 1 }, (column, side) =>
    path.map((step, k): Spot => [1 + (when === 'after' ? k : step[column]), gaps[side][step[column]]]),
  );
  const axis = gapAxis(signals, 'source');
  const extent = { source: { low: 0, high: path.length + 1 }, target: axis.interval };
  const across = when === 'after' ? 'After warping: step along the path' : 'Before warping: gaps in order';
  return {
    label: `Both signals ${when} warping`,
    spots: lines.source,
    draw(size) {
      const keys = [keyOf(signals, 'source'), keyOf(signals, 'target')];
      const frame = frameOf(size, extent, { source: across, target: axis.label }, keys);
      const marks = mapSides(lines, (spots, side) => ({ ...LINES[side], path: polyline(frame, spots) }));
      return framePicture(size, frame, Object.values(marks));
    },
  };
}

/** The warping path over the cost grid: Fung and McKeown's figure 5. */
export function gridPlot({ positions, path, grid, words }: WordSignals): StepPlot {
  const spots = path.map(([source, target]): Spot => [source + 1, target + 1]);
  const extent = mapSides(positions, ({ length }) => ({ low: 0.5, high: length - 0.5 }));
  const labels = mapSides(words, (word) => `Gaps of “${word}”, in order`);
  const keys: LegendEntry[] = [
    { label: 'DTW path', glyph: GLYPHS.line, paint: PATH },
    { label: 'Like gaps (cheap)', glyph: GLYPHS.box, paint: { fill: 'ink-muted', opacity: 0.7 } },
    { label: 'Unlike (costly)', glyph: GLYPHS.box, paint: { stroke: 'line-strong' } },
  ];
  return {
    label: 'DTW path over the cost grid',
    spots,
    draw(size) {
      const frame = frameOf(size, extent, labels, keys);
      const line = polyline(frame, spots);
      return framePicture(size, frame, [
        { ...grid, box: frame.area, fill: 'ink-muted', opacity: 0.7 },
        { path: line, stroke: 'surface', lineWidth: 5 },
        { ...PATH, path: line },
      ]);
    },
  };
}
