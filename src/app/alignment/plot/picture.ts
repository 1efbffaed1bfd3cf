/** A colour token without its dashes. The screen and a saved file give each its own value. */
export type Colour = 'surface' | 'ink' | 'ink-muted' | 'line-strong' | 'accent' | 'source' | 'target';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly lineWidth?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface PathMark extends Paint {
  /** SVG path data, which a canvas reads too. */
  readonly path: string;
}

export interface TextMark {
  readonly text: string;
  readonly x: number;
  /** Of the middle of the line. */
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly upright?: boolean;
}

/** A grid of cells in one colour, for more points than could be drawn one by one. */
export interface ShadeMark {
  /** Opacities from 0 to 255, row by row from the top. */
  readonly shades: Uint8Array;
  readonly columns: number;
  readonly box: Box;
  readonly fill: Colour;
  readonly opacity?: number;
}

export type Mark = PathMark | TextMark | ShadeMark;

/** A plot as plain data in CSS pixels, so that the canvas and a saved SVG show the same thing. */
export interface Picture extends Size {
  readonly area: Box;
  /** Clipped to the area. */
  readonly data: readonly Mark[];
  readonly surround: readonly Mark[];
}

export const FONT = { size: 12, family: 'system-ui, Helvetica, Arial, sans-serif' };

const short = (value: number) => Math.round(value * 10) / 10;

export const moveTo = (x: number, y: number): string => `M${short(x)} ${short(y)}`;

export const lineTo = (x: number, y: number): string => `L${short(x)} ${short(y)}`;

export const rectangle = ({ left, top, width, height }: Box): string =>
  `${moveTo(left, top)}h${short(width)}v${short(height)}h${short(-width)}z`;

/** A small shape around a point. */
export type Glyph = (x: number, y: number) => string;

const circle =
  (radius: number): Glyph =>
  (x, y) =>
    `${moveTo(x - radius, y)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const GLYPHS = {
  dot: circle(1.5),
  ring: circle(5),
  diamond: (x, y) => `${moveTo(x, y - 3)}l3 3l-3 3l-3 -3z`,
  cross: (x, y) => `${moveTo(x - 3, y - 3)}l6 6m0 -6l-6 6`,
  tick: (x, y) => `${moveTo(x, y - 5)}v10`,
  line: (x, y) => `${moveTo(x - 7, y + 3)}l14 -6`,
  box: (x, y) => rectangle({ left: x - 5, top: y - 5, width: 10, height: 10 }),
  column: (x, y) => rectangle({ left: x - 3, top: y - 7, width: 6, height: 14 }),
  row: (x, y) => rectangle({ left: x - 7, top: y - 3, width: 14, height: 6 }),
} satisfies Record<string, Glyph>;
