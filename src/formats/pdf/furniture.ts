import { shareBaseline, type Line, type Page } from './page';

/** Running heads and feet lie within this share of the page's height from its edge. */
const MARGIN_SHARE = 0.2;
/** They are at most this many rows, and stand this many ems clear of the text. */
const MAX_ROWS = 3;
const MIN_CLEARANCE = 1.8;
/** Text larger than the body by this factor is a heading, however often it recurs. */
const HEADING_SIZE = 1.25;
/** Text that recurs in one place on this many pages is furniture; in a short file, on two. */
const MIN_REPEATS = 3;
/** Ruby readings are set at about half the size of their text. */
const RUBY_SIZE = 0.62;

const NEARBY_ROWS = [-3, -2, -1, 0, 1, 2, 3];

const PAGE_NUMBER = /^(?:page|seite|p\.|第)?[\s–—-]*(?:\d+|[ivx]+)(?:\s*(?:\/|of|von|de|sur)\s*\d+)?[\s–—-]*[頁页]?$/i;

/** The outermost rows, up to the last gap that parts them from the rest. `lines` are sorted from the edge inwards. */
function rowsAtEdge(lines: readonly Line[], isInMargin: (line: Line) => boolean): Line[] {
  let [rows, end] = [0, 0];
  for (let k = 0; k < lines.length && rows < MAX_ROWS && isInMargin(lines[k]); k++) {
    const next = lines.at(k + 1);
    if (next && shareBaseline(lines[k], next)) continue;
    rows++;
    if (!next || Math.abs(next.baseline - lines[k].baseline) >= MIN_CLEARANCE * lines[k].size) end = k + 1;
  }
  return lines.slice(0, end);
}

function marginLines({ lines, height }: Page, bodySize: number): Line[] {
  const downwards = lines.toSorted((a, b) => a.baseline - b.baseline);
  const head = rowsAtEdge(downwards, ({ baseline }) => baseline < MARGIN_SHARE * height);
  const foot = rowsAtEdge(downwards.toReversed(), ({ baseline }) => baseline > (1 - MARGIN_SHARE) * height);
  return [...head, ...foot].filter(({ size }) => size <= HEADING_SIZE * bodySize);
}

function countPages<Key>(linesByPage: readonly (readonly Line[])[], keyOf: (line: Line) => Key): (key: Key) => number {
  const counts = new Map<Key, number>();
  for (const lines of linesByPage)
    for (const key of new Set(lines.map(keyOf))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => counts.get(key) ?? 0;
}

/** Rows two points high. */
const rowOf = ({ baseline }: Line) => Math.round(baseline / 2);
const wordingOf = (line: Line) => `${rowOf(line)} ${line.text.replace(/\d+/g, '#')}`;

function findFurniture(pages: readonly Page[], bodySize: number): Set<Line> {
  const margins = pages.map((page) => marginLines(page, bodySize));
  const repeats = countPages(margins, wordingOf);
  const minRepeats = pages.length > 2 * MIN_REPEATS ? MIN_REPEATS : 2;
  const isSuspect = (line: Line) => PAGE_NUMBER.test(line.text) || repeats(wordingOf(line)) >= minRepeats;
  const suspectPages = countPages(
    margins.map((lines) => lines.filter(isSuspect)),
    rowOf,
  );
  const usedPages = countPages(
    pages.map(({ lines }) => lines),
    rowOf,
  );
  const isFurniture = (line: Line) => {
    const row = rowOf(line);
    // A head that names the section changes too often to recur, but shares its row with furniture on most pages.
    if (!isSuspect(line)) return suspectPages(row) > pages.length / 2;
    // "Note" may open several pages, but in a row where the others have running text.
    return PAGE_NUMBER.test(line.text) || NEARBY_ROWS.every((step) => usedPages(row + step) <= 2 * suspectPages(row));
  };
  return new Set(margins.flat().filter(isFurniture));
}

/** Drops running heads and feet, page numbers and ruby readings. */
export function withoutFurniture(pages: readonly Page[], bodySize: number): Page[] {
  const furniture = findFurniture(pages, bodySize);
  const isRuby = ({ text, size }: Line) =>
    size < RUBY_SIZE * bodySize && /^[\p{scx=Hiragana}\p{scx=Katakana} ]+$/u.test(text);
  return pages.map(({ height, lines }) => ({
    height,
    lines: lines.filter((line) => !furniture.has(line) && !isRuby(line)),
  }));
}
