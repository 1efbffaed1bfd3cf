import { expect, test } from 'vitest';
import { setUsage } from './edit';
import { newEntry } from './entry';
import { importEntries, settle } from './import';

const MINE = newEntry('valve', ['Klappe'], { note: 'Mine.' });
const THEIRS = setUsage(
  'target',
  'Klappe',
  'forbidden',
)(newEntry('Valve', ['Ventil'], { definition: 'Stops a flow.' }));
const listed = ({ target }) => target.map(({ text, usage }) => `${text} ${usage}`);

test('an import adds what is new, completes what agrees, and changes nothing the second time', () => {
  const incoming = [newEntry('valve', ['Klappe', 'Hahn']), newEntry('pump', ['Pumpe'])];
  const { entries, counts } = importEntries([MINE], incoming, 'client.tbx');
  expect(counts).toEqual({ added: 1, extended: 1, known: 0 });
  expect(entries.map(({ origin }) => origin)).toEqual([undefined, 'client.tbx']);
  expect(listed(entries[0])).toEqual(['Klappe preferred', 'Hahn admitted']);
  expect(importEntries(entries, incoming, 'again.tbx')).toMatchObject({ entries, conflicts: [], counts: { known: 2 } });
});

test.each([
  ['mine', ['Klappe preferred']],
  ['theirs', ['Ventil preferred', 'Klappe forbidden']],
  ['both', ['Klappe preferred', 'Ventil admitted']],
])('a conflict leaves the entry alone until it is settled: %s', (settlement, translations) => {
  const { entries, conflicts } = importEntries([MINE], [THEIRS], 'client.tbx');
  expect(entries).toEqual([MINE]);
  const [settled] = settle(entries, conflicts, settlement);
  expect(listed(settled)).toEqual(translations);
  expect(settled).toMatchObject({ id: MINE.id, note: 'Mine.', definition: 'Stops a flow.' });
});

test('the homonyms of a termbase stay apart', () => {
  const incoming = [newEntry('seal', ['Seehund']), newEntry('seal', ['Dichtung'])];
  const { entries, conflicts } = importEntries([newEntry('seal', ['Dichtung'])], incoming, 'client.tbx');
  expect([entries.map(listed), conflicts]).toEqual([[['Dichtung preferred'], ['Seehund preferred']], []]);
  expect(entries[0].id).not.toBe(entries[1].id);
});
