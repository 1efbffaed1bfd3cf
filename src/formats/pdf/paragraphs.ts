import { quantile } from '../../engine/stats/sorted';
import { joinWrappedLines } from './hyphens';
import {
  bodySize,
  groupsOf,
  mirrored,
  overlapSideways,
  runRightToLeft,
  shareBaseline,
  widthOf,
  type Line,
  type Page,
} from './page';
import { inReadingOrder, type Column } from './reading-order';

/** The distance between single-spaced lines, in ems. */
const SINGLE_LEADING = 1.2;
/** Lines of one paragraph lie at most this many times the usual distance apart. */
const MAX_LEADING = 1.25;
/** A passage may be set more loosely than the rest: up to this many ems, where a sentence plainly goes on. */
const LOOSE_LEADING = 2.2;
/** Sizes that differ by more than this share belong to different paragraphs. */
const SIZE_TOLERANCE = 0.12;
/** A line is full when the next word would have ended within this many ems of the margin. */
const MARGIN_SLACK = 2;
/** A line that is not full still runs on into lower case if it has this share of the width. Lower joins lines of code. */
const MIN_RAGGED_LINE = 0.5;
/** A first line is indented by at least this many ems. */
const MIN_INDENT = 0.7;
/** This share of a column's lines end within its margin. */
const COLUMN_EDGE = 0.9;
/** Footnotes are at most this share of the body's size. */
const NOTE_SIZE = 0.92;

const ENDS_SENTENCE = /[\p{Sentence_Terminal}:：]["'”’»」』）)\]]*$/u;
const STARTS_ITEM = /^(?:[•◦▪‣●○■□・]|[*–-] |\(?\d{1,2}[.)] )/u;
const FIRST_WORD = /^[!-\u2e7f]*/;

/** A line with what its column says of it. */
interface PlacedLine extends Line {
  readonly column: Column;
  /** Where its column's or its table cell's lines end. */
  readonly margin: number;
  readonly isCell: boolean;
}

const areAlike = (a: Line, b: Line) => Math.abs(a.size - b.size) <= SIZE_TOLERANCE * Math.max(a.size, b.size);

/** Cells that are centred in their row may be half a line out of step. */
const standAbreast = (a: Line, b: Line) =>
  shareBaseline(a, b) || (Math.abs(a.baseline - b.baseline) < 0.75 * a.size && !overlapSideways(a, b));

const leadingBetween = (above: Line, below: Line) => (below.baseline - above.baseline) / below.size;

const endsSentence = ({ text }: Line) => ENDS_SENTENCE.test(text.slice(-4));

/** In ems. Most steps down from an unfinished sentence stay within a paragraph, and the others are longer. */
function usualLeading(columns: readonly Column[]): number {
  const steps = columns
    .flatMap((lines) =>
      lines
        .slice(1)
        .map((line, k) => (areAlike(lines[k], line) && !endsSentence(lines[k]) ? leadingBetween(lines[k], line) : 0)),
    )
    .filter((step) => step > 0.9);
  return steps.length > 0 ? quantile(steps, 0.25) : SINGLE_LEADING;
}

/** Lines that stand directly below one another: a paragraph, several without space between them, or a table cell. */
const blocksOf = (column: Column, leading: number): Line[][] =>
  groupsOf(column, (above, line) => {
    const isStacked = areAlike(above, line) && !shareBaseline(above, line) && above.baseline < line.baseline;
    return isStacked && leadingBetween(above, line) <= MAX_LEADING * leading && overlapSideways(above, line);
  });

const rightEdge = (lines: readonly Line[], share: number) =>
  quantile(
    lines.map(({ right }) => right),
    share,
  );

/** The lines that have another beside them. */
function linesAbreast(column: Column): Set<Line> {
  const lines = column.toSorted((a, b) => a.baseline - b.baseline);
  const reach = lines.reduce((largest, { size }) => Math.max(largest, size), 0);
  const found = new Set<Line>();
  lines.forEach((line, k) => {
    for (let later = k + 1; later < lines.length && lines[later].baseline - line.baseline < reach; later++) {
      if (standAbreast(line, lines[later])) found.add(line);
      if (standAbreast(lines[later], line)) found.add(lines[later]);
    }
  });
  return found;
}

function placeLines(column: Column, leading: number): PlacedLine[][] {
  const columnRight = rightEdge(column, COLUMN_EDGE);
  let mirroredRight: number | undefined;
  const cells = linesAbreast(column);
  return blocksOf(column, leading).map((drawn) => {
    const isCell = drawn.some((line) => cells.has(line));
    const [block, columnEnd] = runRightToLeft(drawn)
      ? [drawn.map(mirrored), (mirroredRight ??= rightEdge(column.map(mirrored), COLUMN_EDGE))]
      : [drawn, columnRight];
    const margin = isCell ? rightEdge(block, 1) : columnEnd;
    return block.map((line) => Object.assign({ column, margin, isCell }, line));
  });
}

function isFull(line: PlacedLine, next: Line): boolean {
  const firstWord = Math.max(1, FIRST_WORD.exec(next.text)?.[0].length ?? 0);
  return line.right + (widthOf(next) * firstWord) / next.text.length + MARGIN_SLACK * line.size >= line.margin;
}

/** A heading in the size of the body may fill its line, and then only its weight sets it apart. */
const endsHeading = (paragraph: readonly Line[], next: Line) =>
  !next.isBold && !/^\p{Ll}/u.test(next.text) && paragraph.every(({ isBold }) => isBold);

function runsOn(paragraph: readonly PlacedLine[], next: PlacedLine, isSameBlock: boolean): boolean {
  const line = paragraph[paragraph.length - 1];
  if (line.hadLeader || endsHeading(paragraph, next)) return false;
  if (STARTS_ITEM.test(next.text) || !areAlike(line, next)) return false;
  if (endsSentence(line)) {
    const isIndented = next.left - line.left > MIN_INDENT * next.size && !STARTS_ITEM.test(line.text);
    return isSameBlock && isFull(line, next) && !isIndented;
  }
  const goesOnInLowerCase = /^\p{Ll}/u.test(next.text) && widthOf(line) >= MIN_RAGGED_LINE * (line.margin - line.left);
  const startsColumn = line.column !== next.column && !line.isCell && !next.isCell;
  if (isSameBlock || startsColumn) return isFull(line, next) || goesOnInLowerCase;
  const isBelow = next.baseline > line.baseline && leadingBetween(line, next) < LOOSE_LEADING;
  return isBelow && !line.isCell && !next.isCell && goesOnInLowerCase && isFull(line, next);
}

/** Small print at the foot of a column would otherwise stand in the middle of a sentence that goes on overleaf. */
function firstNoteBlock(blocks: readonly (readonly Line[])[], body: number): number {
  const lastBody = blocks.findLastIndex(([{ size }]) => size > NOTE_SIZE * body);
  return lastBody < 0 ? blocks.length : lastBody + 1;
}

function appendBlock(
  paragraphs: PlacedLine[][],
  block: readonly PlacedLine[],
  open: PlacedLine[] | undefined,
): PlacedLine[] | undefined {
  block.forEach((line, k) => {
    if (open && runsOn(open, line, k > 0)) open.push(line);
    else paragraphs.push((open = [line]));
  });
  return open;
}

/** Notes and turned text follow the paragraph that they would interrupt. */
export function buildParagraphs(pages: readonly Page[]): string[] {
  const body = bodySize(pages);
  const columnsByPage = pages.map(({ lines }) => inReadingOrder(lines));
  const leading = usualLeading(columnsByPage.flat());
  const paragraphs: PlacedLine[][] = [];
  let open: PlacedLine[] | undefined;
  columnsByPage.forEach((columns, page) => {
    for (const column of columns) {
      const blocks = placeLines(column, leading);
      const notes = blocks.splice(firstNoteBlock(blocks, body));
      for (const block of blocks) open = appendBlock(paragraphs, block, open);
      for (const block of notes) appendBlock(paragraphs, block, undefined);
    }
    for (const lines of pages[page].turned ?? [])
      for (const block of placeLines(lines, leading)) appendBlock(paragraphs, block, undefined);
  });
  return joinWrappedLines(paragraphs.map((lines) => lines.map(({ text }) => text)));
}
