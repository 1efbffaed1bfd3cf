import { beforeAll, expect, test } from 'vitest';
import { TERM_METHODS } from '../engine/methods/presets';
import { alignTexts, completeAnalysis } from './analyse';
import { inventBitext } from './testing/invented-bitext';
import { inline, requestFor } from './testing/run';
import { translateTerms } from './translate-terms';

/** A phrase, its translation, and which sentences get them. */
const PLANTED = [
  ['relief valve', 'სარქველი დამცავი', (id) => id % 20 === 0],
  ['crankshaft', 'მუხლა ლილვი', (id) => id % 20 === 5],
  ['gasket', 'შუასადები', (id) => id % 20 === 10],
  ['gasket', 'საფენი', (id) => id % 40 === 15],
  ['piston ring', 'რგოლი', (id) => id % 10 === 3],
  ['(piston)', 'დგუში', (id) => id % 30 === 7],
  ['shim', 'ფირფიტა', (id) => id % 100 === 1],
  ['www.shim.example', 'www.shim.example', (id) => id % 50 === 9],
];

let texts;

beforeAll(async () => {
  const sentences = inventBitext(600);
  const plant = (column) => (sentence) => {
    const phrase = PLANTED.find(([, , isChosen]) => isChosen(sentence.id))?.[column];
    return {
      ...sentence,
      text: sentence.text
        .split(' ')
        .toSpliced(3, 0, ...(phrase ? [phrase] : []))
        .join(' '),
    };
  };
  const untranslated = Array.from({ length: 30 }, (_, k) => ({ text: `Warranty xq${k} zq${k} wq${k} vq${k} uq${k}.` }));
  const request = requestFor({
    source: [...sentences.source.map(plant(0)), ...untranslated],
    target: sentences.target.map(plant(1)),
  });
  texts = await completeAnalysis(await alignTexts(request, inline), inline, { extract: false });
});

const translate = (term, method = 'default') => translateTerms({ texts, terms: [term], method, measure: 'dice' })[0];
const textsOf = ({ candidates }) => candidates.map(({ text }) => text);

test('a term gets its whole translation, with its count and a sentence pair that shows it', () => {
  const { term, frequency, candidates, context } = translate('Relief Valve');
  expect([term, frequency]).toEqual(['Relief Valve', 30]);
  expect(candidates[0]).toMatchObject({ text: 'სარქველი დამცავი', support: 30 });
  expect(candidates[0].score).toBeGreaterThan(0.7);
  expect(context.source).toContain('relief valve');
  expect(context.target).toContain('სარქველი დამცავი');
});

test('passages that were left in the source language do not count as translations', async () => {
  const sentences = inventBitext(600);
  const opening = (word) => (sentence) => (sentence.id % 10 === 0 ? { text: `${word} ${sentence.text}` } : sentence);
  const source = sentences.source.map(opening('Flange'));
  const target = sentences.target.map(opening('მილტუჩი')).map((sentence, k) => (k < 400 ? source[k] : sentence));
  const half = await completeAnalysis(await alignTexts(requestFor({ source, target }), inline), inline, {
    extract: false,
  });
  const [{ candidates }] = translateTerms({ texts: half, terms: ['flange'], method: 'default', measure: 'dice' });
  expect(candidates[0]).toMatchObject({ text: 'მილტუჩი', support: 20 });
  expect(textsOf({ candidates }).join()).not.toMatch(/flange/i);
});

test('one word may be translated by two', () => {
  expect(textsOf(translate('crankshaft'))[0]).toBe('მუხლა ლილვი');
});

test.each(TERM_METHODS)('%s gives both translations of a term, the more usual first', (method) => {
  expect(textsOf(translate('gasket', method)).slice(0, 2)).toEqual(['შუასადები', 'საფენი']);
});

test.each(TERM_METHODS)('%s offers nothing for a term that is missing or was not translated', (method) => {
  expect(translate('flywheel', method)).toMatchObject({ frequency: 0, candidates: [] });
  expect(translate('.*', method)).toMatchObject({ frequency: 0, candidates: [] });
  expect(translate('warranty', method)).toMatchObject({ frequency: 30, candidates: [] });
});

test('a word that is mostly part of a longer term gets its own translation first', () => {
  expect(textsOf(translate('piston')).slice(0, 2)).toEqual(['დგუში', 'რგოლი']);
});

test('an address that holds a term does not show that the term is left as it is', () => {
  expect(textsOf(translate('shim'))[0]).toBe('ფირფიტა');
});
