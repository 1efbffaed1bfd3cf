import { expect, test } from 'vitest';
import { differenceOf, matchFinder } from './closest';

const marked = (...texts) =>
  differenceOf(...texts).marks.map((spans, k) => spans.map(({ from, to }) => texts[k].slice(from, to)));

test('marks the words that differ, and in Japanese the characters', () => {
  expect(marked('Open the inlet valve slowly.', 'Open the drain valve.')).toEqual([['inlet', 'slowly'], ['drain']]);
  expect(marked('安全弁を開きます。', '安全弁を閉じます。')).toEqual([['開き'], ['閉じ']]);
});

test('gives the closest sentences first, each once, and none that are far', () => {
  const sources = [
    'Close the drain valve slowly.',
    'Open the inlet valve slowly.',
    'The pump is red.',
    'Open the inlet valve slowly.',
    'Open the drain valve slowly.',
  ];
  const matches = matchFinder(sources.map((source) => ({ source, target: '' })))('Open the inlet valve slowly!');
  expect(matches.map(({ source }) => source)).toEqual([sources[1], sources[4]]);
  expect(matches[0].similarity).toBe(1);
});
