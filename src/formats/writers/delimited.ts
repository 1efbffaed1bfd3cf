import Papa from 'papaparse';
import { guardFormula } from '../records/formula-guard';
import { legalText, type Cell, type GlossaryRow, type Sheet, type TextPair, type Writer, type Written } from './output';
import { alignmentSheet, glossarySheet } from './sheets';

/** Without it Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Excel parts columns at semicolons wherever a comma marks the decimals, as in German and French. */
export type Separator = ',' | ';';

function safeCell(cell: Cell, delimiter: string) {
  if (typeof cell === 'string') return guardFormula(legalText(cell));
  return typeof cell === 'number' && delimiter === ';' ? String(cell).replace('.', ',') : (cell ?? '');
}

const delimit = ({ rows }: Sheet, delimiter: string) =>
  `${Papa.unparse(
    rows.map((row) => row.map((cell) => safeCell(cell, delimiter))),
    { delimiter, newline: '\r\n' },
  )}\r\n`;

/** Several sheets follow one another, each under its name. */
export function writeSheets(sheets: readonly Sheet[], separator: Separator = ','): Written {
  const titled = sheets.map(({ name, rows }) => ({ name, rows: sheets.length > 1 ? [[name], ...rows] : rows }));
  return { contents: [BYTE_ORDER_MARK + titled.map((sheet) => delimit(sheet, separator)).join('\r\n')] };
}

export const glossaryWriter =
  (separator: Separator): Writer<GlossaryRow> =>
  (rows, languages) =>
    writeSheets([glossarySheet(rows, languages)], separator);

export const writeAlignment: Writer<TextPair> = (pairs, languages) => ({
  contents: [BYTE_ORDER_MARK + delimit(alignmentSheet(pairs, languages), '\t')],
});
