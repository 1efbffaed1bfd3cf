import { expect, test } from 'vitest';
import { differenceOf, matchFinder } from './closest';

const SIGNS = { kept: '', new: '+', old: '-' };
const tracked = (...texts) =>
  differenceOf(...texts)
    .changes.map(({ text, kind }) => SIGNS[kind] + text)
    .join('|');

test('tracks the words that differ, and in Japanese the characters', () => {
  expect(tracked('Open the inlet valve slowly.', 'Open the drain valve.')).toBe(
    'Open the |-drain |+inlet |valve |+slowly.',
  );
  expect(tracked('安全弁を開きます。', '安全弁を閉じます。')).toBe('安全弁を|-閉じ|+開き|ます。');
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
