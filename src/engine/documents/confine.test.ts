import { expect, test } from 'vitest';
import { packSegments, unpackSegments } from '../model/bitext';
import { confineToDocuments } from './confine';
import { tokenizedFolder } from './testing/folders';

const bitext = {
  source: await tokenizedFolder('en', ['one two', 'three four', '', 'five six']),
  target: await tokenizedFolder('de', ['eins zwei', 'drei vier', 'fünf', 'sechs sieben']),
};

function confine([a, b], [c, d], pairedCount) {
  const segments = packSegments([{ source: { start: a, end: b }, target: { start: c, end: d } }]);
  const confined = confineToDocuments(bitext, { segments, confidences: Float32Array.of(1) }, pairedCount);
  return unpackSegments(confined.segments).map(
    ({ source, target }, k) => `${source.start}-${source.end}:${target.start}-${target.end} ${confined.confidences[k]}`,
  );
}

test('a pair inside two paired documents stays as it is', () => {
  expect(confine([2, 4], [2, 3], 2)).toEqual(['2-4:2-3 1']);
});

test('a pair that runs into the next two documents becomes two', () => {
  expect(confine([1, 3], [0, 4], 2)).toEqual(['1-2:0-2 1', '2-3:2-4 1']);
});

test('what runs over on one side is cut off, and costs confidence', () => {
  expect(confine([1, 2], [0, 3], 2)).toEqual(['1-2:0-2 0.75']);
});

test('a paired document is aligned with no other than its counterpart', () => {
  expect(confine([0, 2], [2, 4], 2)).toEqual([]);
  expect(confine([4, 6], [0, 2], 2)).toEqual([]);
});

test('unpaired documents may match each other, one at a time', () => {
  expect(confine([4, 5], [4, 7], 2)).toEqual(['4-5:5-7 0.75']);
  expect(confine([0, 2], [2, 4], 0)).toEqual(['0-2:2-4 1']);
});
