import { type KeyboardEvent, type PointerEvent, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import type { Sides } from '../../../engine/model/sides';
import { type Frame, isInside } from '../plot/frame';
import { pixelOf } from '../plot/PlotCanvas';
import { changeZoom, pan, WHOLE } from './zoom';

type Pixel = readonly [number, number];

interface Gestures {
  readonly frame: Frame;
  readonly zoomBy: (factor: number, about?: Sides<number>) => void;
  /** Null when the pointer leaves the plot or drags it. */
  readonly hover: (pixel: Pixel | null) => void;
  readonly step: (direction: 1 | -1) => void;
  /** Without a pixel when Enter was pressed. */
  readonly open: (pixel?: Pixel) => void;
}

export const ZOOM_STEP = 2;
const PAN_STEP = 0.2;
/** A press that moves fewer pixels is a click. */
const LEAST_DRAG = 4;
const WHEEL_PIXELS_TO_DOUBLE = 200;
const PIXELS_IN_A_LINE = 30;

/** Handlers for the plot's element: the wheel zooms, dragging pans, and keys do both. */
export function useMapGestures(element: RefObject<HTMLElement | null>, gestures: Gestures) {
  const { frame, zoomBy, hover, step, open } = gestures;
  const press = useRef<{ pixel: Pixel; isDrag: boolean }>(null);

  // React listens to the wheel passively, and so cannot keep the page from scrolling.
  const onWheel = useEffectEvent((event: WheelEvent, plot: Element) => {
    const pixel = pixelOf(event, plot);
    if (!isInside(frame.area, ...pixel)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_IN_A_LINE);
    zoomBy(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), frame.valuesAt(...pixel));
  });
  useEffect(() => {
    const [plot, listening] = [element.current, new AbortController()];
    plot?.addEventListener('wheel', (event) => onWheel(event, plot), { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [element]);

  const panBy = (source: number, target: number) => changeZoom((zoom) => pan(zoom, { source, target }));
  const keys: Readonly<Record<string, (() => void) | undefined>> = {
    ArrowLeft: () => panBy(-PAN_STEP, 0),
    ArrowRight: () => panBy(PAN_STEP, 0),
    ArrowDown: () => panBy(0, -PAN_STEP),
    ArrowUp: () => panBy(0, PAN_STEP),
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
    '0': () => changeZoom(() => WHOLE),
    '.': () => step(1),
    ',': () => step(-1),
    Enter: () => open(),
    Escape: () => hover(null),
  };

  return {
    onKeyDown(event: KeyboardEvent) {
      const action = keys[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    },
    onPointerDown(event: PointerEvent) {
      const pixel = pixelOf(event, event.currentTarget);
      if (event.button !== 0 || !isInside(frame.area, ...pixel)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { pixel, isDrag: false };
    },
    onPointerMove(event: PointerEvent) {
      const pixel = pixelOf(event, event.currentTarget);
      if (!press.current) return hover(isInside(frame.area, ...pixel) ? pixel : null);
      const [dx, dy] = [pixel[0] - press.current.pixel[0], pixel[1] - press.current.pixel[1]];
      if (!press.current.isDrag && Math.hypot(dx, dy) < LEAST_DRAG) return;
      press.current = { pixel, isDrag: true };
      hover(null);
      panBy(-dx / frame.area.width, dy / frame.area.height);
    },
    onPointerUp() {
      if (press.current && !press.current.isDrag) open(press.current.pixel);
      press.current = null;
    },
    onPointerCancel: () => void (press.current = null),
    onPointerLeave: () => hover(null),
    onBlur: () => hover(null),
  };
}
