import { read, set_cptable, type CellObject } from '@e965/xlsx';
import { openCompoundFile } from '../containers/compound-file';
import { refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';
import { MAX_COLUMNS, workbookReaders, type Worksheet } from './table';

function parse(file: OpenFile) {
  try {
    return read(file.bytes.subarray(0), { type: 'array', dense: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    if (/password|encrypt/i.test(String(error)))
      throw refuse(file, 'is protected by a password; save a copy without one');
    throw error;
  }
}

const cellText = (cell: CellObject | undefined) => (!cell || cell.t === 'e' ? '' : (cell.w ?? String(cell.v ?? '')));

/** Excel 5 to 2003. */
async function readWorksheets(file: OpenFile): Promise<Worksheet[]> {
  // Before Excel 97, the stream had this name and its text was in a code page.
  if (openCompoundFile(file).has('Book')) set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  const { SheetNames, Sheets, Workbook } = parse(file);
  const visible = SheetNames.filter((_, k) => !Workbook?.Sheets?.[k]?.Hidden);
  file.leaveOut('hidden sheet', SheetNames.length - visible.length);
  const countWords = wordCounter(file.name);
  return visible.map((name) => {
    const rows = (Sheets[name]['!data'] ?? [])
      .filter(Boolean)
      .map((row) => Array.from(row.slice(0, MAX_COLUMNS), cellText));
    for (const row of rows) row.forEach((text, column) => countWords(text, column));
    return { name, rows };
  });
}

export const { readParagraphs, readRecords } = workbookReaders(readWorksheets);
