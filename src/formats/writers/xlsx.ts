import writeXlsxFile, { type Cell as XlsxCell } from 'write-excel-file/universal';
import { counted } from '../file';
import { legalText, type Cell, type GlossaryRow, type Sheet, type TextPair, type Writer, type Written } from './output';
import { alignmentSheet, glossarySheet } from './sheets';

/** Excel calls a file with a longer cell or sheet name damaged. */
const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
/** In characters. */
const COLUMN_WIDTH = { min: 12, max: 60 };
/** Keeps a cell text when someone edits it, too. */
const TEXT_FORMAT = '@';

function toXlsxCell(cell: Cell, isHeader: boolean): XlsxCell {
  if (typeof cell === 'number')
    return Number.isFinite(cell) ? { type: Number, value: cell, alignVertical: 'top' } : null;
  if (!cell) return null;
  // Excel reads _x0041_ as "A", unless its underscore is escaped in the same way.
  const value = legalText(cell.slice(0, MAX_CELL_LENGTH)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const style = { alignVertical: 'top', wrap: true, fontWeight: isHeader ? 'bold' : undefined } as const;
  return { type: String, value, format: TEXT_FORMAT, ...style };
}

function columnWidths({ rows }: Sheet): { width: number }[] {
  const longest: number[] = [];
  for (const row of rows) row.forEach((cell, k) => (longest[k] = Math.max(longest[k] ?? 0, String(cell ?? '').length)));
  return longest.map((length) => ({ width: Math.min(COLUMN_WIDTH.max, Math.max(COLUMN_WIDTH.min, length + 2)) }));
}

function sheetNames(sheets: readonly Sheet[]): string[] {
  const taken = new Set(['']);
  return sheets.map(({ name }, k) => {
    const legal = legalText(name.replace(/[[\]\\/:*?'"<>&]/g, ' ').slice(0, MAX_NAME_LENGTH)).trim();
    const unique = taken.has(legal.toLowerCase()) ? `Sheet ${k + 1}` : legal;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

export async function writeSheets(sheets: readonly Sheet[]): Promise<Written> {
  const names = sheetNames(sheets);
  const workbook = sheets.map((sheet, k) => ({
    sheet: names[k],
    data: sheet.rows.map((row, index) => row.map((cell) => toXlsxCell(cell, index === 0))),
    columns: columnWidths(sheet),
    stickyRowsCount: 1,
  }));
  const blob = await writeXlsxFile(workbook).toBlob();
  const cut = sheets.flatMap(({ rows }) => rows.flat()).filter((cell) => String(cell).length > MAX_CELL_LENGTH).length;
  return {
    contents: [new Uint8Array(await blob.arrayBuffer())],
    warnings: cut ? [`Cut ${counted(cut, 'cell')} to Excel's limit of ${counted(MAX_CELL_LENGTH, 'character')}.`] : [],
  };
}

export const writeGlossary: Writer<GlossaryRow> = (rows, languages) => writeSheets([glossarySheet(rows, languages)]);

export const writeAlignment: Writer<TextPair> = (pairs, languages) => writeSheets([alignmentSheet(pairs, languages)]);
