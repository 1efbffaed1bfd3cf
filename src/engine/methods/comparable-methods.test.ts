import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPhrase } from '../text/find-phrase';
import { tokenize } from '../text/tokenize';
import { frequentPhrases } from '../comparable/phrases';
import { highest } from '../comparable/relation-vectors';
import { seedsFromEntries } from '../comparable/seeds';
import { DEFAULT_COMPARABLE_SETTINGS } from '../comparable/settings';
import { consonantsOf, soundLikeness } from '../text/sound';
import { buildWordRelationMatrix, chooseSeeds, segmentRelations } from './word-relation/word-relation';

const text = (content, language = 'en') => tokenize({ name: 'text', content, language });
const likeness = (a, b) => soundLikeness(consonantsOf(a), consonantsOf(b));

test.each([
  ['interface', 'インターフェース'],
  ['client', 'クライアント'],
  ['program', '프로그램'],
  ['transistor', 'транзистор'],
  ['construction', 'Konstruktion'],
])('%s sounds like %s', (word, loan) => expect(likeness(word, loan)).toBeGreaterThanOrEqual(0.75));

test('unlike words and Chinese characters have no likeness', () => {
  expect([likeness('password', 'クライアント'), likeness('function', '関数'), likeness('關數', '関数')]).toEqual([
    0, 0, 0,
  ]);
});

test('the highest values are those that sorting gives', () => {
  const agrees = (values, count) => {
    const sorted = [...values.keys()].filter((k) => values[k] > 0).sort((a, b) => values[b] - values[a]);
    expect(highest(values, count)).toEqual(sorted.slice(0, count));
  };
  fc.assert(fc.property(fc.array(fc.integer({ min: -2, max: 6 })), fc.integer({ min: 1, max: 5 }), agrees), {
    seed: 1,
  });
});

test('phrases leave out fragments and function words at their edges', async () => {
  const manual = await text(
    'Open the relief valve. The relief valves leak. A valve is shut. Check a valve, or a relief valve.',
  );
  const phrases = frequentPhrases(manual, { maxTokens: 3, minFrequency: 2, limit: 10 });
  expect(phrases.map(({ text, occurrences }) => `${text} ${occurrences.length}`)).toEqual([
    'valve 5',
    'relief valve 3',
  ]);
});

test('a relation is the weighted mutual information over the chosen segments', async () => {
  const source = await text('Pump water, now.\nPump oil, then water.\nRest.\nRest.');
  const texts = { source, target: source };
  const seeds = seedsFromEntries(texts, [{ source: 'water', target: 'water' }]);
  const relation = (segmentSize) => {
    const model = buildWordRelationMatrix(texts, seeds, [], { ...DEFAULT_COMPARABLE_SETTINGS, segmentSize });
    return segmentRelations(model.segments.source, findPhrase(source, 'pump')).weights[0];
  };
  expect(relation('paragraph')).toBeCloseTo((2 / 4) * Math.log2(2 / 4 / ((2 / 4) * (2 / 4))));
  expect(relation('punctuation')).toBeCloseTo((1 / 6) * Math.log2(1 / 6 / ((2 / 6) * (2 / 6))));
});

test('seeds are of mid-range frequency and have few translations', () => {
  const phrase = (text, start, count) => ({ text, occurrences: Array(count).fill({ start, end: start + 1 }) });
  const seed = (text, start, count) => ({ source: phrase(text, start, count), target: phrase(text, start, count) });
  const middling = Array.from({ length: 40 }, (_, k) => seed('middling', k, 10));
  const ambiguous = Array.from({ length: 4 }, () => seed('ambiguous', 50, 10));
  expect(chooseSeeds([seed('rare', 60, 1), seed('frequent', 70, 900), ...ambiguous, ...middling])).toEqual(middling);
});
