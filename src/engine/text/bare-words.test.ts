import { expect, test } from 'vitest';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';

const count = async (content, phrase) =>
  findPhrase(await tokenize({ name: 'text', content, language: 'tr' }), phrase).length;

test('a Turkish noun is found in a text that has it only with endings', async () => {
  const content = 'Vanayı kapatın. Vanaların kolu kırmızıdır.';
  expect([await count(content, 'vana'), await count(content, 'vanayı')]).toEqual([2, 2]);
});

test('a noun that only looks inflected is no form of a shorter word', async () => {
  expect(await count('Sonra yazıyı okuyun.', 'yaz')).toBe(0);
});
