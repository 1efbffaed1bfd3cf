import { greyImage, type Image } from '../ocr/images';
import { floatsOut, withBuffer, type Pdfium } from './pdfium';

const TYPES = { text: 1, path: 2, image: 3, form: 5 };
const GREY_BITMAP = 1;
const WHITE = 0xffffffff;
/** In pixels, of a page's longer side. A scan is drawn at its own resolution, within about 200 to 430 dpi on A4. */
const DRAWN_LENGTH = { min: 2300, usual: 3300, max: 5000 };

const ACTUAL_TEXT = new TextEncoder().encode('ActualText\0');

const outermostObjects = ({ c }: Pdfium, page: number) =>
  Array.from({ length: c.FPDFPage_CountObjects(page) }, (_, k) => c.FPDFPage_GetObject(page, k));

function partsOf(pdfium: Pdfium, object: number): number[] {
  const { c } = pdfium;
  if (c.FPDFPageObj_GetType(object) !== TYPES.form) return [object];
  const parts = Array.from({ length: c.FPDFFormObj_CountObjects(object) }, (_, k) =>
    c.FPDFFormObj_GetObject(object, k),
  );
  return parts.flatMap((part) => partsOf(pdfium, part));
}

/** Pointers to all that a page draws, in that order. */
export const objectsOf = (pdfium: Pdfium, page: number): number[] =>
  outermostObjects(pdfium, page).flatMap((object) => partsOf(pdfium, object));

/** Left, bottom, right and top, within the page or the form that holds the object. */
export function boundsOf(pdfium: Pdfium, object: number): Float32Array {
  const { c, out } = pdfium;
  c.FPDFPageObj_GetBounds(object, out, out + 4, out + 8, out + 12);
  return floatsOut(pdfium, 4);
}

/** What a file says that some glyphs stand for. All the objects that draw them share the mark. */
export function actualTextOf(pdfium: Pdfium, object: number): { mark: number; text: string } | undefined {
  const { c, memory, out } = pdfium;
  for (let k = c.FPDFPageObj_CountMarks(object) - 1; k >= 0; k--) {
    const mark = c.FPDFPageObj_GetMark(object, k);
    memory.HEAPU8.set(ACTUAL_TEXT, out + 4);
    if (!c.FPDFPageObjMark_GetParamBlobValue(mark, out + 4, 0, 0, out)) continue;
    const length = memory.HEAPU32[out / 4];
    const bytes = withBuffer(pdfium, length + 1, (buffer) => {
      c.FPDFPageObjMark_GetParamBlobValue(mark, out + 4, buffer, length, out);
      return memory.HEAPU8.slice(buffer, buffer + length);
    });
    const encoding = { 0xfe: 'utf-16be', 0xff: 'utf-16le', 0xef: 'utf-8' }[bytes[0]] ?? 'latin1';
    return { mark, text: new TextDecoder(encoding).decode(bytes) };
  }
  return undefined;
}

const BOLD_NAME = /bold|black|heavy|demi|(^|\+)(cm|sf)bx/i;
const MAX_NAME_BYTES = 128;

/** By its name: the weight that PDFium reckons from a font's stems is often wrong. */
export function isBoldFont(pdfium: Pdfium, font: number): boolean {
  return withBuffer(pdfium, MAX_NAME_BYTES, (buffer) => {
    const length = pdfium.c.FPDFFont_GetBaseFontName(font, buffer, MAX_NAME_BYTES);
    const name = pdfium.memory.HEAPU8.subarray(buffer, buffer + (length > MAX_NAME_BYTES ? 0 : length));
    return BOLD_NAME.test(String.fromCharCode(...name));
  });
}

const ofType = (pdfium: Pdfium, page: number, type: keyof typeof TYPES) =>
  objectsOf(pdfium, page).filter((object) => pdfium.c.FPDFPageObj_GetType(object) === TYPES[type]);

/** The share of a page that its pictures cover. One inside a form is measured as the whole form. */
export function pictureShare(pdfium: Pdfium, page: number): number {
  const { c } = pdfium;
  const isImage = (object: number) => c.FPDFPageObj_GetType(object) === TYPES.image;
  const covered = outermostObjects(pdfium, page)
    .filter((object) => partsOf(pdfium, object).some(isImage))
    .map((object) => boundsOf(pdfium, object))
    .reduce((area, [left, bottom, right, top]) => area + (right - left) * (top - bottom), 0);
  return covered / (c.FPDF_GetPageWidthF(page) * c.FPDF_GetPageHeightF(page));
}

export const countShapes = (pdfium: Pdfium, page: number): number => ofType(pdfium, page, 'path').length;

function drawnLength(pdfium: Pdfium, page: number): number {
  const { c, memory, out } = pdfium;
  const images = ofType(pdfium, page, 'image');
  if (images.length !== 1 || !c.FPDFImageObj_GetImagePixelSize(images[0], out, out + 4)) return DRAWN_LENGTH.usual;
  const own = Math.max(memory.HEAPU32[out / 4], memory.HEAPU32[out / 4 + 1]);
  return Math.min(DRAWN_LENGTH.max, Math.max(DRAWN_LENGTH.min, own));
}

/** The page as a picture, with or without the text that can be read from the file itself. */
export function drawPage(pdfium: Pdfium, page: number, withText: boolean): Image {
  const { c, memory } = pdfium;
  if (!withText) for (const text of ofType(pdfium, page, 'text')) c.FPDFPageObj_SetIsActive(text, 0);
  const points = [c.FPDF_GetPageWidthF(page), c.FPDF_GetPageHeightF(page)];
  const scale = drawnLength(pdfium, page) / Math.max(...points);
  const [width, height] = points.map((length) => Math.max(1, Math.round(scale * length)));
  // A bitmap's rows are padded to four bytes.
  const stride = 4 * Math.ceil(width / 4);
  return withBuffer(pdfium, stride * height, (pixels) => {
    const bitmap = c.FPDFBitmap_CreateEx(stride, height, GREY_BITMAP, pixels, stride);
    c.FPDFBitmap_FillRect(bitmap, 0, 0, stride, height, WHITE);
    c.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, 0);
    c.FPDFBitmap_Destroy(bitmap);
    return greyImage(stride, height, memory.HEAPU8.subarray(pixels, pixels + stride * height));
  });
}
