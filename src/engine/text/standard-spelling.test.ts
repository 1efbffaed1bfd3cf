import { expect, test } from 'vitest';
import { extract } from '../extraction/testing/extract';
import { wordAt } from '../model/text';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';

const read = (language, content) => tokenize({ name: 'text', content, language });
const wordsOf = (text) => Array.from(text.tokens.word, (_, token) => wordAt(text, token));

test.each([
  ['fr', 'SECURITE DU GENERATEUR. Echangeur', ['sécurité', 'du', 'générateur', 'échangeur']],
  ['el', 'ΟΔΗΓΙΕΣ ΑΣΦΑΛΕΙΑΣ', ['οδηγίες', 'ασφαλείας']],
  ['es', 'VIA DE ADMINISTRACION', ['vía', 'de', 'administración']],
])('in %s, a word in capitals gets its accents back', async (language, content, words) => {
  expect(wordsOf(await read(language, content))).toEqual(words);
});

test.each([
  ['a word that the text also has in lower case', 'COTE. La cote du côté.', 'cote'],
  ['a word that shows an accent on a capital', 'RÉSERVE. Il est réservé.', 'réserve'],
  ['the small letters of a word', 'Tache. Une tâche.', 'tache'],
  ['a word that is as usual without', 'CHARGE. Il est chargé.', 'charge'],
])('%s stays as it is', async (_, content, word) => {
  expect(wordsOf(await read('fr', content))[0]).toBe(word);
});

test('a Greek word is the same with the second accent that a possessive gives it', async () => {
  expect(findPhrase(await read('el', 'Το έγγραφο είναι το έγγραφό σας.'), 'έγγραφο')).toHaveLength(2);
  expect(wordsOf(await read('el', 'Το έγγραφό σας.'))[1]).toBe('έγγραφο');
});

test('a phrase is found with its accents or in capitals without them', async () => {
  const text = await read('fr', "ENERGIE EOLIENNE\n\nEnergie éolienne\n\nL'énergie éolienne est renouvelable.");
  for (const phrase of ['énergie éolienne', 'Energie éolienne', 'ENERGIE EOLIENNE'])
    expect(findPhrase(text, phrase)).toHaveLength(3);
});

test('a heading and its term are one entry, and a lowered capital takes its accent', async () => {
  const { names, named } = await extract('fr', [
    'GENERATEUR ASYNCHRONE',
    "Le générateur asynchrone est refroidi par l'air.",
    'Echangeur thermique',
  ]);
  expect(named('générateur asynchrone').frequency).toBe(2);
  expect(names).toContain('échangeur thermique');
  expect(names.filter((name) => /GENERATEUR|echangeur/i.test(name))).toEqual([]);
});

test('a Turkish I is the capital of ı, except in a foreign word', async () => {
  const text = await read('tr', 'Isı pompası. KULLANIM KILAVUZU. İç ünite. Internet ve IGBT.');
  expect(wordsOf(text).join(' ')).toBe('ısı pompası kullanım kılavuzu iç ünite internet ve igbt');
  const { names } = await extract('tr', ['Isı pompası ile ısı pompası aynıdır. İç ünite ve iç ünite aynıdır.']);
  expect(names).toEqual(expect.arrayContaining(['ısı pompası', 'iç ünite']));
  expect(names.filter((name) => /^isı|\u0307/.test(name))).toEqual([]);
});

test.each([
  ['ro', 'supapă de siguranță', 'supapă de siguranţă'],
  ['fr', "main-d'œuvre", "main-d'oeuvre"],
  ['ar', 'المضخة الحرارية', 'المِضَخَّة الحـــرارية'],
  ['ar', 'صمام الأمان', 'صمام الامان'],
  ['hi', 'पंप का फ़िल्टर', 'पम्प का फिल्टर'],
  ['he', 'משאבה', 'מַשְׁאֵבָה'],
])('in %s, %s and %s find each other', async (language, ...spellings) => {
  const text = await read(language, spellings.join('. '));
  for (const spelling of spellings) expect(findPhrase(text, spelling)).toHaveLength(2);
});
