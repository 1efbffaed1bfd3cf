import { expect, test } from 'vitest';
import { pairRows } from './pair-rows';

const proposals = [
  { source: 0, target: 1, doubt: null },
  { source: 2, target: 0, doubt: 'rival' },
];
const rows = (...decided) =>
  pairRows({ source: 3, target: 3 }, proposals, new Map(decided)).map(
    ({ source, target, status }) => `${source ?? '-'}${target ?? '-'} ${status}`,
  );

test('doubtful pairs come first, and every document has a row', () => {
  expect(rows()).toEqual(['20 doubtful', '01 sure', '1- alone', '-2 alone']);
});

test('breaking a pair frees its target', () => {
  expect(rows([2, 0], [0, null])).toEqual(['20 confirmed', '0- broken', '1- alone', '-1 alone', '-2 alone']);
});

test('mending takes the target from its proposed source', () => {
  expect(rows([1, 1])).toEqual(['20 doubtful', '0- alone', '11 confirmed', '-2 alone']);
});
