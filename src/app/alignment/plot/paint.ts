import { tokenValue } from '../../ui/theme';
import { FONT, type Mark, type PathMark, type Picture, rectangle, type ShadeMark, type TextMark } from './picture';

type Context = CanvasRenderingContext2D;

const CANVAS_FONT = `${FONT.size}px ${FONT.family}`;
const ruler = document.createElement('canvas').getContext('2d');

export function textWidth(text: string): number {
  if (!ruler) return 0;
  ruler.font = CANVAS_FONT;
  return ruler.measureText(text).width;
}

function paintPath(context: Context, { path, fill, stroke, lineWidth = 1, dash = [], opacity = 1 }: PathMark): void {
  const shape = new Path2D(path);
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = tokenValue(`--${fill}`);
    context.fill(shape);
  }
  if (!stroke) return;
  context.strokeStyle = tokenValue(`--${stroke}`);
  context.lineWidth = lineWidth;
  context.lineJoin = 'round';
  context.setLineDash([...dash]);
  context.stroke(shape);
}

function paintText(context: Context, { text, x, y, anchor, upright }: TextMark): void {
  context.translate(x, y);
  if (upright) context.rotate(-Math.PI / 2);
  context.font = CANVAS_FONT;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.textBaseline = 'middle';
  context.fillStyle = tokenValue('--ink-muted');
  context.fillText(text, 0, 0);
}

function paintShades(context: Context, { shades, columns, box, fill, opacity = 1 }: ShadeMark): void {
  const image = new ImageData(columns, shades.length / columns);
  const { data, width, height } = image;
  for (let cell = 0; cell < shades.length; cell++) data[4 * cell + 3] = shades[cell];
  const stencil = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!stencil) return;
  stencil.putImageData(image, 0, 0);
  stencil.globalCompositeOperation = 'source-in';
  stencil.fillStyle = tokenValue(`--${fill}`);
  stencil.fillRect(0, 0, width, height);
  context.globalAlpha = opacity;
  context.imageSmoothingEnabled = width > box.width || height > box.height;
  context.drawImage(stencil.canvas, box.left, box.top, box.width, box.height);
}

function paintMarks(context: Context, marks: readonly Mark[]): void {
  for (const mark of marks) {
    context.save();
    if ('path' in mark) paintPath(context, mark);
    else if ('text' in mark) paintText(context, mark);
    else paintShades(context, mark);
    context.restore();
  }
}

/** Draws a picture in the colours of the present theme. */
export function paintPicture(canvas: HTMLCanvasElement, { width, height, area, data, surround }: Picture): void {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  paintMarks(context, surround);
  context.clip(new Path2D(rectangle(area)));
  paintMarks(context, data);
}
