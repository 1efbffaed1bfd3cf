import { groupBy } from '../../engine/stats/groups';
import { counted, type InputFile, type OpenFile } from '../file';
import { wordEstimator } from '../limits';
import { readGlyphs, type DrawnGlyph } from './glyphs';
import { joinRuns } from './lines';
import { countShapes, drawPage, pictureShare } from './objects';
import { commonest, type Line, type Page } from './page';
import { floatsOut, withPdf, type PdfDocument } from './pdfium';
import { runsOf } from './runs';

/** Text within this angle of a direction is read with it, as italics and the hidden text of a crooked scan are. */
const MAX_SKEW_DEGREES = 10;
/** A scanned page may bear a stamp or a number as real text: up to this many glyphs. */
const MAX_STAMP_GLYPHS = 100;
/** A picture that covers this share of its page may be a scan of it. */
const MIN_SCAN_SHARE = 0.5;
/** Fewer shapes than this are rules and frames. More may be letters that were turned into outlines. */
const MIN_OUTLINES = 40;
/** With more than this share of unknown glyphs, a page is read by OCR. */
const MAX_UNKNOWN_SHARE = 0.5;
/** A few unknown glyphs are signs in formulas. More than this share of a file's are worth a warning. */
const NOTABLE_UNKNOWN_SHARE = 0.02;
const GOLDEN_SECTION = 0.618;

interface DrawnPage extends Page {
  readonly glyphs: number;
  readonly unknown: number;
  /** A figure is a smaller picture than a scan, alone on its page. */
  readonly kind: 'text' | 'unnamed glyphs' | 'scan' | 'figure' | 'blank';
}

function directionOf({ angle }: DrawnGlyph): number {
  const quarter = 90 * Math.round(angle / 90);
  return Math.abs(angle - quarter) <= MAX_SKEW_DEGREES ? quarter % 360 : angle;
}

/** The page turned so that text in a direction runs across it, from its top left. */
function turnedPage([left, top, right, bottom]: Float32Array, direction: number) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((direction * Math.PI) / 180));
  const across = (x: number, y: number) => x * cos + y * sin;
  const down = (x: number, y: number) => x * sin - y * cos;
  const atCorners = (axis: typeof across) => [left, right].flatMap((x) => [axis(x, top), axis(x, bottom)]);
  const [start, head] = [Math.min(...atCorners(across)), Math.min(...atCorners(down))];
  return {
    width: Math.max(...atCorners(across)) - start,
    height: Math.max(...atCorners(down)) - head,
    place: (x: number, y: number) => [across(x, y) - start, down(x, y) - head] as const,
  };
}

function kindOf(pdf: PdfDocument, page: number, glyphs: number, unknown: number): DrawnPage['kind'] {
  if (unknown > MAX_UNKNOWN_SHARE * glyphs) return 'unnamed glyphs';
  if (glyphs > MAX_STAMP_GLYPHS) return 'text';
  const pictures = pictureShare(pdf, page);
  if (pictures >= MIN_SCAN_SHARE) return 'scan';
  if (glyphs > 0) return 'text';
  if (countShapes(pdf, page) >= MIN_OUTLINES) return 'scan';
  return pictures > 0 ? 'figure' : 'blank';
}

function readPage(pdf: PdfDocument, index: number, leaveOut: OpenFile['leaveOut']): DrawnPage {
  const page = pdf.openPage(index);
  const { glyphs, unknown } = readGlyphs(pdf, page);
  pdf.c.FPDF_GetPageBoundingBox(page, pdf.out);
  const box = floatsOut(pdf, 4);

  const byDirection = groupBy(glyphs, directionOf);

  function readInDirection(direction: number): Page {
    const { width, height, place } = turnedPage(box, direction);
    const lines = joinRuns(runsOf(byDirection.get(direction) ?? [], place), leaveOut);
    const isShown = ({ left, right, baseline, size }: Line) =>
      right > 0 && left < width && baseline > 0 && baseline - size < height;
    const shown = lines.filter(isShown);
    leaveOut('off-page line', lines.length - shown.length);
    return { width, height, lines: shown };
  }

  const main = commonest(
    [...byDirection],
    ([direction]) => direction,
    ([, { length }]) => length,
  );
  const others = [...byDirection.keys()].filter((direction) => direction !== main);
  return {
    ...readInDirection(main),
    turned: others.map((direction) => readInDirection(direction).lines),
    glyphs: glyphs.length,
    unknown,
    kind: kindOf(pdf, page, glyphs.length, unknown),
  };
}

/** Every index below the count, in an order of which any beginning is spread evenly over them all. */
function scattered(count: number): number[] {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.ceil(GOLDEN_SECTION * count);
  while (divisor(stride, count) > 1) stride++;
  return Array.from({ length: count }, (_, k) => (k * stride) % count);
}

/** The pages are read in scattered order, so that the first few dozen show whether a file is too long. */
async function readOwnText(file: InputFile) {
  const omissions: Parameters<OpenFile['leaveOut']>[] = [];
  return withPdf(file, async (pdf) => {
    const pages = new Array<DrawnPage>(pdf.pageCount);
    const countPage = wordEstimator(file.name, pdf.pageCount);
    for (const index of scattered(pdf.pageCount)) {
      pages[index] = readPage(pdf, index, (...omission) => omissions.push(omission));
      countPage(pages[index].lines.map(({ text }) => text).join(' '));
    }
    return { pages, omissions };
  });
}

/** A file is first asked whether it holds two languages, and then for its text. */
const readings = new WeakMap<Uint8Array, ReturnType<typeof readOwnText>>();

/** The text that the file holds as text. */
export async function readDrawnPages(file: OpenFile): Promise<readonly DrawnPage[]> {
  const reading = readings.get(file.bytes) ?? readOwnText(file);
  readings.set(file.bytes, reading);
  const { pages, omissions } = await reading;
  for (const omission of omissions) file.leaveOut(...omission);
  return pages;
}

function accountForUnknownGlyphs(pages: readonly DrawnPage[], file: OpenFile): void {
  const sum = (key: 'glyphs' | 'unknown') => pages.reduce((total, page) => total + page[key], 0);
  if (sum('unknown') <= NOTABLE_UNKNOWN_SHARE * sum('glyphs'))
    return file.leaveOut('unnamed character', sum('unknown'));
  file.warn(
    `has ${counted(sum('unknown'), 'character')} that its fonts do not name, and that may be missing or wrong; ` +
      'try "Read by OCR" in the workbench, or --ocr in the command',
  );
}

/** Each page's lines: from the file's own text where it has some, and by OCR where it has none. */
export async function readPages(file: OpenFile): Promise<readonly Page[]> {
  const drawn = await readDrawnPages(file.ocr ? { ...file, leaveOut: () => undefined } : file);
  const isReplaced = (page: DrawnPage) => file.ocr === true || page.kind === 'unnamed glyphs';
  const textPages = drawn.filter((page) => page.kind === 'text' && !isReplaced(page));
  // Among pages of text, a figure is a logo or an illustration.
  const figures = drawn.filter(({ kind }) => kind === 'figure');
  const readsFigures = figures.length >= textPages.length;
  if (!readsFigures) file.leaveOut('picture page', figures.length);
  const isScan = (page: DrawnPage) =>
    isReplaced(page) || page.kind === 'scan' || (page.kind === 'figure' && readsFigures);
  accountForUnknownGlyphs(textPages, file);
  const scans = [...drawn.keys()].filter((index) => isScan(drawn[index]));
  if (scans.length === 0) return drawn;

  const { recognisePages } = await import('../ocr/recognise');
  const recognised = await withPdf(file, (pdf) =>
    recognisePages(file, {
      scans: scans.map((index) => ({
        draw: () => drawPage(pdf, pdf.openPage(index), isReplaced(drawn[index])),
        length: Math.max(drawn[index].width, drawn[index].height),
      })),
      pageCount: drawn.length,
      knownText: textPages.flatMap(({ lines }) => lines.map(({ text }) => text)).join(' '),
    }),
  );
  const byIndex = new Map(recognised.map((page, k) => [scans[k], page]));
  return drawn.map((page, index) => {
    const scan = byIndex.get(index);
    if (!scan?.lines.length) return page;
    return isReplaced(page) ? scan : { ...scan, lines: [...scan.lines, ...page.lines], turned: page.turned };
  });
}
