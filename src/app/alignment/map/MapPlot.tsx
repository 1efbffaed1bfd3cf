import { type ReactNode, useMemo, useRef, useState } from 'react';
import { mapSides, type Side, type Sides } from '../../../engine/model/sides';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { useView } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { Text } from '../../ui/Text';
import { openPassage } from '../params';
import { isInside, lengthOf } from '../plot/frame';
import { PlotCanvas, PlotTip, useSize } from '../plot/PlotCanvas';
import { SaveMenu } from '../plot/SaveMenu';
import { originOf, reasonFor } from './filter-rules';
import { type MapOptions, mapPicture, showsPoint } from './map-picture';
import { nearestPoint, rowsBetween } from './scatter';
import { useMapGestures, ZOOM_STEP } from './use-map-gestures';
import { changeZoom, extentOf, magnify, useZoom, WHOLE } from './zoom';

const HOVER_REACH = 10;
const KEYS_HELP = 'Plus and minus zoom, arrows pan, comma and full stop step through the points, Enter opens one.';

const tokensOf = ({ points }: AlignmentMap, row: number) => mapSides(points, (tokens) => tokens[row]);

function PointNote({ map, row }: { readonly map: AlignmentMap; readonly row: number }) {
  const { data: words, busy } = useView((views) => views.alignment.wordsAt(tokensOf(map, row)), [map, row]);
  return (
    <>
      <strong className="reading" style={{ visibility: busy ? 'hidden' : undefined }}>
        <Text side="source">{words?.source ?? ''}</Text> ↔ <Text side="target">{words?.target ?? ''}</Text>
      </strong>
      <p>{reasonFor(map, row)}</p>
      <p className="muted small">{originOf(map, row)}. Click to read.</p>
    </>
  );
}

interface MapPlotProps {
  readonly title: string;
  readonly map: AlignmentMap;
  /** The same object for as long as nothing in it changes. */
  readonly options: MapOptions;
  /** Stands at the start of the toolbar. */
  readonly children: ReactNode;
}

export function MapPlot({ title, map, options, children }: MapPlotProps) {
  const zoom = useZoom();
  const plot = useRef<HTMLDivElement>(null);
  const size = useSize(plot);
  const picture = useMemo(() => mapPicture(map, options, extentOf(zoom, map.size), size), [map, options, zoom, size]);
  const { frame } = picture;
  const [pointed, setPointed] = useState<number>();

  const pixelOfPoint = (row: number) => [frame.x(map.points.source[row]), frame.y(map.points.target[row])] as const;
  const isInView = (row: number) => showsPoint(map, options, row) && isInside(frame.area, ...pixelOfPoint(row));
  const pointAt = (pixel: readonly [number, number]) => nearestPoint(frame, map.points, pixel, HOVER_REACH, isInView);
  const current = pointed !== undefined && isInView(pointed) ? pointed : undefined;

  /** The middle of a plot is often empty, so buttons and keys zoom towards something that can be seen. */
  function centreOfInterest(): Sides<number> {
    if (current !== undefined) return tokensOf(map, current);
    const { cursor } = options;
    if (cursor && cursor.source > 0 && isInside(frame.area, frame.x(cursor.source), frame.y(cursor.target)))
      return cursor;
    const middle = mapSides(frame.extent, (interval) => interval.low + lengthOf(interval) / 2);
    const { source, target } = map.segments;
    const row = source.end.findIndex((end) => end > middle.source);
    const paired = { source: source.start[row], target: target.start[row] };
    return isInside(frame.area, frame.x(paired.source), frame.y(paired.target)) ? paired : middle;
  }

  function zoomBy(factor: number, about = centreOfInterest()) {
    changeZoom((before) => magnify(before, factor, about, map.size));
  }

  const handlers = useMapGestures(plot, {
    frame,
    zoomBy,
    hover: (pixel) => setPointed(pixel ? pointAt(pixel) : undefined),
    step(direction) {
      const [first, end] = rowsBetween(map.points, frame.extent.source.low, frame.extent.source.high);
      let row = (current ?? (direction > 0 ? first - 1 : end)) + direction;
      while (row >= first && row < end && !isInView(row)) row += direction;
      if (row >= first && row < end) setPointed(row);
    },
    open(pixel) {
      const row = pixel ? pointAt(pixel) : current;
      if (row !== undefined) return void openPassage('source', map.points.source[row]);
      const spot = pixel ? frame.valuesAt(...pixel) : centreOfInterest();
      const isUnpaired = (side: Side) =>
        map.unpaired[side].some(({ start, end }) => start <= spot[side] && spot[side] < end);
      const side = isUnpaired('target') && !isUnpaired('source') ? 'target' : 'source';
      void openPassage(side, Math.min(map.size[side] - 1, Math.floor(spot[side])));
    },
  });
  const tip = current === undefined ? undefined : pixelOfPoint(current);

  return (
    <section className="pane grow alignment-map" aria-label={title}>
      <div className="toolbar">
        <div className="row grow">{children}</div>
        <div className="row alignment-zoom">
          <Button variant="quiet" aria-label="Zoom in" title="Zoom in (+)" onClick={() => zoomBy(ZOOM_STEP)}>
            +
          </Button>
          <Button variant="quiet" aria-label="Zoom out" title="Zoom out (−)" onClick={() => zoomBy(1 / ZOOM_STEP)}>
            −
          </Button>
          <Button variant="quiet" title="Show the whole texts (0)" onClick={() => changeZoom(() => WHOLE)}>
            Fit
          </Button>
        </div>
        <SaveMenu
          title={title}
          plots={[(size) => mapPicture(map, { ...options, cursor: undefined }, frame.extent, size)]}
        />
      </div>
      <div
        ref={plot}
        className="plot"
        role="application"
        aria-label={`${title}. ${KEYS_HELP}`}
        tabIndex={0}
        data-plot-drawn={size.width > 0 || undefined}
        {...handlers}
      >
        <PlotCanvas picture={picture} />
        <div aria-live="polite">
          {tip && current !== undefined && (
            <PlotTip x={tip[0]} y={tip[1]} size={size}>
              <PointNote map={map} row={current} />
            </PlotTip>
          )}
        </div>
      </div>
    </section>
  );
}
