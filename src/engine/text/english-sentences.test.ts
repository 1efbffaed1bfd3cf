import { expect, test } from 'vitest';
import { extract } from '../extraction/testing/extract';
import { findEnglishSentences } from './english-sentences';
import { tokenize } from './tokenize';
import { writtenForm } from './written';

async function englishIn(language, lines) {
  const text = await tokenize({ name: 'manual', content: lines.join('\n\n'), language });
  return findEnglishSentences(text).map((sentence) => writtenForm(text, sentence));
}

const ITALIAN = [
  'Valvola di sicurezza',
  'La valvola di sicurezza protegge la caldaia, e il software la controlla ogni giorno.',
];
const ENGLISH = ['Expansion vessel', 'The expansion vessel takes up the water that the software cannot drain'];

test('a half-translated manual has English sentences, and headings that go with them', async () => {
  expect(await englishIn('it', [...ITALIAN, ...ENGLISH, ...ITALIAN])).toEqual(ENGLISH);
});

test('so has one in another script', async () => {
  expect(await englishIn('ja', ['安全弁はボイラーを守るための部品です。', ...ENGLISH])).toEqual(ENGLISH);
});

test.each([
  ['a title that a sentence quotes', 'it', 'Vedi la guida «The Art of the Boiler» per il resto dei dettagli.'],
  ['a loan word with a hyphen', 'de', 'Konten abgleichen (How-To)'],
  ['words that English has too', 'nl', 'De druk is in orde, of de klep was open.'],
])('%s makes no English sentence', async (_, language, sentence) => {
  expect(await englishIn(language, [sentence, ITALIAN[0]])).toEqual([]);
});

test('a text that is nearly all English keeps it', async () => {
  expect(await englishIn('it', ['Vedi la guida.', ...Array(6).fill(ENGLISH[1])])).toEqual([]);
});

test('the terms are those of the translated part, with its loan words', async () => {
  const { names } = await extract(
    'it',
    [...ITALIAN, ...ENGLISH, ...ITALIAN].flatMap((line) => [line, '']),
  );
  expect(names).toEqual(expect.arrayContaining(['valvola di sicurezza', 'software']));
  expect(names.filter((name) => /vessel|water|drain/i.test(name))).toEqual([]);
});
