import Papa from 'papaparse';
import { guardFormula } from '../records/formula-guard';
import { legalText, type Cell, type GlossaryRow, type Sheet, type TextPair, type Writer, type Written } from './output';
import { alignmentSheet, glossarySheet } from './sheets';

/** Without it Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

const safeCell = (cell: Cell) => (typeof cell === 'string' ? guardFormula(legalText(cell)) : (cell ?? ''));

const delimit = ({ rows }: Sheet, delimiter: string) =>
  `${Papa.unparse(
    rows.map((row) => row.map(safeCell)),
    { delimiter, newline: '\r\n' },
  )}\r\n`;

/** Several sheets follow one another, each under its name. */
export function writeSheets(sheets: readonly Sheet[]): Written {
  const titled = sheets.map(({ name, rows }) => ({ name, rows: sheets.length > 1 ? [[name], ...rows] : rows }));
  return { contents: [BYTE_ORDER_MARK + titled.map((sheet) => delimit(sheet, ',')).join('\r\n')] };
}

export const writeGlossary: Writer<GlossaryRow> = (rows, languages) => writeSheets([glossarySheet(rows, languages)]);

export const writeAlignment: Writer<TextPair> = (pairs, languages) => ({
  contents: [BYTE_ORDER_MARK + delimit(alignmentSheet(pairs, languages), '\t')],
});
