import { openOpenDocument, SPACES } from '../containers/open-document';
import { childNamed, childrenNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { wordCounter } from '../limits';
import { MAX_COLUMNS, workbookReaders, type Worksheet } from './table';

const cellText = (cell: XmlElement) =>
  childrenNamed(cell, 'p')
    .map((paragraph) => textOf(paragraph, ({ name }) => (name === 'ruby-text' ? '' : SPACES.get(name))))
    .join('\n');

/** Equal neighbours are stored once, with their number. A row that repeats adds nothing, and is read once. */
function cellsOf(row: XmlElement): string[] {
  const cells: string[] = [];
  for (const cell of row.children) {
    if (typeof cell === 'string') continue;
    const [text, count] = [cellText(cell), Number(cell.attributes['number-columns-repeated']) || 1];
    for (let k = 0; k < count && cells.length < MAX_COLUMNS; k++) cells.push(text);
  }
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

async function readWorksheets(file: OpenFile): Promise<Worksheet[]> {
  const ods = await openOpenDocument(file);
  const hiddenStyles = new Set<string | undefined>();
  const tables = new Map<XmlElement | undefined, string[][]>();
  const countWords = wordCounter(file.name);
  forEachElement(ods.xml('content.xml'), ['style', 'table-row'], (element, ancestors) => {
    if (childNamed(element, 'table-properties')?.attributes.display === 'false')
      hiddenStyles.add(element.attributes.name);
    const cells = element.name === 'style' ? [] : cellsOf(element);
    cells.forEach((text, column) => countWords(text, column));
    const table = ancestors.findLast(({ name }) => name === 'table');
    if (cells.length > 0 && !tables.get(table)?.push(cells)) tables.set(table, [cells]);
  });
  const visible = [...tables].filter(([table]) => !hiddenStyles.has(table?.attributes['style-name']));
  file.leaveOut('hidden sheet', tables.size - visible.length);
  return visible.map(([table, rows]) => ({ name: table?.attributes.name ?? '', rows }));
}

export const { readParagraphs, readRecords } = workbookReaders(readWorksheets);
