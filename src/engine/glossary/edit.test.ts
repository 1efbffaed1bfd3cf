import { expect, test } from 'vitest';
import { allowTerm, mergeEntries, removeTerm, replaceInTerms, respellTerm, setUsage } from './edit';
import { newEntry } from './entry';

const VALVE = setUsage('target', 'Klappe', 'forbidden')(newEntry('valve', ['Ventil', 'Hahn'], { note: 'Ask.' }));
const listed = (terms) => terms.map(({ text, usage }) => `${text} ${usage}`);

test('preferring a translation makes the one that was preferred an admitted one', () => {
  expect(listed(setUsage('target', 'Hahn', 'preferred')(VALVE).target)).toEqual([
    'Hahn preferred',
    'Ventil admitted',
    'Klappe forbidden',
  ]);
});

test('a term respelled as nothing goes, but an entry keeps its last source term', () => {
  expect(listed(respellTerm('target', 'Hahn', '')(VALVE).target)).toEqual(['Ventil preferred', 'Klappe forbidden']);
  expect(removeTerm('source', 'valve')(VALVE)).toBe(VALVE);
});

test('replacing takes signs as they stand, and leaves a ban as it is', () => {
  const entry = setUsage('target', 'a.b', 'forbidden')(newEntry('x', ['a.b c', 'axb']));
  expect(replaceInTerms('target', 'a.b', '$&')(entry).target.map(({ text }) => text)).toEqual(['$& c', 'axb', 'a.b']);
});

test('merging keeps all that the entries say, and the first one decides', () => {
  const tap = allowTerm('target', 'Klappe')(newEntry('tap', ['Absperrhahn'], { note: 'US: faucet.', definition: 'D' }));
  const [pump, merged, ...rest] = mergeEntries([tap, newEntry('pump'), VALVE], [VALVE.id, tap.id]);
  expect([pump, rest]).toEqual([newEntry('pump'), []]);
  expect(merged).toMatchObject({ id: VALVE.id, note: 'Ask.\nUS: faucet.', definition: 'D' });
  expect(listed([...merged.source, ...merged.target])).toEqual([
    ...['valve preferred', 'tap admitted'],
    ...['Ventil preferred', 'Hahn admitted', 'Absperrhahn admitted', 'Klappe forbidden'],
  ]);
});
