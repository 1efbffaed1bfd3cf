import { expect, test } from 'vitest';
import { undecided } from './decisions';
import { arrangeOffers, formsToAccept, remainderOf } from './offers';
import { waysOf } from './summary';

const LONG = { text: 'Antiblockiersystem', abbreviation: 'ABS', support: 7, isRendering: true };
const SHORT = { text: 'ABS', longForm: 'Antiblockiersystem', support: 7, isRendering: true };
const OTHER = { text: 'Bremssystem', support: 2, isRendering: true };
const CUT = { text: 'System', support: 9, isRendering: false };
const suggestions = [LONG, SHORT, OTHER, CUT];
const decided = (decision) => ({ ...undecided('anti-lock braking system'), ...decision });
const main = (decision) => arrangeOffers(suggestions, decided(decision)).main;
const remainder = (decision) => remainderOf({ frequency: 13, pairedCount: 10, suggestions }, decided(decision));

test('an abbreviation and its long form are one offer, and are accepted together', () => {
  expect(main({})).toEqual([LONG, OTHER]);
  expect(main({ accepted: ['ABS'] })).toEqual([SHORT, OTHER]);
  expect(formsToAccept(LONG, decided({}))).toEqual(['Antiblockiersystem', 'ABS']);
});

test('the two forms are not two ways of translating the term', () => {
  const ways = waysOf(suggestions.map((suggestion) => ({ ...suggestion, confidence: 0.9 })));
  expect(ways.map(({ text }) => text)).toEqual([LONG.text, OTHER.text]);
});

test('with one form ruled out, the other is offered alone', () => {
  expect(main({ rejected: [LONG.text] })).toEqual([SHORT, OTHER]);
  expect(formsToAccept(SHORT, decided({ forbidden: ['antiblockiersystem'] }))).toEqual(['ABS']);
});

test('the offers, the bans and the remainder add up to the occurrences, unless offers overlap', () => {
  for (const forbidden of [[], ['ABS'], ['Bremssystem']])
    expect(remainder({ forbidden })).toEqual({ otherwise: 1, untranslated: 3 });
  expect(remainder({ rejected: ['Bremssystem'] }).otherwise).toBe(3);
  expect(remainder({ accepted: ['System'] }).otherwise).toBeLessThan(0);
});
