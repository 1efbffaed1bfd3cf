import { getDocumentProxy } from 'unpdf';
import { refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';
import { BundledData } from './character-maps';
import { joinRuns } from './lines';
import { commonest, type Line, type Page } from './page';

type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;
type PdfPage = Awaited<ReturnType<PdfDocument['getPage']>>;
type TextItem = Extract<Awaited<ReturnType<PdfPage['getTextContent']>>['items'][number], { str: string }>;

/** Text at a greater angle to the page's main direction is a watermark or a stamp in the margin. */
const MAX_SKEW_DEGREES = 10;

/** Vertical writing runs a quarter turn clockwise from its glyphs. */
function directionOf({ transform: [a, b], dir }: TextItem): number {
  const degrees = (Math.atan2(b, a) * 180) / Math.PI - (dir === 'ttb' ? 90 : 0);
  return (Math.round(degrees) + 360) % 360;
}

/** Turns the page so that its text runs from left to right, whether it is landscape or written vertically. */
async function readPage(page: PdfPage): Promise<Page> {
  const { items } = await page.getTextContent();
  const texts = items.filter((item): item is TextItem => 'str' in item && item.str.trim() !== '');
  const direction = commonest(texts, directionOf, ({ str }) => str.length);
  const viewport = page.getViewport({ scale: 1, rotation: 90 * Math.round(direction / 90) });
  const isUpright = (item: TextItem) =>
    180 - Math.abs(Math.abs(directionOf(item) - direction) - 180) <= MAX_SKEW_DEGREES;
  const runs = texts.filter(isUpright).map(({ str, transform: [, , c, d, x, y], dir, width, height }): Line => {
    const [left, baseline] = viewport.convertToViewportPoint(x, y) as [number, number];
    return { text: str, left, right: left + (dir === 'ttb' ? height : width), baseline, size: Math.hypot(c, d) };
  });
  page.cleanup();
  return { height: viewport.height, lines: joinRuns(runs) };
}

async function openPdf(file: OpenFile): Promise<PdfDocument> {
  try {
    // PDF.js takes the buffer that it is given away from its owner.
    return await getDocumentProxy(new Uint8Array(file.bytes), {
      BinaryDataFactory: BundledData,
      useWorkerFetch: false,
      disableFontFace: true,
      verbosity: 0,
    });
  } catch (error) {
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    throw isLocked ? refuse(file, 'is protected by a password; save a copy without one') : error;
  }
}

export async function readPages(file: OpenFile): Promise<Page[]> {
  const pdf = await openPdf(file);
  try {
    const pages: Page[] = [];
    const countWords = wordCounter(file.name);
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await readPage(await pdf.getPage(number));
      for (const { text } of page.lines) countWords(text);
      pages.push(page);
    }
    return pages;
  } finally {
    await pdf.destroy();
  }
}
