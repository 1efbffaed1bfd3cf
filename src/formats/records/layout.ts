import { readHeading, type Role } from './headings';
import { languageCoded } from './language-names';
import type { ColumnChoice } from './records';

/** A header may follow this many rows of titles. */
const MAX_TITLE_ROWS = 4;
/** Fewer numbers than this, under a word, may be terms. */
const MIN_NUMBERED_ROWS = 3;
const NUMBER = /^\p{Nd}+([.,]\p{Nd}+)?\.?$/u;
/** A column of numbers may have a few cells such as "12a". */
const MIN_NUMBER_SHARE = 0.75;

export type Rows = readonly (readonly string[])[];

export interface TextColumn {
  readonly column: number;
  readonly language?: string;
  /** The column that names this one's language, row by row. */
  readonly languageColumn?: number;
}

/** Where a table's texts are. */
export interface Layout {
  readonly firstRow: number;
  readonly hasHeader?: boolean;
  readonly texts: readonly TextColumn[];
  /** Where there is no header to name it. */
  readonly note?: number;
  /** Nothing but their position speaks for these columns, and there are others. */
  readonly isGuess?: boolean;
}

export const filledCells = (row: readonly string[]): number => row.filter(Boolean).length;

export const namesText = (role: Role | undefined): boolean => !role || role === 'source' || role === 'target';

function holdsNumbers(rows: Rows, column: number): boolean {
  const cells = rows.flatMap((row) => row[column] || []);
  return cells.length > 0 && cells.filter((cell) => NUMBER.test(cell)).length >= MIN_NUMBER_SHARE * cells.length;
}

function filledColumns(rows: Rows): number[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return [...Array(width).keys()].filter((column) => rows.some((row) => row[column]));
}

/** "English, 英語" and "source, Quelle" are entries: the headings of a header differ in meaning. */
function layoutByHeader(row: readonly string[], firstRow: number): Layout | undefined {
  const headings = row.map((cell, column) => ({ ...readHeading(cell), column }));
  const [source, target] = ['source', 'target'].map((role) => headings.find((heading) => heading.role === role));
  const byLanguage = headings
    .filter(({ role, language }) => language && namesText(role))
    .filter(({ language }, k, all) => all.findIndex((other) => other.language === language) === k);
  const byRole = source && target ? [source, target] : [];
  const mixed = byLanguage.length === 1 ? headings.filter((h) => h === byLanguage[0] || h === (source ?? target)) : [];
  const texts = byLanguage.length > 2 ? byLanguage : [byRole, byLanguage, mixed].find((found) => found.length === 2);
  return texts && { firstRow, hasHeader: true, texts };
}

export const findHeader = (rows: Rows): Layout | undefined =>
  rows.slice(0, MAX_TITLE_ROWS + 1).reduce<Layout | undefined>((found, row, k) => {
    // Below two rows that look like entries, a row of language names is an entry too.
    const followsEntries = rows.slice(0, k).filter((above) => filledCells(above) >= filledCells(row)).length > 1;
    return found ?? (followsEntries ? undefined : layoutByHeader(row, k + 1));
  }, undefined);

/** Two columns of language codes give, in their order, the languages of two columns of text. */
function layoutByRowLanguages(rows: Rows): Layout | undefined {
  const top = rows.findIndex((row) => row.filter(languageCoded).length >= 2);
  if (top < 0 || top > MAX_TITLE_ROWS + 1) return undefined;
  const body = rows.slice(top);
  const columns = filledColumns(body);
  const coded = columns.filter((column) => body.every((row) => !row[column] || languageCoded(row[column])));
  const header = top > 0 && filledCells(rows[top - 1]) >= 4 ? rows[top - 1] : undefined;
  const worded = columns.filter(
    (column) =>
      !coded.includes(column) && !holdsNumbers(body, column) && namesText(readHeading(header?.[column] ?? '')?.role),
  );
  if (coded.length !== 2 || worded.length < 2) return undefined;
  // A code may stand just before its text, behind columns such as a date and a name.
  const isInterleaved = coded.every((column) => worded.includes(column + 1));
  const texts = coded.map((languageColumn, k) => ({
    column: isInterleaved && coded[0] !== worded[0] + 1 ? languageColumn + 1 : worded[k],
    languageColumn,
  }));
  return { firstRow: top, hasHeader: header !== undefined, texts };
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
  const wide = rows.filter((row) => filledCells(row) > 1);
  const hasHeader = startsWithHeader(wide);
  const body = wide.slice(Number(hasHeader));
  const filled = filledColumns(body);
  const worded = filled.filter((column) => !holdsNumbers(body, column));
  const columns = worded.length >= 2 ? worded : filled;
  // Where most rows have a single cell, the first ones are untranslated terms and not titles.
  const titleRows = hasHeader || 2 * body.length > rows.length ? rows.indexOf(wide[0]) : 0;
  return {
    firstRow: titleRows + Number(hasHeader),
    hasHeader,
    texts: columns.slice(0, 2).map((column) => ({ column })),
    note: columns[2],
    isGuess: columns.length > 2,
  };
}

/** One column of text: alone, or beside columns such as "Frequency" that a header shows to be no translations. */
function layoutOfList(rows: Rows): Layout | undefined {
  const [first = []] = rows;
  const columns = [...first.keys()].filter((column) => first[column] && namesText(readHeading(first[column])?.role));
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
export function findLayout(rows: Rows, chosen?: ColumnChoice): Layout {
  const found = layoutByRowLanguages(rows) ?? findHeader(rows) ?? layoutOfList(rows) ?? layoutByPosition(rows);
  if (!chosen) return found;
  const { firstRow, hasHeader } = found;
  const header = hasHeader ? rows[firstRow - 1] : [];
  const texts = chosen.map((column) => ({ column, language: readHeading(header[column] ?? '')?.language }));
  return { firstRow, hasHeader, texts };
}
