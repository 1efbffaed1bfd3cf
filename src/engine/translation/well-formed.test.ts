import { expect, test } from 'vitest';
import { tokenize } from '../text/tokenize';
import { wellFormedTest } from './well-formed';

/** Whether all of `content` may translate one word that is linked to each of its tokens with the given chances. */
async function isWellFormed(language, content, chances) {
  const own = await tokenize({ name: 'own', content: 'pump', language: 'en' });
  const text = await tokenize({ name: 'text', content, language });
  const passage = { start: 0, end: chances.length };
  const before = chances.reduce((sums, chance) => [...sums, sums.at(-1) + chance], [0]);
  const occurrence = { passage, belongs: chances, claimed: chances.map(() => 0), covered: [before] };
  return wellFormedTest(own, { start: 0, end: 1 }, text)(passage, occurrence);
}

test('an article is no part of a translation', async () => {
  expect(await isWellFormed('fr', 'la pompe', [0.1, 0.9])).toBe(false);
});

test('a word on the list of function words is, where it is firmly linked to the term', async () => {
  expect(await isWellFormed('fr', 'son', [0.9])).toBe(true);
  expect(await isWellFormed('fr', 'son', [0.2])).toBe(false);
});

test('and where a hyphen ties it to the phrase', async () => {
  expect(await isWellFormed('en', 'built-in', [0.9, 0])).toBe(true);
  expect(await isWellFormed('en', 'built\u2011in', [0.9, 0])).toBe(true);
  expect(await isWellFormed('en', 'built in', [0.9, 0])).toBe(false);
});

test('a Latin phrase keeps its preposition', async () => {
  expect(await isWellFormed('en', 'in vitro', [0, 0.9])).toBe(true);
  expect(await isWellFormed('en', 'in water', [0, 0.9])).toBe(false);
});

test('the letters of a currency’s sign end no translation', async () => {
  expect(await isWellFormed('en', 'gains of HK$', [0.9, 0.1, 0.1])).toBe(false);
  expect(await isWellFormed('en', 'gains of HK', [0.9, 0.1, 0.1])).toBe(true);
});

test('the counter of a number opens no translation', async () => {
  const own = await tokenize({ name: 'own', content: 'interview', language: 'en' });
  const text = await tokenize({ name: 'text', content: '30次訪談', language: 'zh-Hant' });
  const isAllowed = (start, end) =>
    wellFormedTest(own, { start: 0, end: 1 }, text)({ start, end }, { passage: { start: 0, end: 3 } });
  expect([isAllowed(1, 3), isAllowed(2, 3), isAllowed(1, 2)]).toEqual([false, true, true]);
});

test('nor does the counter of a Korean year', async () => {
  const own = await tokenize({ name: 'own', content: 'April', language: 'en' });
  const text = await tokenize({ name: 'text', content: '2020년 4월', language: 'ko' });
  const isAllowed = (start) =>
    wellFormedTest(own, { start: 0, end: 1 }, text)({ start, end: 4 }, { passage: { start: 0, end: 4 } });
  expect([1, 2].map(isAllowed)).toEqual([false, true]);
});

test('a postposition is no part of the name before it', async () => {
  expect(await isWellFormed('ja', '大阪間', [0.9, 0.5])).toBe(false);
  expect(await isWellFormed('ja', '大阪駅方面', [0.9, 0.9, 0.5])).toBe(false);
  expect(await isWellFormed('ja', '都市間', [0.9, 0.5])).toBe(true);
});
