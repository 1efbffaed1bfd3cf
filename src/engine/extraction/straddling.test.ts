import { expect, test } from 'vitest';
import { sinkStraddlers } from './straddling';

/** Each candidate is its termhood and the start and end of each of its places. */
function sink(...rows) {
  const candidates = rows.map(([, ...places]) => places.map(([start, end]) => ({ start, end })));
  const termhoods = Float32Array.from(rows, ([termhood]) => termhood);
  return Array.from(sinkStraddlers(candidates, termhoods), (sunk, k) => sunk / termhoods[k]);
}

test('of two phrases that overlap, only the less likely one loses', () => {
  const [name, straddler] = sink([0.9, [0, 2]], [0.2, [1, 3]]);
  expect(straddler).toBeLessThan(0.1);
  expect(name).toBe(1);
});

test('phrases that nest or only touch lose nothing', () => {
  expect(sink([0.9, [0, 4]], [0.5, [0, 2]], [0.5, [2, 4]], [0.5, [1, 2]], [0.5, [4, 6]])).toEqual([1, 1, 1, 1, 1]);
});

test('one place where a phrase stands free spares it', () => {
  expect(sink([0.9, [0, 2]], [0.2, [1, 3], [10, 12]])[1]).toBe(1);
});
