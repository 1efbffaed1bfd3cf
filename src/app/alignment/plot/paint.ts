import {
  type Colour,
  FONT,
  type Mark,
  type PathMark,
  type Picture,
  rectangle,
  type ShadeMark,
  type TextMark,
} from './picture';
import { PRINT_COLOURS, type Sheet, TITLE } from './sheet';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Palette = (colour: Colour) => string;

const PNG_SCALE = 2;

const CANVAS_FONT = `${FONT.size}px ${FONT.family}`;
const ruler = document.createElement('canvas').getContext('2d');

export function textWidth(text: string): number {
  if (!ruler) return 0;
  ruler.font = CANVAS_FONT;
  return ruler.measureText(text).width;
}

function paintPath(
  context: Context,
  palette: Palette,
  { path, fill, stroke, lineWidth = 1, dash = [], opacity = 1 }: PathMark,
): void {
  const shape = new Path2D(path);
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = palette(fill);
    context.fill(shape);
  }
  if (!stroke) return;
  context.strokeStyle = palette(stroke);
  context.lineWidth = lineWidth;
  context.lineJoin = 'round';
  context.setLineDash([...dash]);
  context.stroke(shape);
}

function paintText(context: Context, palette: Palette, { text, x, y, anchor, upright }: TextMark): void {
  context.translate(x, y);
  if (upright) context.rotate(-Math.PI / 2);
  context.font = CANVAS_FONT;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.textBaseline = 'middle';
  context.fillStyle = palette('ink-muted');
  context.fillText(text, 0, 0);
}

function paintShades(context: Context, palette: Palette, { shades, columns, box, fill, opacity = 1 }: ShadeMark): void {
  const image = new ImageData(columns, shades.length / columns);
  const { data, width, height } = image;
  for (let cell = 0; cell < shades.length; cell++) data[4 * cell + 3] = shades[cell];
  const stencil = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!stencil) return;
  stencil.putImageData(image, 0, 0);
  stencil.globalCompositeOperation = 'source-in';
  stencil.fillStyle = palette(fill);
  stencil.fillRect(0, 0, width, height);
  context.globalAlpha = opacity;
  context.imageSmoothingEnabled = width > box.width || height > box.height;
  context.drawImage(stencil.canvas, box.left, box.top, box.width, box.height);
}

function paintMarks(context: Context, palette: Palette, marks: readonly Mark[]): void {
  for (const mark of marks) {
    context.save();
    if ('path' in mark) paintPath(context, palette, mark);
    else if ('text' in mark) paintText(context, palette, mark);
    else paintShades(context, palette, mark);
    context.restore();
  }
}

export function paintPicture(context: Context, palette: Palette, { area, data, surround }: Picture): void {
  paintMarks(context, palette, surround);
  context.clip(new Path2D(rectangle(area)));
  paintMarks(context, palette, data);
}

export function pngOf({ title, width, height, parts }: Sheet): Promise<Blob> {
  const context = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE).getContext('2d');
  if (!context) throw new Error('The browser has no canvas to draw on.');
  context.scale(PNG_SCALE, PNG_SCALE);
  context.fillStyle = PRINT_COLOURS.surface;
  context.fillRect(0, 0, width, height);
  context.fillStyle = PRINT_COLOURS.ink;
  context.font = `${TITLE.fontWeight} ${TITLE.fontSize}px ${FONT.family}`;
  context.fillText(title, TITLE.x, TITLE.y);
  for (const { top, picture } of parts) {
    context.save();
    context.translate(0, top);
    paintPicture(context, (colour) => PRINT_COLOURS[colour], picture);
    context.restore();
  }
  return context.canvas.convertToBlob();
}
