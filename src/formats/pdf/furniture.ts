import type { OpenFile } from '../file';
import { bodySize, groupsOf, shareBaseline, type Line, type Page } from './page';

/** Running heads and feet lie within this share of the page's height from its edge. */
const MARGIN_SHARE = 0.2;
/** They are at most this many rows, and stand this many ems clear of the text. */
const MAX_ROWS = 6;
const MIN_CLEARANCE = 1.8;
/** Text larger than the body by this factor is a heading, however often it recurs. */
const HEADING_SIZE = 1.25;
/** Small print is at most this share of the body's size. */
const SMALL_PRINT = 0.92;
/** Text that recurs in one place on this many nearby pages is furniture; in a short file, on two. */
const MIN_REPEATS = 3;
/** Pages this far away are compared. Left and right pages differ, and a chapter's first page has no head. */
const NEARBY_PAGES = [-4, -3, -2, -1, 1, 2, 3, 4];
/** In ems: how far from one another lie the lines of a row on two pages, a head and its repeat, and a column's cells. */
const SLACK = { row: 0.8, repeat: 3, column: 0.3 };
/** A table's row lies at most this many times further from the next than other rows do. A head stands further off. */
const MAX_ROW_STEP = 1.3;
/** Ruby readings are set at about half the size of their text. */
const RUBY_SIZE = 0.62;
/** Turned text larger than the body by this factor is a watermark. */
const WATERMARK_SIZE = 2.5;

const PAGE_NUMBER =
  /^(?:page|seite|p\.|第)?[\s–—-]*(?:\p{Nd}+|[ivxlc]+)(?:\s*(?:\/|of|von|de|sur)\s*\d+)?[\s–—-]*[頁页]?$/iu;
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

/** Lines on one baseline. */
type Row = readonly Line[];

/** What stands at the top or the bottom of one page. */
interface Edge {
  /** All of the page's, from the edge inwards. */
  readonly rows: readonly Row[];
  /** The outermost rows, in groups that stand clear of what follows them. */
  readonly blocks: readonly (readonly Row[])[];
}

const stepBetween = (a: Row, b: Row) => Math.abs(a[0].baseline - b[0].baseline);

function edgeOf({ lines, height }: Page, side: 'top' | 'bottom'): Edge {
  const depthOf = ({ baseline }: Line) => (side === 'top' ? baseline : height - baseline);
  const rows = groupsOf(
    lines.toSorted((a, b) => depthOf(a) - depthOf(b)),
    (_, line, [first]) => shareBaseline(first, line),
  );
  const isOutermost = (row: Line[]) => rows.indexOf(row) < MAX_ROWS && depthOf(row[0]) < MARGIN_SHARE * height;
  const blocks = groupsOf(
    rows.slice(0, MAX_ROWS + 1),
    (last, row) => stepBetween(last, row) < MIN_CLEARANCE * last[0].size,
  );
  return { rows, blocks: blocks.filter((block) => block.every(isOutermost)) };
}

function shareColumns(a: Row, b: Row): boolean {
  const linesUp = (cell: Line, other: Line) =>
    [cell.left - other.left, cell.right - other.right, (cell.left + cell.right - other.left - other.right) / 2].some(
      (distance) => Math.abs(distance) < SLACK.column * cell.size,
    );
  return a.filter((cell) => b.some((other) => linesUp(cell, other))).length >= 2;
}

/** Whether a row's cells line up with those of the rows further in, and if so, whether it is spaced like them too. */
function tableSigns(row: Row, { rows }: Edge): { linesUp: boolean; isInStep: boolean } {
  const inner = rows.slice(rows.indexOf(row) + 1).slice(0, 2 * MAX_ROWS);
  const [first, second] = inner.filter((other) => shareColumns(row, other));
  const isInStep = second !== undefined && stepBetween(row, inner[0]) <= MAX_ROW_STEP * stepBetween(first, second);
  return { linesUp: first !== undefined, isInStep };
}

function romanValue(numeral: string): number {
  const values = [...numeral.toLowerCase()].map((letter) => ROMAN[letter]);
  return values.reduce((sum, value, k) => sum + (value < values[k + 1] ? -value : value), 0);
}

/** The digits of every script begin at a multiple of sixteen, or six after one. */
const decimalValue = (digits: string) =>
  [...digits].reduce((sum, digit) => {
    const code = digit.charCodeAt(0);
    return 10 * sum + ((code - (code >= 0x966 && code <= 0xdef ? 6 : 0)) % 16);
  }, 0);

const NUMBER = /\p{Nd}+|\b[ivxlc]+\b/giu;
const numbersOf = (text: string) =>
  (text.match(NUMBER) ?? []).map((number) => (/\p{Nd}/u.test(number) ? decimalValue(number) : romanValue(number)));

const sharePlace = (a: Line, b: Line) => Math.abs(a.baseline - b.baseline) < SLACK.row * a.size;

const wordings = new WeakMap<Line, string>();

/** A line's text apart from its numbers. Each line is compared with those of eight pages. */
function wordingOf(line: Line): string {
  const wording = wordings.get(line) ?? line.text.replace(NUMBER, '#');
  wordings.set(line, wording);
  return wording;
}

/** Whether a line some pages on says the same in the same place, but for a number that counts the pages. */
function recursAs(line: Line, other: Line, pagesOn: number): boolean {
  if (Math.abs(line.baseline - other.baseline) > SLACK.repeat * line.size) return false;
  if (wordingOf(line) !== wordingOf(other)) return false;
  const later = numbersOf(other.text);
  const steps = numbersOf(line.text).map((number, k) => later[k] - number);
  if (steps.includes(pagesOn)) return sharePlace(line, other);
  return steps.every((step) => step === 0) && !PAGE_NUMBER.test(line.text);
}

/** The running heads or the running feet of all pages. */
function furnitureAt(edges: readonly Edge[], body: number): Line[] {
  const margins = edges.map(({ blocks }) => blocks.flat(2).filter(({ size }) => size <= HEADING_SIZE * body));
  const minRepeats = edges.length > 2 * MIN_REPEATS ? MIN_REPEATS : 2;
  const isSmall = (row: Row) => row.every(({ size }) => size < SMALL_PRINT * body);
  const nearby = (page: number) => NEARBY_PAGES.filter((step) => edges[page + step]);
  const recurrences = (line: Line, page: number) =>
    nearby(page).filter((step) => margins[page + step].some((other) => recursAs(line, other, step)));
  const recurring = margins.map((lines, page) =>
    lines.filter((line) => recurrences(line, page).length + 1 >= minRepeats),
  );

  /** "Note" may open several pages, but in a place where the others have running text. */
  function isInFurnitureRow(line: Line, page: number): boolean {
    const pages = [0, ...nearby(page)].map((step) => page + step);
    const isHere = (other: Line) => sharePlace(line, other);
    const used = pages.filter((other) => edges[other].rows.some(([first]) => isHere(first)));
    return 2 * pages.filter((other) => recurring[other].some(isHere)).length > used.length;
  }

  function isFurniture(row: Row, page: number): boolean {
    if (!row.every((line) => margins[page].includes(line))) return false;
    const recurs = (line: Line) => recurring[page].includes(line);
    const { linesUp, isInStep } = tableSigns(row, edges[page]);
    // One cell of a table may recur by chance.
    if ((isInStep || (linesUp && !isSmall(row))) && !row.every(recurs)) return false;
    // A table's head is kept where it first stands.
    if (isInStep) return row.some(({ text }) => PAGE_NUMBER.test(text)) || recurrences(row[0], page)[0] < 0;
    const isLoneNumber = row.length === 1 && row === edges[page].rows[0] && PAGE_NUMBER.test(row[0].text);
    // A head that names the section changes too often to recur, but has its place where the other pages have theirs.
    return (isLoneNumber && numbersOf(row[0].text)[0] === page + 1) || isInFurnitureRow(row[0], page);
  }

  return edges.flatMap(({ blocks }, page) => {
    const found: Line[] = [];
    for (const block of blocks) {
      // Behind a row of running text, only what recurs is furniture: its place alone may be a table's by chance.
      const firstText = block.findIndex((row) => !isFurniture(row, page));
      const recurs = (row: Row) => row.some((line) => recurring[page].includes(line));
      const rows = block.filter((row, k) => firstText < 0 || k < firstText || (recurs(row) && isFurniture(row, page)));
      if (rows.length === 0) break;
      // Rows in small print that hang together with a head are part of it.
      found.push(...block.filter((row) => rows.includes(row) || (rows[0] === block[0] && isSmall(row))).flat());
    }
    return found;
  });
}

/** Drops running heads and feet, page numbers, watermarks and ruby readings, and counts them. */
export function withoutFurniture(pages: readonly Page[], leaveOut: OpenFile['leaveOut']): Page[] {
  const body = bodySize(pages);
  const [heads, feet] = (['top', 'bottom'] as const).map((side) => {
    const edges = pages.map((page) => edgeOf(page, side));
    return new Set(furnitureAt(edges, body));
  });
  const turnedTexts = pages.map(({ turned = [] }) => new Set(turned.flat().map(({ text }) => text)));

  function kindOf(line: Line): string | undefined {
    if (heads.has(line) || feet.has(line))
      return PAGE_NUMBER.test(line.text) ? 'page number' : heads.has(line) ? 'running head' : 'footer';
    const isRuby = line.size < RUBY_SIZE * body && /^[\p{scx=Hiragana}\p{scx=Katakana} ]+$/u.test(line.text);
    return isRuby ? 'ruby reading' : undefined;
  }

  function kindOfTurned({ text, size }: Line, page: number): string | undefined {
    if (size > WATERMARK_SIZE * body) return 'watermark';
    const isRepeat = NEARBY_PAGES.filter((step) => step < 0 && turnedTexts[page + step]?.has(text)).length >= 2;
    return isRepeat ? 'running head' : undefined;
  }

  function keeps(kind: string | undefined): boolean {
    if (kind) leaveOut(kind);
    return !kind;
  }

  return pages.map((page, index) => ({
    ...page,
    lines: page.lines.filter((line) => keeps(kindOf(line))),
    turned: page.turned?.map((lines) => lines.filter((line) => keeps(kindOfTurned(line, index)))),
  }));
}
