import { expect, test } from 'vitest';
import { measureText } from './text-size';

test('counts words between spaces, and no bare marks', () => {
  expect(measureText("Don't re-open it — see 3.2 (弁).")).toEqual({ count: 6, unit: 'word' });
});

test('counts whole characters where there are no spaces', () => {
  expect(measureText('𠮷野家の CPU\nを見る。')).toEqual({ count: 11, unit: 'character' });
});
