import { median } from '../../engine/stats/sorted';
import type { OpenFile } from '../file';
import { joinRuns } from '../pdf/lines';
import { groupsOf, type Line, type Page } from '../pdf/page';

/** In pixels, from the top left. */
interface Box {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

interface FoundWord {
  readonly text: string;
  /** Of 100. */
  readonly confidence: number;
  readonly bbox: Box;
}

/** A line as Tesseract gives it, with its words in logical order. */
export interface FoundLine {
  readonly text: string;
  readonly bbox: Box;
  readonly baseline: Box;
  readonly rowAttributes: { readonly rowHeight: number };
  readonly words: readonly FoundWord[];
}

/** Of 100. What is read with less confidence is a drawing, a rule or a stain. */
const MIN_CONFIDENCE = 35;
/** Words further apart than this many ems are in different cells or columns. Justified lines stretch to less. */
const CELL_GAP = 1.6;
/** A line's height depends on its letters, so one within this factor of the usual is taken to be of the usual size. */
const SIZE_SPREAD = 1.3;

/** The rules of a table, which are read as bars, and the direction marks that Tesseract adds. */
const NOT_TEXT = /(^| )\|(?= |$)|[\u200e\u200f]/g;
/** The models have no round bullet, and take these for it. */
const MISREAD_BULLET = /^[®¢«»°+*]{1,2} (?=\p{L})/u;

/** Of 100, weighted by the words' lengths. */
export function confidenceOf(lines: readonly { readonly words: readonly FoundWord[] }[]): number {
  const words = lines.flatMap((line) => line.words);
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return words.reduce((sum, { text, confidence }) => sum + confidence * text.length, 0) / (length || 1);
}

/** Each word with the space before it, which only the whole line's text shows. */
function spacedWords({ text, words }: FoundLine): FoundWord[] {
  let end = 0;
  return words.map((word) => {
    const start = text.indexOf(word.text, end);
    const isSpaced = start !== end;
    if (start >= 0) end = start + word.text.length;
    return { ...word, text: (isSpaced ? ' ' : '') + word.text };
  });
}

/** The boxes of Chinese and Japanese words are too unsure to show a gap, so cells also need a space between them. */
function cellsOf(line: FoundLine, em: number): FoundWord[][] {
  return groupsOf(spacedWords(line), ({ bbox: last }, { bbox, text }) => {
    return !text.startsWith(' ') || Math.max(bbox.x0 - last.x1, last.x0 - bbox.x1) < CELL_GAP * em;
  });
}

/** A scanned page, measured in pixels. */
export interface FoundPage {
  readonly lines: readonly FoundLine[];
  readonly width: number;
  readonly height: number;
  readonly pointsPerPixel: number;
}

/** Straightened, and in points. */
function toLines({ lines, pointsPerPixel }: FoundPage, usualSize: number, leaveOut: OpenFile['leaveOut']): Line[] {
  const slope = median(lines.map(({ baseline: { x0, y0, x1, y1 } }) => (y1 - y0) / (x1 - x0 || Infinity)));
  const hasGuillemets = ['«', '»'].every((mark) => lines.some(({ text }) => text.includes(mark)));
  const asBullet = (mark: string) => (hasGuillemets && /^[«»] $/.test(mark) ? mark : '• ');
  return lines.flatMap((line) => {
    const height = line.rowAttributes.rowHeight * pointsPerPixel;
    const size = Math.max(height / usualSize, usualSize / height) < SIZE_SPREAD ? usualSize : height;
    const { x0, y0, x1, y1 } = line.baseline;
    const across = (x: number) => (x + slope * y0) * pointsPerPixel;
    return cellsOf(line, size / pointsPerPixel).flatMap((words) => {
      const text = words
        .map((word) => word.text)
        .join('')
        .replace(NOT_TEXT, '')
        .trim()
        .replace(MISREAD_BULLET, asBullet);
      const isLegible = confidenceOf([{ words }]) >= MIN_CONFIDENCE;
      if (text && !isLegible) leaveOut('illegible line');
      if (!text || !isLegible) return [];
      const left = across(Math.min(...words.map(({ bbox }) => bbox.x0)));
      const right = across(Math.max(...words.map(({ bbox }) => bbox.x1)));
      return { text, left, right, baseline: ((y0 + y1 - slope * (x0 + x1)) / 2) * pointsPerPixel, size };
    });
  });
}

/** What OCR found, as the pages of a PDF would give it. */
export function toPages(found: readonly FoundPage[], leaveOut: OpenFile['leaveOut']): Page[] {
  const usualSize = median(
    found.flatMap(({ lines, pointsPerPixel }) => lines.map((line) => line.rowAttributes.rowHeight * pointsPerPixel)),
  );
  return found.map((page) => ({
    width: page.width * page.pointsPerPixel,
    height: page.height * page.pointsPerPixel,
    lines: joinRuns(toLines(page, usualSize, leaveOut), leaveOut),
  }));
}
