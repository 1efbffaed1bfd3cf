import { expect, test } from 'vitest';
import { priorOf } from './priors';
import { extract } from './testing/extract';

const prior = (measures) => priorOf((feature) => measures[feature] ?? 0);

const RARE_VERB = { words: 1, greatestZipf: 2, headVerb: 1 };
const COMPOUND = { words: 2, headNominal: 1, isUnspaced: 1, whole: 1, count: Math.log(8) };

test('a rare verb rises where words are spaced, and sinks where they are not', () => {
  expect(prior(RARE_VERB)).toBeGreaterThan(0);
  expect(prior({ ...RARE_VERB, isUnspaced: 1 })).toBeLessThan(0);
});

test('a rare verb sinks in a text where a third of all verbs are rare', () => {
  expect(prior({ ...RARE_VERB, rareVerbs: 0.3 })).toBeLessThan(0);
});

test('a compound that opens with one character sinks only if it is cut out of a longer one', () => {
  expect(prior({ ...COMPOUND, opensWithCharacter: 1 })).toBe(prior(COMPOUND));
  expect(prior({ ...COMPOUND, opensWithCharacter: 1, whole: 0 })).toBeLessThan(prior(COMPOUND));
});

test('a piece of a longer phrase sinks once it has recurred often enough to tell', () => {
  expect(prior({ ...COMPOUND, nested: 1, whole: 0 })).toBeLessThan(prior(COMPOUND));
  expect(prior({ ...COMPOUND, nested: 1, whole: 0, count: Math.log(2) })).toBe(prior(COMPOUND));
});

test('a phrase that always has the same neighbour beyond a function word is no piece', () => {
  expect(prior({ ...COMPOUND, nested: 1 })).toBe(prior(COMPOUND));
});

test('a lone Chinese word sinks unless the text uses it far more than others do', () => {
  const word = { ...COMPOUND, words: 1, hasCompoundTerms: 1 };
  expect(prior({ ...word, wholeKeyness: 0.5 })).toBeLessThan(prior({ ...word, wholeKeyness: 2 }));
});

test('a word that the text defines rises, and an everyday word sinks unless it is defined', () => {
  expect(prior({ words: 1, timesNamed: 1 })).toBeGreaterThan(0);
  expect(prior({ words: 1, wholeZipf: 5.5 })).toBeLessThan(0);
  expect(prior({ words: 1, wholeZipf: 5.5, timesHeadword: 1 })).toBeGreaterThanOrEqual(0);
});

test('one word of a longer name sinks, and a shorter name inside it does not', () => {
  expect(prior({ words: 1, insideName: 1 })).toBeLessThan(0);
  expect(prior({ words: 2, insideName: 1 })).toBe(0);
});

test('a particle at the end sinks a phrase, unless the text sets it off as a term', () => {
  expect(prior({ ...COMPOUND, endsInParticle: 1 })).toBeLessThan(prior(COMPOUND));
  expect(prior({ ...COMPOUND, endsInParticle: 1, timesQuoted: 1 })).toBe(prior(COMPOUND));
});

test('the opening of a name that always goes on comes after its end', async () => {
  const { names } = await extract(
    'en',
    [
      'Employers pay into the Mandatory Provident Fund every month.',
      'The rules of the Mandatory Provident Fund protect each employee.',
      'A trustee manages the contributions.',
    ],
    'default',
    50,
  );
  expect(names.indexOf('Mandatory Provident')).toBeGreaterThan(names.indexOf('trustee'));
  expect(names.indexOf('Mandatory Provident')).toBeGreaterThan(names.indexOf('Provident Fund'));
});

test('an enumeration sinks unless it recurs', () => {
  expect(prior({ words: 3, conjunctionsInside: 1 })).toBeLessThan(prior({ words: 3 }));
  expect(prior({ words: 3, conjunctionsInside: 1, count: Math.log(2) })).toBe(prior({ words: 3 }));
});
