import { expect, test } from 'vitest';
import { wholesFirst } from './relatives';

/** Candidate 0 holds candidate 1. */
const parts = { starts: Uint32Array.of(0, 1, 1), items: Uint32Array.of(1) };

test.each([
  ['a part never met alone changes places with its whole', [3, 3], [0.5, 0.75], [0.75, 0.5]],
  ['a part that is also met alone stays', [3, 4], [0.5, 0.75], [0.5, 0.75]],
  ['a whole that is met once stays', [1, 1], [0.5, 0.75], [0.5, 0.75]],
  ['an unlikely whole stays', [3, 3], [0.125, 0.75], [0.125, 0.75]],
])('%s', (_, counts, chances, expected) => {
  expect([...wholesFirst({ counts, parts }, Float32Array.from(chances))]).toEqual(expected);
});
