import { expect, test } from 'vitest';
import { applyConstraints, defaultConstraints, segmentsBetween } from './constraints';
import { unpackSegments } from '../../model/bitext';
import { Verdict } from '../../anchors/anchors';

const { Kept, Slope, Continuity, Window, Offset } = Verdict;
const SIZE = { source: 1000, target: 2000 };
const NONE = { slope: null, continuity: null, window: null, offset: null };

/** Points written `source,target`. */
function points(list) {
  const column = (k) => Uint32Array.from(list.split(' '), (point) => Number(point.split(',')[k]));
  return { source: column(0), target: column(1) };
}

test.each([
  ['none', {}, '10,1900 11,5', [Kept, Kept]],
  ['slope', { slope: 0.1 }, '100,200 200,900 500,1150 900,1000', [Kept, Slope, Kept, Slope]],
  ['continuity', { continuity: 0 }, '10,20 20,900 30,60 40,80', [Kept, Continuity, Kept, Kept]],
  ['continuity with some slack', { continuity: 10 }, '10,50 20,45 30,5 40,80', [Kept, Kept, Continuity, Kept]],
  ['window', { window: 25 }, '10,20 20,40 34,68 35,70', [Kept, Window, Window, Kept]],
  ['offset', { offset: 500 }, '10,20 20,519 30,1019 40,1030', [Kept, Kept, Offset, Kept]],
])('constraint: %s', (_, constraints, list, verdicts) => {
  expect([...applyConstraints(points(list), SIZE, { ...NONE, ...constraints })]).toEqual(verdicts);
});

test("the constants are the paper's at its size, and follow the square root", () => {
  expect(defaultConstraints({ source: 110_000, target: 1 })).toMatchObject({ window: 25, offset: 500 });
  expect(defaultConstraints({ source: 440_000, target: 1 })).toMatchObject({ window: 50, offset: 1000 });
});

test('k anchors make k + 1 segments, less those that are empty on one side', () => {
  const segments = (list) =>
    unpackSegments(segmentsBetween(points(list), SIZE)).map(
      ({ source, target }) => `${source.start}-${source.end} ${target.start}-${target.end}`,
    );
  expect(segments('100,300 400,700')).toEqual(['0-100 0-300', '100-400 300-700', '400-1000 700-2000']);
  expect(segments('100,300 100,700')).toEqual(['0-100 0-300', '100-1000 700-2000']);
});
