import initSqlJs from 'sql.js';
import { escapeXml } from './text-files';

const sqlite = await initSqlJs();

export const tradosText = (text) => `<Text><Value>${escapeXml(text)}</Value></Text>`;

/** A Trados memory from English into Japanese. The segments are their elements, as XML. */
export function sdltmOf(units) {
  const database = new sqlite.Database();
  database.run(`PRAGMA page_size = 512;
    CREATE TABLE translation_memories (id INTEGER PRIMARY KEY, source_language, target_language);
    CREATE TABLE translation_units (id INTEGER PRIMARY KEY, translation_memory_id, source_segment, target_segment);
    INSERT INTO translation_memories VALUES (1, 'en-US', 'ja-JP')`);
  for (const unit of units)
    database.run(
      'INSERT INTO translation_units VALUES (NULL, 1, ?, ?)',
      unit.map((elements) => `<Segment><Elements>${elements}</Elements></Segment>`),
    );
  return database.export();
}

const PAGE = 4096;
const TEXT = 0x0a;
const NUMBER = 0x04;
const uint16s = (...values) => Buffer.from(Uint16Array.from(values).buffer);

function dataPage(owner, rows) {
  const page = Buffer.alloc(PAGE);
  page.set([1, 1, 0, 0, owner]);
  page.writeUInt16LE(rows.length, 12);
  let start = PAGE;
  rows.forEach((row, k) => {
    row.copy(page, (start -= row.length));
    page.writeUInt16LE(start, 14 + 2 * k);
  });
  return page;
}

function rowOf(values) {
  const cells = values.map((value) => (typeof value === 'string' ? Buffer.from(value, 'utf16le') : uint16s(value, 0)));
  const offsets = [2];
  for (const cell of cells) offsets.unshift(offsets[0] + cell.length);
  return Buffer.concat([uint16s(cells.length), ...cells, uint16s(...offsets, cells.length), Buffer.of(0xff)]);
}

/** The definition of a table and its one page of data. `mapRow` is the row on page 1 that points to that page. */
function tablePages(place, mapRow, columns, rows) {
  const definition = Buffer.alloc(PAGE);
  const names = Object.keys(columns);
  definition[0] = 2;
  definition[16] = rows.length;
  definition.set(uint16s(names.length, names.length), 43);
  definition.set([mapRow, 1], 55);
  names.forEach((name, k) => definition.set([columns[name], 0, 0, 0, 0, k, 0, k], 63 + 25 * k));
  const spelled = names.flatMap((name) => [uint16s(2 * name.length), Buffer.from(name, 'utf16le')]);
  Buffer.concat(spelled).copy(definition, 63 + 25 * names.length);
  return [definition, dataPage(place, rows.map(rowOf))];
}

/** The least Access 2000 database that holds MultiTerm's table of concepts. */
export function sdltbOf(concepts) {
  const header = Buffer.alloc(PAGE);
  header.write('\0\x01\0\0Standard Jet DB\0\x01');
  // The header is masked, and these bytes unmask to the key that stands for no encryption.
  header.set([0xfb, 0x8a, 0xbc, 0x4e], 0x3e);
  const catalogue = { Id: NUMBER, Name: TEXT, Type: NUMBER, Flags: NUMBER };
  return new Uint8Array(
    Buffer.concat([
      header,
      dataPage(0, [Buffer.of(0, 3, 0, 0, 0, 1), Buffer.of(0, 5, 0, 0, 0, 1)]),
      ...tablePages(2, 0, catalogue, [[4, 'mtConcepts', 1, 0]]),
      ...tablePages(
        4,
        1,
        { text: TEXT },
        concepts.map((concept) => [concept]),
      ),
    ]),
  );
}
