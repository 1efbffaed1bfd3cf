import { readdir } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { LANGUAGES_WITH_SET_PHRASES } from '../packs/set-phrases';
import { tokenize } from '../text/tokenize';
import { extractTerms } from './extract-terms';

test('each language that is said to have set phrases has a file, and no other', async () => {
  const files = (await readdir('public/dictionaries')).filter((name) => name.endsWith('.phrases'));
  expect(files).toEqual(LANGUAGES_WITH_SET_PHRASES.map((language) => `${language}.phrases`));
});

test.each([
  ['en', 'The money markets closed early, and the money question stayed open.', 'money market', 'money question'],
  ['fr', 'Les cartes de crédit sont sur la table de Paul, près du sac de pommes.', 'carte de crédit', 'sac de pommes'],
  ['ja', '裁判員制度と駐車場制度を調べる。', '裁判員制度', '駐車場制度'],
])('in %s, a phrase of the dictionaries is known in any inflection', async (language, content, listed, free) => {
  const terms = await extractTerms(await tokenize({ name: 'text', content, language }), 50);
  const isSetPhrase = (phrase) => terms.find(({ term }) => term === phrase).signs.includes('setPhrase');
  expect([listed, free].map(isSetPhrase)).toEqual([true, false]);
});
