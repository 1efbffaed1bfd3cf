import { expect, test } from 'vitest';
import { variedTerms } from './varied-terms';

const summary = (term, ways) => ({
  term,
  frequency: 0,
  ways: Object.entries(ways).map(([text, count]) => ({ text, count })),
});

test('a word that was left standing is no second way, and two spellings come first', () => {
  const varied = variedTerms([
    summary('package', { パッケージ: 900, packages: 40 }),
    summary('example', { 例: 80, サンプル: 30, Example: 9 }),
    summary('default', { デフォールト: 60, デフォルト: 20 }),
  ]);
  expect(varied.map(({ term, ways }) => `${term} ${ways.length}`)).toEqual(['default 2', 'example 2']);
});
