import initSqlJs from 'sql.js/dist/sql-wasm-browser.js';
import engineUrl from 'sql.js/dist/sql-wasm-browser.wasm?url&inline';
import { childNamed, forEachElement, textOf } from '../containers/xml';
import { refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';
import { byLanguage, type TaggedUnit } from './by-language';
import { partsWords } from './inline-codes';
import type { Records } from './records';

const UNITS = `
  SELECT source_language, source_segment, target_language, target_segment
  FROM translation_units AS unit JOIN translation_memories AS memory ON memory.id = unit.translation_memory_id
  ORDER BY unit.id`;
const IS_MEMORY = `SELECT 1 FROM sqlite_master WHERE type = 'table' AND name IN ('translation_units', 'translation_memories')`;

/** SQLite comes inside this module, so that the page, the command and the library all find it. */
function loadSqlite() {
  const code = Uint8Array.from(atob(engineUrl.slice(engineUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  return initSqlJs({ wasmBinary: code.buffer });
}

/** A memory does not keep what a tag stood for. One that stands alone between two words has parted them. */
function segmentText(name: string, xml: string): string {
  let text = '';
  let followsTag = false;
  if (!xml) return text;
  forEachElement({ name, text: xml }, ['Text', 'Tag'], (element) => {
    const field = (child: string) => textOf(childNamed(element, child));
    const piece = element.name === 'Text' ? field('Value') : field('TextEquivalent');
    if (followsTag && /[\p{Ll}\p{Lu}.,:;!?]$/u.test(text.slice(-1)) && /^[\p{Ll}\p{Lu}]/u.test(piece)) text += ' ';
    text += element.name === 'Tag' && partsWords(piece) ? ' ' : piece;
    followsTag = !piece && (followsTag || field('Type') === 'Standalone');
  });
  return text;
}

/** Trados Studio's memory: an SQLite database whose segments are XML. */
export async function readRecords(file: OpenFile): Promise<Records> {
  const database = new (await loadSqlite()).Database(file.bytes);
  try {
    if (database.exec(IS_MEMORY).at(0)?.values.length !== 2)
      throw refuse(file, 'is a database, but not a Trados memory');
    const units: TaggedUnit[] = [];
    const countWords = wordCounter(file.name);
    for (const rows = database.prepare(UNITS); rows.step();) {
      const row = rows.get().map((value) => String(value ?? ''));
      const variants = [0, 2].map((at) => ({ language: row[at], text: segmentText(file.name, row[at + 1]) }));
      variants.forEach(({ text }, side) => countWords(text, side));
      units.push({ variants });
    }
    return byLanguage(units, units.at(0)?.variants[0].language, {});
  } finally {
    database.close();
  }
}
