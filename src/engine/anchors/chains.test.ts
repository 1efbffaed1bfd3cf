import { expect, test } from 'vitest';
import { chainPoints, DEFAULT_CHAIN_SETTINGS } from './chains';
import { Origin, PointList } from './points';

const SIZE = { source: 10_000, target: 10_000, ratio: 1 };

/** A point every 20 words along a diagonal. */
const stretch = (source, target, length) =>
  Array.from({ length: length / 20 }, (_, k) => [source + 20 * k, target + 20 * k]);

const NOISE = Array.from({ length: 300 }, (_, k) => [(k * k * 7919 + 7) % 9973, (k * k * k * 104_729 + 900) % 9967]);

/** Each chain's points. */
function chain(...groups) {
  const list = new PointList();
  for (const [source, target] of groups.flat()) list.add(source, target, 1, Origin.WarpPath);
  const points = list.toPoints(SIZE.source);
  return chainPoints(points, SIZE, DEFAULT_CHAIN_SETTINGS).map((found) =>
    Array.from(found.points, (row) => [points.source[row], points.target[row]]),
  );
}

test('noise alone makes no chain', () => {
  expect(chain(NOISE)).toEqual([]);
});

test('a diagonal is picked out of noise', () => {
  const diagonal = stretch(0, 0, 10_000);
  expect(chain(diagonal, NOISE)).toEqual([diagonal]);
});

test('a chain bridges a short omission, and ends at a long one', () => {
  const [start, afterShort, afterLong] = [stretch(0, 0, 2000), stretch(2100, 2000, 2000), stretch(7000, 4000, 2000)];
  expect(chain(start, afterShort, afterLong)).toEqual([[...start, ...afterShort], afterLong]);
});

test('sections that changed places are a chain each', () => {
  const sections = [stretch(0, 5000, 5000), stretch(5000, 0, 5000)];
  expect(chain(...sections)).toEqual(sections);
});

test('of two chains that claim the same passage, the better keeps it', () => {
  const [long, short] = [stretch(0, 0, 4000), stretch(1000, 8000, 1000)];
  expect(chain(long, short)).toEqual([long]);
});
