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

/** The room that a plot has, kept up to date. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      startTransition(() => setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) })),
    );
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
    // Setting a canvas's size also clears it.
    context.canvas.width = Math.round(picture.width * devicePixelRatio);
    context.canvas.height = Math.round(picture.height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    paintPicture(context, (colour) => tokenValue(`--${colour}`), picture);
  }, [picture, theme]);
  return <canvas ref={canvas} style={{ width: picture.width, height: picture.height }} />;
}

export function pixelOf(
  { clientX, clientY }: { clientX: number; clientY: number },
  element: Element,
): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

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
    ...(x < width / 2 ? { left: x + TIP_DISTANCE } : { right: width - x + TIP_DISTANCE }),
    ...(y < height / 2 ? { top: y + TIP_DISTANCE } : { bottom: height - y + TIP_DISTANCE }),
  };
  return (
    <>
      <span className="plot-ring" style={{ left: x, top: y }} />
      <div className="plot-tip" style={place}>
        {children}
      </div>
    </>
  );
}
