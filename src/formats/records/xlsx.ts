import { openPackage, relatedParts, type Package } from '../containers/package';
import {
  childNamed,
  childrenNamed,
  descendantsNamed,
  forEachElement,
  textOf,
  type XmlElement,
} from '../containers/xml';
import type { OpenFile } from '../file';
import { wordCounter, type WordCounter } from '../limits';
import type { Rows } from './layout';
import { MAX_COLUMNS, workbookReaders, type Worksheet } from './table';

/** Excel keeps this many digits, and stores 0.3 as 0.29999999999999999. */
const PRECISION = 15;

/** Japanese Excel keeps each cell's reading in `rPh`, beside its text. */
const stringText = (item: XmlElement) =>
  descendantsNamed(item, 't', 'rPh')
    .map((run) => (run.name === 't' ? textOf(run) : ''))
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function cellText(cell: XmlElement, strings: readonly string[]): string {
  const value = textOf(childNamed(cell, 'v'));
  switch (cell.attributes.t ?? 'n') {
    case 's':
      return strings[parseInt(value)] ?? '';
    case 'inlineStr':
      return stringText(cell);
    case 'b':
      return value === '1' ? 'TRUE' : 'FALSE';
    case 'n':
      return value && String(Number(Number(value).toPrecision(PRECISION)));
    case 'e':
      return '';
    default:
      return value;
  }
}

/** "C7" is column 2. */
const columnOf = (reference: string) =>
  [...reference.replace(/\d/g, '')].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0) - 1;

function readRows(xlsx: Package, path: string, strings: readonly string[], countWords: WordCounter): Rows {
  const rows: string[][] = [];
  forEachElement(xlsx.xml(path), ['row'], (row) => {
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenNamed(row, 'c')) {
      column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
      const text = cellText(cell, strings);
      countWords(text, column);
      if (text && column < MAX_COLUMNS) cells[column] = text;
    }
    if (cells.length > 0) rows.push(Array.from(cells, (text) => text ?? ''));
  });
  return rows;
}

/** Streams through the visible sheets. Spreadsheet libraries unpack the whole file unchecked and fill in every empty cell. */
async function readWorksheets(file: OpenFile): Promise<Worksheet[]> {
  const xlsx = await openPackage(file);
  const [workbook = 'xl/workbook.xml'] = relatedParts(xlsx, '', 'officeDocument');
  const [shared = 'xl/sharedStrings.xml'] = relatedParts(xlsx, workbook, 'sharedStrings');
  const strings: string[] = [];
  if (xlsx.has(shared)) forEachElement(xlsx.xml(shared), ['si'], (item) => strings.push(stringText(item)));
  const related = xlsx.relationships(workbook);
  const names = new Map<string, string>();
  forEachElement(xlsx.xml(workbook), ['sheet'], ({ attributes: { id = '', name = '', state = 'visible' } }) => {
    const part = related.get(id);
    if (part && state === 'visible') names.set(part.path, name);
    else file.leaveOut('hidden sheet');
  });
  const countWords = wordCounter(file.name);
  return [...names].map(([path, name]) => ({ name, rows: readRows(xlsx, path, strings, countWords) }));
}

export const { readParagraphs, readRecords } = workbookReaders(readWorksheets);
