import { Verdict } from '../../../engine/anchors/anchors';
import type { Side, Sides } from '../../../engine/model/sides';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { type Extent, type Frame, type FramedPicture, frameOf, framePicture, type LegendEntry } from '../plot/frame';
import { GLYPHS, lineTo, type Mark, moveTo, rectangle, type Size } from '../plot/picture';
import { constraintsOf, VERDICT_NAMES } from './filter-rules';
import { lineThrough, type Positions, scatter } from './scatter';

export const STAGE_NAMES = {
  both: 'Points and anchors',
  before: 'Before filtering',
  after: 'After filtering',
  segments: 'Paired segments',
};
export type Stage = keyof typeof STAGE_NAMES;

export interface MapOptions {
  readonly stage: Stage;
  /** Points with this verdict stand out. */
  readonly marked?: number;
  /** One word pair's path, to be ringed. */
  readonly ringed?: { readonly label: string; readonly positions: Positions };
  /** The first words of the open pair; -1 on a side that it lacks. */
  readonly cursor?: Sides<number>;
}

const KEYS = {
  point: { label: 'Point', glyph: GLYPHS.dot, paint: { fill: 'ink-muted', opacity: 0.75 } },
  dropped: { label: 'Dropped', glyph: GLYPHS.dot, paint: { fill: 'ink-muted', opacity: 0.6 } },
  anchor: { label: 'Anchor', glyph: GLYPHS.diamond, paint: { fill: 'accent' } },
  path: { label: 'Path', glyph: GLYPHS.line, paint: { stroke: 'accent', lineWidth: 1.25 } },
  segment: { label: 'Paired', glyph: GLYPHS.box, paint: { stroke: 'ink' } },
  slope: { label: 'Slope limit', glyph: GLYPHS.line, paint: { stroke: 'ink-muted', dash: [4, 3] } },
  source: { label: 'Only in source', glyph: GLYPHS.column, paint: { fill: 'source', opacity: 0.18 } },
  target: { label: 'Only in translation', glyph: GLYPHS.row, paint: { fill: 'target', opacity: 0.18 } },
} satisfies Record<string, LegendEntry>;

const AXIS_LABELS = { source: 'Position in the source (words)', target: 'Position in the translation (words)' };
/** Thinner stretches without a counterpart would only tint the whole plot; they appear on zooming in. */
const THINNEST_BAND = 1;

interface Layer {
  readonly key: LegendEntry;
  readonly draw: (frame: Frame) => Mark;
}

const pathLayer = (key: LegendEntry, path: (frame: Frame) => string): Layer => ({
  key,
  draw: (frame) => ({ ...key.paint, path: path(frame) }),
});

function bands({ area, extent, x, y }: Frame, map: AlignmentMap, side: Side): string {
  const { low, high } = extent[side];
  return map.unpaired[side]
    .filter(({ start, end }) => end > low && start < high)
    .map(({ start, end }) =>
      side === 'source'
        ? { ...area, left: x(start), width: x(end) - x(start) }
        : { ...area, top: y(end), height: y(start) - y(end) },
    )
    .filter(({ width, height }) => Math.min(width, height) >= THINNEST_BAND)
    .map(rectangle)
    .join('');
}

function segmentBoxes({ extent, x, y }: Frame, { segments: { source, target } }: AlignmentMap): string {
  let [path, lastLeft, lastTop] = ['', -Infinity, 0];
  for (let row = 0; row < source.start.length && source.start[row] < extent.source.high; row++) {
    const [left, top] = [x(source.start[row]), y(target.end[row])];
    if (source.end[row] < extent.source.low || Math.abs(left - lastLeft) + Math.abs(top - lastTop) < 1) continue;
    path += rectangle({ left, top, width: x(source.end[row]) - left, height: y(target.start[row]) - top });
    [lastLeft, lastTop] = [left, top];
  }
  return path;
}

const slopeLimits = ({ x, y }: Frame, size: Sides<number>, slope: number) =>
  [slope, -slope]
    .map((shift) => moveTo(x(0), y(shift * size.target)) + lineTo(x(size.source), y((1 + shift) * size.target)))
    .join('');

function crosshair({ area, x, y }: Frame, { source, target }: Sides<number>): Mark {
  const upright = source < 0 ? '' : `${moveTo(x(source), area.top)}v${area.height}`;
  const level = target < 0 ? '' : `${moveTo(area.left, y(target))}h${area.width}`;
  return { path: upright + level, stroke: 'ink', dash: [1, 3] };
}

function layersOf(map: AlignmentMap, { stage, marked, ringed }: MapOptions): Layer[] {
  const { points, verdicts } = map;
  const pointLayer = (key: LegendEntry, isDrawn?: (row: number) => boolean, positions: Positions = points): Layer => ({
    key,
    draw: (frame) => scatter(frame, positions, key, isDrawn),
  });
  const unpaired = (['source', 'target'] as const).map((side) =>
    pathLayer(KEYS[side], (frame) => bands(frame, map, side)),
  );
  const anchors = [
    pathLayer(KEYS.path, (frame) => map.paths.map((path) => lineThrough(frame, path)).join('')),
    pointLayer(KEYS.anchor, (row) => verdicts[row] === Verdict.Kept),
  ];
  const layers = {
    before: [pointLayer(KEYS.point)],
    both: [...unpaired, pointLayer(KEYS.dropped, (row) => verdicts[row] !== Verdict.Kept), ...anchors],
    after: anchors,
    segments: [...unpaired, pathLayer(KEYS.segment, (frame) => segmentBoxes(frame, map))],
  }[stage];

  const { slope } = constraintsOf(map.settings, map.size);
  const hasConstraints = map.settings.preset === 'fung-mckeown';
  if (hasConstraints && slope !== null && stage === 'both') {
    layers.push(pathLayer(KEYS.slope, (frame) => slopeLimits(frame, map.size, slope)));
  }
  if (hasConstraints && marked !== undefined) {
    const key = { label: VERDICT_NAMES[marked], glyph: GLYPHS.cross, paint: { stroke: 'ink' } } as const;
    layers.push(pointLayer(key, (row) => verdicts[row] === marked));
  }
  if (ringed) {
    const key = { label: ringed.label, glyph: GLYPHS.ring, paint: { stroke: 'ink', lineWidth: 1.25 } } as const;
    layers.push(pointLayer(key, undefined, ringed.positions));
  }
  return layers;
}

/** Source against target position: Fung and McKeown's figure 6. Each layer has its own shape, so none needs colour. */
export function mapPicture(map: AlignmentMap, options: MapOptions, extent: Extent, size: Size): FramedPicture {
  const layers = layersOf(map, options);
  const frame = frameOf(size, extent, AXIS_LABELS, layers.map(({ key }) => key).reverse());
  const data = size.width > 0 ? layers.map(({ draw }) => draw(frame)) : [];
  if (options.cursor) data.push(crosshair(frame, options.cursor));
  return framePicture(size, frame, data);
}

/** Whether a stage draws a point, so that it can be hovered. */
export const showsPoint = ({ verdicts }: AlignmentMap, { stage, marked }: MapOptions, row: number): boolean =>
  stage === 'both' ||
  stage === 'before' ||
  verdicts[row] === marked ||
  (stage === 'after' && verdicts[row] === Verdict.Kept);
