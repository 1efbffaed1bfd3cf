import { expect, test } from 'vitest';
import { withReordered } from './reordered';

const pair = (source, target, score) => ({
  source: { start: source, end: source + 10 },
  target: { start: target, end: target + 10 },
  score,
  confidence: 0.5,
});
const inOrder = [0, 10, 20, 30].map((start) => pair(start, start, 0));

test('a list whose paragraphs all moved is paired anew', () => {
  const reversed = [0, 10, 20, 30].map((start) => pair(start, 30 - start, 3));
  expect(withReordered(inOrder, reversed)).toEqual(reversed);
});

test('a paragraph that moves alone must be beyond doubt', () => {
  expect(withReordered(inOrder, [pair(0, 30, 3)])).toEqual(inOrder);
  expect(withReordered(inOrder, [pair(0, 30, 12)])).toEqual([inOrder[1], inOrder[2], pair(0, 30, 12)]);
});
