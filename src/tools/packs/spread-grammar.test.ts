import { expect, test } from 'vitest';
import { Paradigms } from './paradigms';
import { spreadGrammar } from './spread-grammar';

const reading = (form, lemma, grammar) => ({
  ...{ form, lemma, part: '', genders: [], number: '', isNominative: false, isCapitalized: false, weight: 1 },
  ...grammar,
});

const ENDINGS = { Masc: ['ь', 'я', 'ем', 'еві'], Fem: ['ь', 'і', 'лю', 'ей'], hard: ['ий', 'а'], soft: ['ій', 'я'] };
const formsOf = (stem, kind, grammar) =>
  ENDINGS[kind].map((ending) => reading(stem + ending, stem + ENDINGS[kind][0], grammar));
const feminine = (stem, kind) =>
  formsOf(stem, kind, { part: 'ADJ', genders: ['Fem'], number: 'Sing', isNominative: true }).slice(1);

function spread(newWords) {
  const known = { Masc: ['модул', 'кабел'], Fem: ['модел', 'детал'], hard: ['нов', 'стар'], soft: ['син', 'ранн'] };
  const words = Object.entries(known).flatMap(([kind, stems]) => stems.map((stem) => [stem, kind]));
  const treebank = words.flatMap(([stem, kind]) =>
    /^[A-Z]/.test(kind) ? formsOf(stem, kind, { part: 'NOUN', genders: [kind] }) : feminine(stem, kind),
  );
  const lexicon = { readings: [...words, ...newWords].flatMap(([stem, kind]) => formsOf(stem, kind)), zipfOf: () => 3 };
  return spreadGrammar(lexicon, treebank, new Paradigms(lexicon, treebank));
}

test('nouns that end alike get their genders from their other forms', () => {
  const readings = spread([
    ['панел', 'Fem'],
    ['тунел', 'Masc'],
  ]);
  const gendersOf = (noun) => readings.find(({ lemma }) => lemma === noun).genders;
  expect([gendersOf('панель'), gendersOf('тунель')]).toEqual([['Fem'], ['Masc']]);
});

test('an adjective gets the nominative that the dictionary has', () => {
  expect(spread([['верхн', 'soft']]).filter(({ lemma }) => lemma === 'верхній')).toMatchObject([
    { form: 'верхня', genders: ['Fem'] },
  ]);
});
