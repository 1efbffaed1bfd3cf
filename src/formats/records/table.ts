import { readHeading, type Heading } from './headings';
import { countSkip, type ColumnChoice, type Records, type Skipped, type Unit } from './records';

/** A header may follow this many rows of titles. */
const MAX_TITLE_ROWS = 4;
const PREVIEW_ROWS = 5;
/** Fewer numbers than this, under a word, may be terms. */
const MIN_NUMBERED_ROWS = 3;
const REJECTED = /^(rejected|deprecated|forbidden)/i;
const NUMBER = /^\p{Nd}+([.,]\p{Nd}+)?\.?$/u;
/** A column of numbers may have a few cells such as "12a". */
const MIN_NUMBER_SHARE = 0.75;

export type Rows = readonly (readonly string[])[];

interface Layout {
  readonly firstRow: number;
  readonly hasHeader?: boolean;
  readonly texts: readonly { readonly column: number; readonly language?: string }[];
  readonly note?: number;
  readonly status?: number;
}

const filledCells = (row: readonly string[]) => row.filter(Boolean).length;

/** "English, 英語" and "source, Quelle" are entries: the headings of a header differ in meaning. */
function layoutByHeader(row: readonly string[], firstRow: number): Layout | undefined {
  const headings: (Heading & { column: number })[] = row.map((cell, column) => ({ ...readHeading(cell), column }));
  const withRole = (role: Heading['role']) => headings.find((heading) => heading.role === role);
  const [source, target] = [withRole('source'), withRole('target')];
  const byLanguage = headings
    .filter(({ role, language }) => language && (!role || role === 'source' || role === 'target'))
    .filter(({ language }, k, all) => all.findIndex((other) => other.language === language) === k);
  const byRole = source && target ? [source, target] : [];
  const mixed = byLanguage.length === 1 ? headings.filter((h) => h === byLanguage[0] || h === (source ?? target)) : [];
  const texts = byLanguage.length > 2 ? byLanguage : [byRole, byLanguage, mixed].find((found) => found.length === 2);
  return (
    texts && { firstRow, hasHeader: true, texts, note: withRole('note')?.column, status: withRole('status')?.column }
  );
}

function holdsNumbers(rows: Rows, column: number): boolean {
  const cells = rows.flatMap((row) => row[column] || []);
  return cells.length > 0 && cells.filter((cell) => NUMBER.test(cell)).length >= MIN_NUMBER_SHARE * cells.length;
}

/** A word above the rows' numbers shows a header, in whatever language. */
function startsWithHeader(body: Rows): boolean {
  const [first, ...rest] = body;
  if (rest.length < MIN_NUMBERED_ROWS || filledCells(first) < 3) return false;
  const column = first.findIndex(Boolean);
  return !NUMBER.test(first[column]) && holdsNumbers(rest, column);
}

/** Source, target and note in that order, leaving out columns that are empty or only number the rows. */
function layoutByPosition(rows: Rows): Layout {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const wide = rows.filter((row) => filledCells(row) > 1);
  const hasHeader = startsWithHeader(wide);
  const body = wide.slice(Number(hasHeader));
  const filled = [...Array(width).keys()].filter((column) => body.some((row) => row[column]));
  const worded = filled.filter((column) => !holdsNumbers(body, column));
  const columns = worded.length >= 2 ? worded : filled;
  // Where most rows have a single cell, the first ones are untranslated terms and not titles.
  const titleRows = hasHeader || 2 * body.length > rows.length ? rows.indexOf(wide[0]) : 0;
  return {
    firstRow: titleRows + Number(hasHeader),
    hasHeader,
    texts: columns.slice(0, 2).map((column) => ({ column })),
    note: columns[2],
  };
}

/** One column of text: alone, or beside columns such as "Frequency" that a header shows to be no translations. */
function layoutOfList(rows: Rows): Layout | undefined {
  const [first = []] = rows;
  const columns = [...first.keys()].filter((column) => first[column] && readHeading(first[column])?.role !== 'other');
  const { role, language } = readHeading(first[columns[0]] ?? '') ?? {};
  if (
    columns.length === 1 &&
    (role === 'source' || language) &&
    rows.every((row) => filledCells(row) <= filledCells(first))
  )
    return { firstRow: 1, hasHeader: true, texts: [{ column: columns[0], language }] };
  if (rows.some((row) => filledCells(row) > 1)) return undefined;
  return { firstRow: 0, texts: [{ column: Math.max(0, first.findIndex(Boolean)) }] };
}

/** The user's choice of columns outranks the file's. A header still names their languages. */
function withColumns(layout: Layout, rows: Rows, columns: ColumnChoice): Layout {
  const header = layout.hasHeader ? rows[layout.firstRow - 1] : [];
  const texts = columns.map((column) => ({ column, language: readHeading(header[column] ?? '')?.language }));
  const note = readHeading(header[layout.note ?? -1] ?? '')?.role === 'note' ? layout.note : undefined;
  return { ...layout, texts, note };
}

export const findHeader = (rows: Rows): Layout | undefined =>
  rows.slice(0, MAX_TITLE_ROWS + 1).reduce<Layout | undefined>((found, row, k) => {
    // Below two rows that look like entries, a row of language names is an entry too.
    const followsEntries = rows.slice(0, k).filter((above) => filledCells(above) >= filledCells(row)).length > 1;
    return found ?? (followsEntries ? undefined : layoutByHeader(row, k + 1));
  }, undefined);

export const tidyRows = (rows: Rows): Rows =>
  rows.map((row) => row.map((cell) => cell.trim())).filter((row) => filledCells(row) > 0);

/** A sheet with or without titles, a header and empty rows. */
export function readTable(sheet: Rows, columns?: ColumnChoice): Records {
  const rows = tidyRows(sheet);
  const found = findHeader(rows) ?? layoutOfList(rows) ?? layoutByPosition(rows);
  const { firstRow, texts, note, status } = columns ? withColumns(found, rows, columns) : found;
  const header = rows[firstRow - 1]?.join('\t');
  const skipped: Skipped = {};
  const units: Unit[] = [];
  for (const row of rows.slice(firstRow)) {
    if (row.join('\t') === header) continue;
    if (status !== undefined && REJECTED.test(row[status] ?? '')) countSkip(skipped, 'rejected');
    else
      units.push({
        texts: texts.map(({ column }) => [row[column] ?? '']),
        note: note === undefined ? note : row[note],
      });
  }
  const top = firstRow - Number(found.hasHeader ?? false);
  const table = { rows: rows.slice(top, top + PREVIEW_ROWS), columns: texts.map(({ column }) => column) };
  return { languages: texts.map(({ language }) => language), units, skipped, table };
}
