import { detectLanguage } from '../../engine/languages/detect';
import { spreadSample } from '../../engine/stats/sorted';
import { paragraphsIn, type Block, type Row } from '../documents/blocks';
import { baseLanguage } from '../records/language-tags';
import { filledCells, findHeader, type Rows } from '../records/layout';
import { countSkip, type ColumnChoice, type Records } from '../records/records';
import { readTable } from '../records/table';
import { sum } from '../../engine/stats/arrays';
import { matchingShare, sizeOf } from './measure';

/** The table is the document if it holds this share of the text. */
const MIN_TABLE_SHARE = 0.5;
/** A CAT tool puts a table about the job above that of the segments. */
const MAX_ROWS_ABOVE_HEADER = 20;
/** Without a header, so many rows, this long on average, and so much of them of matching size, show a translation. */
const SURE = { rows: 3, meanSize: 20, matchingShare: 0.8 };
const ROWS_SAMPLED = 200;
/** The tags of memoQ, Trados and Phrase, which their review tables spell out: `[1}`, `{2]`, `<3>`, `{4}`, `{b>`. */
const SPELLED_TAG = /\[\d+\}|\{\d+[\]}]|<\/?\d+\/?>|\{(?:\d+|[biu_^]+)>|<(?:\d+|[biu_^]+)\}/g;
const UNCONFIRMED = /^(Draft|Pre-translated)( \(\d+%\))?$/;

export interface DocumentTable {
  readonly records: Records;
  /** As its cells show them, whatever its header says. */
  readonly languages: readonly string[];
  /** It is in two languages, and the one seems to translate the other. */
  readonly isSure: boolean;
  /** Its first row names two languages, or a source and a target. */
  readonly hasHeader: boolean;
  /** How many paragraphs stand outside it. */
  readonly outside: number;
}

/** Cells with the same number of paragraphs are a row for each. */
function splitRow(row: Row): string[][] {
  const counts = new Set(row.map(({ length }) => length).filter(Boolean));
  if (counts.size !== 1) return [row.map((cell) => cell.join('\n'))];
  return Array.from({ length: [...counts][0] }, (_, k) => row.map((cell) => cell[k] ?? ''));
}

/** The two columns with the most words, from left to right. */
function fullestColumns(rows: Rows): ColumnChoice {
  const sizes: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (sizes[column] = (sizes[column] ?? 0) + sizeOf(cell.replace(/\S*\d\S*/g, ''))));
  const [first, second] = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  return [Math.min(first, second), Math.max(first, second)];
}

/** A table with a header, which may be a CAT tool's, with tags and the status of each segment. */
function readReviewTable(rows: Rows, columns?: ColumnChoice): Records {
  const isReview = rows[0].some((name) => /\bID\b/.test(name));
  if (!isReview) return readTable(rows, columns);
  const plain = rows.map((row) => row.map((cell) => cell.replace(SPELLED_TAG, '')));
  const confirmed = plain.filter((row) => !row.some((cell, k) => /status/i.test(rows[0][k]) && UNCONFIRMED.test(cell)));
  const records = readTable(confirmed.length > 1 ? confirmed : plain, columns);
  if (confirmed.length > 1) countSkip(records.skipped, 'draft', plain.length - confirmed.length);
  return records;
}

/** The rows of a document that is mostly tables, as those of a spreadsheet. Undefined for any other document. */
export async function findTable(blocks: readonly Block[], columns?: ColumnChoice): Promise<DocumentTable | undefined> {
  const isPair = (block: Block): block is Row =>
    typeof block !== 'string' && block.filter(({ length }) => length).length > 1;
  const lengthOf = (some: readonly Block[]) => sum(paragraphsIn(some).map(({ length }) => length));
  const paired = blocks.filter(isPair);
  if (paired.length === 0 || lengthOf(paired) < MIN_TABLE_SHARE * lengthOf(blocks)) return undefined;

  const rows = blocks.flatMap((block) => (typeof block === 'string' ? [] : splitRow(block)));
  const top = rows.slice(0, MAX_ROWS_ABOVE_HEADER).findIndex((row) => findHeader([row.map((cell) => cell.trim())]));
  const records =
    top >= 0
      ? readReviewTable(rows.slice(top), columns)
      : {
          ...readTable(rows, columns ?? fullestColumns(rows)),
          areColumnsGuessed: !columns && rows.some((row) => filledCells(row) > 2),
        };
  const sample = spreadSample(records.units, ROWS_SAMPLED).map(({ texts }) =>
    records.languages.map((_, column) => texts[column]?.[0] ?? ''),
  );
  const languages = await Promise.all(
    records.languages.map((_, column) => detectLanguage(sample.map((row) => row[column]).join('\n'))),
  );
  const sizes = sample.map(([left, right = '']) => [sizeOf(left), sizeOf(right)] as const);
  const looksTranslated =
    sizes.length >= SURE.rows &&
    sum(sizes.flat()) >= 2 * SURE.meanSize * sizes.length &&
    matchingShare(sizes) >= SURE.matchingShare;
  const differ = !languages.includes('und') && new Set(languages.map(baseLanguage)).size > 1;
  const outside = blocks.filter((block) => typeof block === 'string').length;
  return {
    records,
    languages,
    isSure: differ && (looksTranslated || records.languages.every(Boolean)),
    hasHeader: top >= 0,
    outside,
  };
}
