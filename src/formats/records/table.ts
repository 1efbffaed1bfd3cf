import type { OpenFile } from '../file';
import { readHeading } from './headings';
import { languageCoded } from './language-names';
import { filledCells, findLayout, type Layout, type Rows } from './layout';
import { countSkip, moveColumns, type ColumnChoice, type Records, type Skipped } from './records';
import { rowReader } from './row-concepts';

/** Cells further right are not read, so that one stray cell does not widen every row. */
export const MAX_COLUMNS = 256;
const PREVIEW_ROWS = 5;
const REJECTED = /^(translation |sign-off )?rejected/i;

export interface Worksheet {
  readonly name: string;
  readonly rows: Rows;
}

export const tidyRows = (rows: Rows): Rows =>
  rows.map((row) => row.map((cell) => cell.trim())).filter((row) => filledCells(row) > 0);

/** Where each row names its own languages, its texts go to a column for each language. */
function sortByRowLanguages(records: Records, body: Rows, { texts }: Layout): Records {
  const tagsByRow = body.map((row) => texts.map(({ languageColumn = -1 }) => languageCoded(row[languageColumn] ?? '')));
  const languages = [...new Set(tagsByRow.flat())].filter(Boolean);
  const units = records.units.map((unit, k) => moveColumns(unit, (column) => languages.indexOf(tagsByRow[k][column])));
  const columns = languages.map((_, k) => texts[Math.min(k, 1)].column);
  return { ...records, languages, units, table: records.table && { ...records.table, columns } };
}

/** A sheet with or without titles, a header and empty rows. */
export function readTable(sheet: Rows, columns?: ColumnChoice): Records {
  const rows = tidyRows(sheet);
  const layout = findLayout(rows, columns);
  const { firstRow, hasHeader = false, texts, isGuess } = layout;
  const header = hasHeader ? rows[firstRow - 1] : [];
  const [above, statuses] = [
    rows[firstRow - 1]?.join('\t'),
    header.map((name) => readHeading(name)?.role === 'status'),
  ];
  const status = statuses.indexOf(true) === statuses.lastIndexOf(true) ? statuses.indexOf(true) : -1;
  const entries = rows.slice(firstRow).filter((row) => row.join('\t') !== above);
  const body = entries.filter((row) => !REJECTED.test(row[status] ?? ''));
  const skipped: Skipped = {};
  countSkip(skipped, 'rejected', entries.length - body.length);
  const top = firstRow - Number(hasHeader);
  const records = {
    languages: texts.map(({ language }) => language),
    units: body.map(rowReader(layout, header)),
    skipped,
    table: { rows: rows.slice(top, top + PREVIEW_ROWS), columns: texts.map(({ column }) => column) },
    areColumnsGuessed: isGuess,
  };
  return texts[0]?.languageColumn === undefined ? records : sortByRowLanguages(records, body, layout);
}

/** The largest sheet, and every other whose header names the same languages. */
function readWorkbook(file: OpenFile, sheets: readonly Worksheet[], columns?: ColumnChoice): Records {
  const tables = sheets
    .filter(({ rows }) => rows.length > 0)
    .map(({ name, rows }) => ({ name, ...readTable(rows, columns) }));
  const hasPairs = ({ languages }: Records) => Number(languages.length > 1);
  const main = tables.toSorted((a, b) => hasPairs(b) - hasPairs(a) || b.units.length - a.units.length).at(0);
  if (!main) return readTable([]);
  const isAlike = (table: Records) =>
    table === main || (main.languages.every(Boolean) && String(table.languages) === String(main.languages));
  const unread = tables.filter((table) => !isAlike(table)).map(({ name }) => `"${name}"`);
  if (unread.length > 0) file.warn(`was read from its sheet "${main.name}", without ${unread.join(', ')}`);
  return { ...main, units: tables.filter(isAlike).flatMap(({ units }) => units) };
}

/** The two readers of a spreadsheet format, from what reads its visible sheets. */
export const workbookReaders = (readSheets: (file: OpenFile) => Promise<Worksheet[]>) => ({
  readParagraphs: async (file: OpenFile): Promise<string[]> =>
    (await readSheets(file)).flatMap(({ rows }) => rows.flat()),
  readRecords: async (file: OpenFile, columns?: ColumnChoice): Promise<Records> =>
    readWorkbook(file, await readSheets(file), columns),
});
