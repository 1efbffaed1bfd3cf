import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { allowTerm, setUsage } from '../../engine/glossary/edit';
import { headword, newEntry } from '../../engine/glossary/entry';
import { settle } from '../../engine/glossary/import';
import { importOrReview, rememberSheet } from '../../engine/glossary/returned-sheet';
import { readGlossary, rowsOfContents, writeGlossary, writeTable } from './index';
import { hasSharedFiles, SHARED_FILES } from './testing/read';

const LANGUAGES = { sourceLanguage: 'en', targetLanguage: 'de' };
const valve = newEntry('valve', ['Ventil', 'Hahn'], { definition: 'Stops a flow.', note: 'Two\nlines.' });
const ENTRIES = [
  setUsage(
    'source',
    'stopper',
    'forbidden',
  )(allowTerm('source', 'tap')(setUsage('target', 'Klappe', 'forbidden')(valve))),
  newEntry('HydroMax', [], { doNotTranslate: true }),
  newEntry('pump', ['Pumpe'], { example: { source: 'Stop the pump.', target: 'Die Pumpe anhalten.' } }),
  newEntry('seal', ['Dichtung']),
  newEntry('seal', ['Siegel'], { id: 'e2' }),
  newEntry('flange', [], { definition: 'A rim.' }),
  newEntry('+5 V; "a|b"', ['=5 V; (n.)']),
];

async function exported(entries, format, { found = [], languages = LANGUAGES } = {}) {
  const scope = found.length > 0 ? 'all' : 'accepted';
  return (await writeGlossary(rowsOfContents({ entries, found }), format, { ...languages, scope })).files[0];
}
const read = async (file, options?) => (await readGlossary(file, options)).glossary;
const withoutIds = (entries) => entries.map((entry) => ({ ...entry, id: undefined }));

test.each(['tbx', 'tbx3', 'multiterm', 'xlsx', 'csv'])('whole entries come back from %s', async (format) => {
  expect(withoutIds(await read(await exported(ENTRIES, format)))).toEqual(withoutIds(ENTRIES));
});

test.skipIf(!hasSharedFiles).each([
  ['glossary-2008.tbx', 'tbx'],
  ['glossary-v3.tbx', 'tbx3'],
])('all that %s says is in its export (needs ../shared)', async (name, format) => {
  const file = { name, bytes: readFileSync(`${SHARED_FILES}/samples/${name}`) };
  const { languages: held } = await readGlossary(file).catch((question) => question);
  const languages = { sourceLanguage: held[0], targetLanguage: held[1] };
  const entries = await read(file, languages);
  const again = await read(await exported(entries, format, { languages }), languages);
  // Pointers to the file's list of persons go with that list. The contexts are all among the fields, whichever is the example.
  const said = (entry) =>
    JSON.stringify(entry, (key, value) => (['attributes', 'example'].includes(key) ? undefined : value), 1)
      .split(/,?\n/)
      .sort();
  expect(again.map(said)).toEqual(entries.map(said));
});

describe('a sheet that comes back', () => {
  const COLUMN = { term: 0, translation: 1, status: 2, note: 5 };
  const changed = (row, cells) =>
    row.map((cell, k) => cells[Object.keys(COLUMN).find((name) => COLUMN[name] === k)] ?? cell);
  const editing = (text, cells) => (rows) => rows.map((row) => (row.includes(text) ? changed(row, cells) : row));
  const summary = ({ source, target }) => `${source[0].text}: ${target.map(({ text }) => text).join(', ')}`;

  async function review(edit, { present = ENTRIES, sent = rememberSheet([], ENTRIES), found = [] } = {}) {
    const { bytes } = await exported(ENTRIES, 'csv', { found });
    const rows = Papa.parse(new TextDecoder().decode(bytes), { skipEmptyLines: true }).data;
    const unguarded = rows.map((row) => row.map((cell) => cell.replace(/^'/, '')));
    const { files } = await writeTable([{ name: 'Glossary', rows: edit(unguarded) }], 'xlsx');
    const { entries, conflicts, isReturned } = importOrReview(present, await read(files[0]), 'client.xlsx', sent);
    expect([entries, isReturned]).toEqual([present, true]);
    return {
      changes: conflicts.map(({ entryId, theirs }) =>
        theirs ? summary(theirs) : `without ${headword(present.find(({ id }) => id === entryId))}`,
      ),
      taken: settle(entries, conflicts, 'theirs'),
    };
  }

  test('has no changes if it was only sorted, whatever the user did meanwhile', async () => {
    const present = [...ENTRIES.with(2, allowTerm('target', 'Förderer')(ENTRIES[2])).slice(1), newEntry('hose', ['S'])];
    const sent = rememberSheet(rememberSheet([], ENTRIES), present);
    expect((await review(([head, ...rows]) => [head, ...rows.reverse()], { present, sent })).changes).toEqual([]);
  });

  test('shows an edited translation, and keeps the example', async () => {
    const { changes, taken } = await review(editing('Pumpe', { translation: 'Förderpumpe' }));
    expect(changes).toEqual(['pump: Förderpumpe']);
    expect(taken[2]).toMatchObject({ id: ENTRIES[2].id, example: ENTRIES[2].example });
  });

  test('shows a new ban, a deleted row and an added one', async () => {
    const { changes, taken } = await review((rows) => [
      ...editing('Hahn', { status: 'forbidden' })(rows).filter((row) => !row.includes('Siegel')),
      ['hose', 'Schlauch'],
    ]);
    expect(changes).toEqual(['valve: Ventil, Hahn, Klappe', 'hose: Schlauch', 'without seal']);
    expect(taken[0].target[1]).toMatchObject({ text: 'Hahn', usage: 'forbidden' });
    expect(taken.filter((entry) => headword(entry) === 'seal').map(summary)).toEqual(['seal: Dichtung']);
  });

  test('takes a row that was copied and typed over for a new entry', async () => {
    const copy = (row) => changed(row, { term: 'hose', translation: 'Schlauch' });
    const { changes, taken } = await review((rows) =>
      rows.flatMap((row) => (row[0] === 'pump' ? [copy(row), row] : [row])),
    );
    expect(changes).toEqual(['hose: Schlauch']);
    expect(taken.slice(0, -1)).toEqual(ENTRIES);
  });

  test('shows what the client wrote in a column of their own', async () => {
    const remarks = { 'Term (en)': 'Our reviewer says', pump: 'Too general' };
    const { taken } = await review((rows) => rows.map((row) => [...row, remarks[row[0]]]));
    expect(taken.map(({ note }) => note).filter(Boolean)).toEqual([valve.note, 'Our reviewer says: Too general']);
  });

  test('counts a candidate only if the client accepted it', async () => {
    const candidates = (term, ...texts) => ({
      term,
      translations: texts.map((text) => ({ text, status: 'candidate' })),
    });
    const found = [candidates('pump', 'Pumpen'), candidates('hose', 'Rohr', 'Schlauch'), candidates('belt', 'Riemen')];
    expect((await review(editing('Schlauch', { status: 'accepted' }), { found })).changes).toEqual(['hose: Schlauch']);
  });

  test('deletes nothing if it is only an excerpt', async () => {
    expect((await review((rows) => rows.filter((row, k) => k === 0 || row[0] === 'pump'))).changes).toEqual([]);
  });
});
