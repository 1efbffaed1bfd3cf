import { actualTextOf, boundsOf, isBoldFont, objectsOf } from './objects';
import { floatsOut, type Pdfium } from './pdfium';

/** A letter, a ligature or a syllable where the file draws it. In points, with y running upwards. */
export interface DrawnGlyph {
  text: string;
  x: number;
  y: number;
  /** Along the line. */
  width: number;
  /** Of the font: one em. */
  readonly size: number;
  readonly isBold: boolean;
  /** In whole degrees, anticlockwise from running to the right. */
  angle: number;
  /** PDFium, which knows how wide the font's space is, sees one before this glyph. */
  readonly isSpaced: boolean;
  /** Its text is the file's ActualText, and so in logical order. */
  readonly isSpelledOut: boolean;
}

export interface DrawnText {
  readonly glyphs: DrawnGlyph[];
  /** How many glyphs have a font that does not say which letter they are. */
  readonly unknown: number;
}

const SPACE = 0x20;
/** What PDFium puts for a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;
/** Of a glyph with ActualText only the ink is known, and its advance is about this many ems more. */
const SIDE_BEARING = 0.08;
/** For a font that gives no widths, in ems. */
const USUAL_WIDTH = 0.5;
/** Characters of a vertical line lie this many ems apart. Horizontal lines lie further apart. */
const VERTICAL_STEP = { min: 0.8, max: 1.12 };
/** Where a Chinese or Japanese character's baseline lies below the top of its square, in ems. */
const ASCENT = 0.88;

const SQUARE = /^[\u2e80-\ud7ff\uf900-\ufaff\ufe10-\ufe4f\uff00-\uff60\u{20000}-\u{3ffff}]/u;

/** Fonts draw a tab and a no-break space with the space's glyph, and may name it as any of them. */
const asSpace = (code: number) => (code === 0x09 || code === 0xa0 ? SPACE : code);

/** Symbol fonts use the top of the private area for bullets, which are no loss. */
const isNoLetter = (code: number) => code < SPACE || code === 0xfffd || (code >= 0xe000 && code < 0xf000);

/** What the glyphs of one text object share. */
function styleOf(pdfium: Pdfium, textPage: number, index: number) {
  pdfium.c.FPDFText_GetMatrix(textPage, index, pdfium.out);
  const [a, b, c, d] = floatsOut(pdfium, 4);
  const [fontSize, stretch] = [pdfium.c.FPDFText_GetFontSize(textPage, index), Math.hypot(a, b) || 1];
  const [cos, sin] = [a, b].map((part) => (Math.sign(fontSize) * part) / stretch);
  const angle = (Math.round((Math.atan2(sin, cos) * 180) / Math.PI) + 360) % 360;
  return { size: Math.abs((fontSize * (a * d - b * c)) / stretch) || 1, angle, cos, sin };
}

/** PDFium measures a syllable with ActualText by its first object alone. This is the factor that the others add. */
function syllableStretch(pdfium: Pdfium, objects: readonly number[], first: number, mark: number): number {
  const [left, , right] = boundsOf(pdfium, objects[first]);
  let end = right;
  for (let k = first + 1; k < objects.length && actualTextOf(pdfium, objects[k])?.mark === mark; k++)
    end = Math.max(end, boundsOf(pdfium, objects[k])[2]);
  return right > left ? (end - left) / (right - left) : 1;
}

function readCharacters(pdfium: Pdfium, page: number, textPage: number): DrawnText {
  const { c, memory, out } = pdfium;
  const glyphs: DrawnGlyph[] = [];
  const count = c.FPDFText_CountChars(textPage);
  let [object, unknown, isSpaced, isBold] = [0, 0, false, false];
  const boldByFont = new Map<number, boolean>();
  let style = { size: 1, angle: 0, cos: 1, sin: 0 };
  let last: DrawnGlyph | undefined;
  const marksRead = new Set<number>();
  let drawn: { objects: number[]; places: Map<number, number> } | undefined;

  function isSetInBold(text: number): boolean {
    const font = c.FPDFTextObj_GetFont(text);
    if (!boldByFont.has(font)) boldByFont.set(font, isBoldFont(pdfium, font));
    return boldByFont.get(font) === true;
  }

  /** How far a character's box reaches along the line from the origin. */
  function reach(index: number, x: number, y: number): number {
    c.FPDFText_GetLooseCharBox(textPage, index, out);
    const { cos, sin, angle, size } = style;
    const box = memory.HEAPF32;
    const far = (box[out / 4 + (cos >= 0 ? 2 : 0)] - x) * cos + (box[out / 4 + (sin >= 0 ? 1 : 3)] - y) * sin;
    // The upright box around a slanted glyph reaches further than the glyph.
    return angle % 90 === 0 ? far : far - size * Math.abs(2 * sin * cos);
  }

  function spelledOutWidth(first: number, last: number, mark: number, x: number, y: number): number {
    if (!drawn) {
      const objects = objectsOf(pdfium, page);
      drawn = { objects, places: new Map(objects.map((pointer, place) => [pointer, place])) };
    }
    const ink = Math.max(reach(first, x, y), reach(last, x, y));
    const stretch = style.angle === 0 ? syllableStretch(pdfium, drawn.objects, drawn.places.get(object) ?? 0, mark) : 1;
    return ink * stretch + SIDE_BEARING * style.size;
  }

  for (let index = 0; index < count; index++) {
    const code = asSpace(c.FPDFText_GetUnicode(textPage, index));
    const owner = c.FPDFText_GetTextObject(textPage, index);
    if (!owner || (code <= SPACE && c.FPDFText_IsGenerated(textPage, index))) {
      isSpaced ||= code === SPACE;
      continue;
    }
    const isFirst = owner !== object;
    if (isFirst) [object, style, isBold] = [owner, styleOf(pdfium, textPage, index), isSetInBold(owner)];
    const actual = isFirst ? actualTextOf(pdfium, object) : undefined;
    c.FPDFText_GetCharOrigin(textPage, index, out, out + 8);
    const x = memory.HEAPF64[out / 8];
    const y = memory.HEAPF64[out / 8 + 1];
    let text = actual?.text ?? (code === LINE_END_HYPHEN ? '-' : String.fromCodePoint(Math.min(code, 0x10ffff)));
    let width = reach(index, x, y);
    if (actual) {
      const first = index;
      while (index + 1 < count && c.FPDFText_GetTextObject(textPage, index + 1) === object) index++;
      // PDFium repeats the text when it has sorted another object in between those that share it.
      if (marksRead.has(actual.mark)) continue;
      marksRead.add(actual.mark);
      width = spelledOutWidth(first, index, actual.mark, x, y);
    } else if (code === SPACE) {
      // Another space that PDFium inferred.
      if (width <= 0) isSpaced = true;
      if (width <= 0) continue;
    } else if (code !== LINE_END_HYPHEN && (isNoLetter(code) || c.FPDFText_HasUnicodeMapError(textPage, index))) {
      unknown++;
      text = '\0';
    }
    if (last && !isFirst && last.x === x && last.y === y && last.width === width) last.text += text;
    else {
      const { size, angle } = style;
      if (!(width > 0) && !/\p{M}|\p{Cf}/u.test(text)) width = size * (SQUARE.test(text) ? 1 : USUAL_WIDTH);
      isSpaced &&= !actual && !last?.isSpelledOut;
      last = { text, x, y, width, size, isBold, angle, isSpaced, isSpelledOut: actual !== undefined };
      glyphs.push(last);
    }
    isSpaced = false;
  }
  return { glyphs, unknown };
}

function liesBelow(above: DrawnGlyph | undefined, below: DrawnGlyph | undefined): boolean {
  if (!above || !below || Math.abs(above.x - below.x) > 0.3 * above.size) return false;
  const step = (above.y - below.y) / above.size;
  return step > VERTICAL_STEP.min && step < VERTICAL_STEP.max && SQUARE.test(above.text) && SQUARE.test(below.text);
}

/** In vertical writing the glyphs stand upright, so only their places show which way the line runs. */
function turnVerticalText(glyphs: readonly DrawnGlyph[]): void {
  const squares = glyphs.filter(({ text, angle }) => angle === 0 && SQUARE.test(text));
  const stacked = squares.filter((glyph, k) => liesBelow(squares[k - 1], glyph) || liesBelow(glyph, squares[k + 1]));
  if (2 * stacked.length <= squares.length) return;
  const isBeside = (a: DrawnGlyph, b?: DrawnGlyph) => b?.y === a.y && Math.abs(a.x - b.x) < VERTICAL_STEP.max * a.size;
  for (const glyph of squares.filter((one, k) => !isBeside(one, squares[k - 1]) && !isBeside(one, squares[k + 1]))) {
    glyph.x += (1 - ASCENT) * glyph.size;
    glyph.y += ASCENT * glyph.size;
    glyph.width = glyph.size;
    glyph.angle = 270;
  }
}

/** In the order in which the file draws them, but for right-to-left lines, where only their places can be trusted. */
export function readGlyphs(pdfium: Pdfium, page: number): DrawnText {
  const textPage = pdfium.c.FPDFText_LoadPage(page);
  try {
    const text = readCharacters(pdfium, page, textPage);
    turnVerticalText(text.glyphs);
    return text;
  } finally {
    pdfium.c.FPDFText_ClosePage(textPage);
  }
}
