import {
  type CSSProperties,
  type ReactNode,
  type RefObject,
  startTransition,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { tokenValue, useTheme } from '../../ui/theme';
import { paintPicture } from './paint';
import type { Picture, Size } from './picture';

const USUAL_FONT_SIZE = 16;

/** CSS pixels to one of a picture's own. Plots grow with the page's type, as they must on a projector. */
const plotScale = () => parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_FONT_SIZE;

/** A length in a picture's own pixels, for CSS. */
const scaled = (length: number) => `${length / USUAL_FONT_SIZE}rem`;

/** The room that a plot has in its own pixels, kept up to date. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [contentRect.width, contentRect.height].map((length) => Math.floor(length / plotScale()));
      startTransition(() => setSize({ width, height }));
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

export function PlotCanvas({ picture }: { readonly picture: Picture }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const scale = plotScale() * devicePixelRatio;
    // Setting a canvas's size also clears it.
    context.canvas.width = Math.round(picture.width * scale);
    context.canvas.height = Math.round(picture.height * scale);
    context.scale(scale, scale);
    paintPicture(context, (colour) => tokenValue(`--${colour}`), picture);
  }, [picture, theme]);
  return <canvas ref={canvas} style={{ width: scaled(picture.width), height: scaled(picture.height) }} />;
}

export function pixelOf(
  { clientX, clientY }: { clientX: number; clientY: number },
  element: Element,
): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  const scale = plotScale();
  return [(clientX - left) / scale, (clientY - top) / scale];
}

export const PlotRing = ({ x, y }: { readonly x: number; readonly y: number }) => (
  <span className="plot-ring" style={{ left: scaled(x), top: scaled(y) }} />
);

interface TipProps {
  readonly x: number;
  readonly y: number;
  readonly size: Size;
  readonly children: ReactNode;
}

const TIP_DISTANCE = 12;

/** A ring around a spot in a plot, and a note beside it on the side that has more room. */
export function PlotTip({ x, y, size: { width, height }, children }: TipProps) {
  const place: CSSProperties = {
    ...(x < width / 2 ? { left: scaled(x + TIP_DISTANCE) } : { right: scaled(width - x + TIP_DISTANCE) }),
    ...(y < height / 2 ? { top: scaled(y + TIP_DISTANCE) } : { bottom: scaled(height - y + TIP_DISTANCE) }),
  };
  return (
    <>
      <PlotRing x={x} y={y} />
      <div className="plot-tip" style={place}>
        {children}
      </div>
    </>
  );
}
