import { expect, test } from 'vitest';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';

const count = async (language, content, phrase) =>
  findPhrase(await tokenize({ name: 'text', content, language }), phrase).length;

test.each([
  ['en', 'A magnet has two magnetic poles. Each magnetic pole attracts iron.', 'magnetic pole'],
  ['es', 'Los transformadores cambian la tensión. Un transformador tiene dos bobinas.', 'transformador'],
  ['fr', 'Voir les alinéas précédents. Cet alinéa est abrogé.', 'alinéa'],
])('a plural that the dictionary lists by itself is found with its singular in %s', async (language, content, term) => {
  expect(await count(language, content, term)).toBe(2);
});

test('but not where it follows the article of a singular', async () => {
  const usual = 'Le juge lit le dossier et le rapport. '.repeat(3);
  expect(await count('fr', `${usual}Le fonds est liquidé. Il statue sur le fond.`, 'fonds')).toBe(1);
});

test('nor is a science the plural of its adjective', async () => {
  expect(await count('en', 'We teach electronics. An electronic switch is fast.', 'electronics')).toBe(1);
});
