import Papa from 'papaparse';
import { extensionOf, refuse, type OpenFile } from '../file';
import { unguardFormula } from './formula-guard';
import { findHeader, type Rows } from './layout';
import type { ColumnChoice, Records } from './records';
import { readTable, tidyRows } from './table';

/** In order of trust: prose is full of commas, but a tab is seldom there by chance. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** How much of the file the delimiter is chosen on. */
const SAMPLE_LENGTH = 100_000;
/** A file that is not named as a table is one only if a tab splits this share of its lines, or it has a header. */
const MIN_TABBED_SHARE = 0.6;
/** Prose seldom has the same number of commas in this share of its lines. */
const MIN_EVEN_SHARE = 0.85;
/** Where a translation ends with a full stop, so does its source. A clause ends with a word. */
const SENTENCE_OF_CLAUSES = /^[^,;]*[\p{L}\p{N}][,;] .*[.!?]$/u;
/** A less trusted delimiter has to split this much larger a share of the rows evenly. */
const TRUST_MARGIN = 0.2;
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;]*\n/;
/** What stands before the tab in a numbered paragraph. */
const LIST_LABEL = /^(?:[•*–-]|\(?\d[\d.]*\)?|\(?[a-z]{1,3}\))$/;

const parse = (text: string, delimiter: string) => Papa.parse<string[]>(text, { delimiter, newline: '\n' });

/** Spreadsheets quote a cell that needs it, or every cell. In other tab-separated files a quote is text. */
function splitTabs(text: string): Rows {
  const plain = text.split('\n').map((line) => line.split('\t'));
  if (!text.includes('"')) return plain;
  const { data, errors } = parse(text, '\t');
  const quotesAll = plain.every((row) => row.every((cell) => !cell || cell.startsWith('"') || /^[\d.]+$/.test(cell)));
  const quotesInNeed = data.length !== plain.length || /(^|\t)"[^"\t\n]*(""|[,;\t])/m.test(text);
  return errors.length === 0 && (quotesAll || quotesInNeed) ? data : plain;
}

const split = (text: string, delimiter: string): Rows =>
  tidyRows(delimiter === '\t' ? splitTabs(text) : parse(text, delimiter).data);

/** The share of rows that the delimiter splits, and splits as it does most others. */
function evenness(rows: Rows, delimiter: string): number {
  const rowsByWidth = new Map<number, number>();
  for (const { length } of rows) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
  const counts = [0, ...rowsByWidth.values()];
  const splitRows = counts.reduce((sum, count) => sum + count);
  return (delimiter === '\t' ? splitRows : (splitRows + Math.max(...counts)) / 2) / Math.max(1, rows.length);
}

function findDelimiter(text: string): { delimiter: string; share: number; hasHeader: boolean } {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const trials = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter);
    const share = evenness(rows, delimiter);
    return { delimiter, share, hasHeader: share > 0 && findHeader(rows) !== undefined };
  });
  return (
    trials.find(({ hasHeader }) => hasHeader) ??
    trials.reduce((best, trial) => (trial.share > best.share + (best.share > 0.5 ? TRUST_MARGIN : 0) ? trial : best))
  );
}

/** Tells a table from a list of terms or running text, either of which may hold commas. */
export function looksLikeTable({ name, text }: OpenFile): boolean {
  if (SEPARATOR_LINE.test(text)) return true;
  const { delimiter, share, hasHeader } = findDelimiter(text);
  if (/^(csv|tsv|tab)$/.test(extensionOf(name))) return hasHeader || share >= 0.5 || /^"/m.test(text);
  if (delimiter !== '\t') return hasHeader && share >= MIN_TABBED_SHARE;
  const rows = split(text.slice(0, SAMPLE_LENGTH), '\t');
  const isPair = (row: readonly string[]) => row.filter(Boolean).length > (LIST_LABEL.test(row[0]) ? 2 : 1);
  return hasHeader || rows.filter(isPair).length >= MIN_TABBED_SHARE * rows.length;
}

/** Of a text that is expected to hold pairs, less is asked: it may also be split evenly by commas or semicolons. */
export function mayHoldPairs(file: OpenFile): boolean {
  if (looksLikeTable(file)) return true;
  const { delimiter, share } = findDelimiter(file.text);
  const lines = file.text.slice(0, SAMPLE_LENGTH).split('\n').filter(Boolean);
  const isProse = 2 * lines.filter((line) => SENTENCE_OF_CLAUSES.test(line)).length > lines.length;
  return delimiter !== '\t' && share >= MIN_EVEN_SHARE && !isProse;
}

function splitQuoted(file: OpenFile, text: string, delimiter: string): Rows {
  // People type a space after the delimiter, which would make the quote that follows it text.
  const isSpaced =
    text.includes(`${delimiter} "`) && !text.includes(`${delimiter}"`) && !text.includes(`${delimiter} ""`);
  const tidied = isSpaced ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text;
  const { data, errors } = parse(tidied, delimiter);
  if (errors.length === 0) return data;
  const line = tidied.slice(0, errors[0].index).split('\n').length + Number(text !== file.text);
  throw refuse(file, `has a quotation mark on line ${line} that is not closed at the end of its cell`);
}

export function readRecords(file: OpenFile, columns?: ColumnChoice): Records {
  const named = SEPARATOR_LINE.exec(file.text);
  const text = file.text.slice(named?.[0].length ?? 0);
  const { delimiter: found, share, hasHeader } = findDelimiter(text);
  // In a file named as tab-separated, a few commas do not make columns.
  const isTabbed = extensionOf(file.name) === 'tsv' && !hasHeader && share < MIN_EVEN_SHARE;
  const delimiter = named?.[1] ?? (isTabbed ? '\t' : share > 0 ? found : ',');
  const rows = delimiter === '\t' ? splitTabs(text) : splitQuoted(file, text, delimiter);
  // Bare tab-separated files are for tools other than spreadsheets, and nobody guards their cells.
  const mayBeGuarded = delimiter !== '\t' || hasHeader;
  return readTable(mayBeGuarded ? rows.map((row) => row.map(unguardFormula)) : rows, columns);
}
