import { create } from 'zustand';
import { mapSides, type Sides } from '../../../engine/model/sides';
import { useProject } from '../../project/project';
import { type Extent, lengthOf } from '../plot/frame';

/** The square of the plot that is in view, in shares of each text. */
export interface Zoom extends Sides<number> {
  /** Its side; `source` and `target` are its lower left corner. */
  readonly share: number;
}

export const WHOLE: Zoom = { source: 0, target: 0, share: 1 };

/** Every plot of the two texts shows the same square, so that a spot can be followed from one view to the next. */
export const useZoom = create<Zoom>(() => WHOLE);

export const changeZoom = (change: (zoom: Zoom) => Zoom): void => useZoom.setState(change);

useProject.subscribe(({ documents }, before) => {
  if (documents !== before.documents) useZoom.setState(WHOLE);
});

/** Zooming in stops with this many words of the source in view. */
const FEWEST_WORDS = 40;

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

export const extentOf = (zoom: Zoom, size: Sides<number>): Extent =>
  mapSides(size, (words, side) => ({ low: zoom[side] * words, high: (zoom[side] + zoom.share) * words }));

/** Moves the view by shares of itself. It never leaves the texts. */
export const pan = (zoom: Zoom, by: Sides<number>): Zoom => ({
  ...mapSides(zoom, (low, side) => clamp(low + by[side] * zoom.share, 0, 1 - zoom.share)),
  share: zoom.share,
});

/** Magnifies the view, and keeps the spot `about` (in words) where it is on the screen. */
export function magnify(zoom: Zoom, factor: number, about: Sides<number>, size: Sides<number>): Zoom {
  const share = Math.min(1, Math.max(zoom.share / factor, FEWEST_WORDS / size.source));
  const corner = mapSides(extentOf(zoom, size), (interval, side) => {
    const along = (about[side] - interval.low) / lengthOf(interval);
    return clamp(about[side] / size[side] - along * share, 0, 1 - share);
  });
  return { ...corner, share };
}
