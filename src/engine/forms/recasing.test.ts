import { expect, test } from 'vitest';
import { extract } from '../extraction/testing/extract';

test('the words of a heading or a warning in capitals are terms, in small letters', async () => {
  const { names, named } = await extract('en', [
    'HYDRAULIC ACCUMULATOR',
    'WARNING: Release the pressure before you open the valve.',
    'THE MANUFACTURER GIVES NO WARRANTY OF MERCHANTABILITY.',
  ]);
  for (const term of ['hydraulic accumulator', 'warning', 'merchantability']) expect(named(term).kind).toBe('term');
  expect(named('warning').definition).toBeUndefined();
  expect(names.filter((name) => /\p{Lu}{2}/u.test(name))).toEqual([]);
});

test('abbreviations and names among capitals keep theirs', async () => {
  const { names } = await extract('en', ['USB CABLE', 'LED INDICATOR', 'UNESCO', 'BANK OF ENGLAND']);
  expect(names).toEqual(expect.arrayContaining(['USB cable', 'LED indicator', 'UNESCO', 'BANK OF ENGLAND']));
});

test('a word that has capitals in running text too keeps them', async () => {
  const { names } = await extract('en', ['DUTIES OF THE LICENSEE', 'Each year the LICENSEE pays the royalty.']);
  expect(names).toContain('LICENSEE');
  expect(names).not.toContain('licensee');
});

test('a German noun keeps its first capital, and all of them where SS may be ß', async () => {
  const { names } = await extract('de', ['STÖRUNGSBEHEBUNG', 'SCHUTZMASSNAHME', 'Die Pumpe läuft.']);
  expect(names).toEqual(expect.arrayContaining(['Störungsbehebung', 'SCHUTZMASSNAHME']));
});

test('a phrase in capitals is put into its dictionary form', async () => {
  const { names } = await extract('pl', ['CZYSZCZENIE WYMIENNIKA CIEPŁA', 'Palnik należy czyścić raz w roku.']);
  expect(names).toContain('wymiennik ciepła');
});
