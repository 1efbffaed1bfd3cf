import { type MouseEvent, useMemo, useRef } from 'react';
import { pixelOf, PlotCanvas, PlotRing, useSize } from '../plot/PlotCanvas';
import type { StepPlot } from './signal-pictures';

interface StepFigureProps {
  readonly plot: StepPlot;
  /** The step of the path to ring. */
  readonly step: number | undefined;
  readonly onStep: (step: number) => void;
  readonly onOpen: (step: number) => void;
}

export function StepFigure({ plot, step, onStep, onOpen }: StepFigureProps) {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const picture = useMemo(() => plot.draw(size), [plot, size]);
  const pixels = plot.spots.map(([across, up]) => ({ x: picture.frame.x(across), y: picture.frame.y(up) }));

  function stepNear(event: MouseEvent): number {
    const [x, y] = pixelOf(event, event.currentTarget);
    const distances = pixels.map((pixel) => Math.hypot(pixel.x - x, pixel.y - y));
    return distances.indexOf(Math.min(...distances));
  }

  return (
    <div
      ref={element}
      className="plot"
      role="img"
      aria-label={plot.label}
      onPointerMove={(event) => onStep(stepNear(event))}
      onClick={(event) => onOpen(stepNear(event))}
    >
      <PlotCanvas picture={picture} />
      {step !== undefined && <PlotRing {...pixels[step]} />}
    </div>
  );
}
