import { expect, test } from 'vitest';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';
import { writtenForm } from './written';

const content =
  'Ask IT if it fails. The CAT tool knows cats and one cat.\nTHE PUMP\nThe pump prints a PDF. Who is it? A net on .NET.';

test.each([
  ['IT', ['IT']],
  ['CAT', ['CAT']],
  ['cat', ['cats', 'cat']],
  ['WHO', []],
  ['.NET', ['NET']],
  ['PUMP', ['PUMP', 'pump']],
  ['pump', ['PUMP', 'pump']],
  ['pdf', ['PDF']],
])('%s is found as %j', async (term, forms) => {
  const text = await tokenize({ name: 'text', content, language: 'en' });
  expect(findPhrase(text, term).map((place) => writtenForm(text, place))).toEqual(forms);
});

test('an abbreviation that is asked for in small letters is not found only in an address', async () => {
  const text = await tokenize({ name: 'text', content: 'The ECB lends. See www.ecb.int for more.', language: 'en' });
  expect(findPhrase(text, 'ecb').map((place) => writtenForm(text, place))).toContain('ECB');
});
