import { expect, test } from 'vitest';
import { newEntry } from '../../engine/glossary/entry';
import { joinRecords, recordsOf } from './records';

const entries = Array.from({ length: 1200 }, (_, k) => newEntry(`part ${k}`));
const projectWith = (entries) => ({ id: 'p', glossary: { entries, verdicts: [{ term: 'the', rejected: [] }] } });

test('an edit rewrites one page of a glossary, and the pages always join to the whole', () => {
  const storage = new Map();
  const edited = entries.with(700, newEntry('pump'));
  let stored;
  const pagesWritten = [entries, edited, edited.slice(0, 400), [...edited.slice(0, 400), ...entries]].map((list) => {
    const project = projectWith(list);
    const records = recordsOf(project, 'glossary', stored);
    for (const [key, record] of records) storage.set(key.join(), structuredClone(record));
    stored = project.glossary;
    expect(joinRecords([...storage.values()])).toEqual({ glossary: stored });
    return records.filter(([, { list }]) => list === 'entries').length;
  });
  expect(pagesWritten).toEqual([3, 1, 3, 4]);
});

test('a long text is stored in pages that join to the whole, even where one ends inside a character', () => {
  const book = { name: 'book', content: `a${'𠮷'.repeat(600_000)}` };
  const documents = [
    { id: 'a', source: { name: 'note', content: 'A note.' } },
    { id: 'b', source: book, target: book },
  ];
  const records = recordsOf({ id: 'p', documents }, 'documents');
  expect(new Set(records.map(([key]) => key.join())).size).toBe(5);
  expect(joinRecords(records.map(([, record]) => structuredClone(record)))).toEqual({ documents });
});
