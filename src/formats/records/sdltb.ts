import { Buffer } from 'buffer';
import { forEachElement, type XmlElement } from '../containers/xml';
import { counted, refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';
import { conceptsByLanguage, type TaggedConcept } from './by-language';
import { readConcept } from './multiterm';
import type { Records } from './records';

const CONCEPTS = 'mtConcepts';
const SMALLEST_PAGE_BYTES = 2048;
/** The database holds MultiTerm's XML under shorter names. */
const FULL_NAMES = new Map(
  Object.entries({
    ...{ cG: 'conceptGrp', c: 'concept', lG: 'languageGrp', l: 'language', tG: 'termGrp', t: 'term' },
    ...{ dG: 'descripGrp', d: 'descrip', trG: 'transacGrp', tr: 'transac', dt: 'date' },
  }),
);

const withFullNames = ({ name, attributes, children }: XmlElement): XmlElement => ({
  name: FULL_NAMES.get(name) ?? name,
  attributes,
  children: children.map((child) => (typeof child === 'string' ? child : withFullNames(child))),
});

/** MultiTerm's termbase: an Access database. */
export async function readRecords(file: OpenFile): Promise<Records> {
  const { buffer, byteOffset, length } = file.bytes;
  if (length % SMALLEST_PAGE_BYTES !== 0) throw refuse(file, 'is damaged or cut off: it ends inside a page');
  // The library expects Node's Buffer as a global, from the moment it is loaded.
  globalThis.Buffer ??= Buffer;
  const { default: AccessReader } = await import('mdb-reader');
  const database = new AccessReader(Buffer.from(buffer, byteOffset, length));
  if (!database.getTableNames().includes(CONCEPTS)) throw refuse(file, 'is a database, but not a MultiTerm termbase');
  const table = database.getTable(CONCEPTS);
  const concepts: TaggedConcept[] = [];
  const countWords = wordCounter(file.name);
  for (const { text } of table.getData({ columns: ['text'] }))
    if (typeof text === 'string' && text)
      forEachElement({ name: file.name, text }, ['cG', 'conceptGrp'], (element) => {
        const concept = readConcept(withFullNames(element));
        for (const { language, terms } of concept.sections) for (const term of terms) countWords(term.text, language);
        concepts.push(concept);
      });
  if (concepts.length < table.rowCount)
    file.warn(`lists ${counted(table.rowCount, 'concept')}, of which only ${concepts.length} could be read`);
  return conceptsByLanguage(concepts, undefined);
}
