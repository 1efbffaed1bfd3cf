import { expect, test, vi } from 'vitest';
import { folder } from '../../engine/documents/testing/folders';
import { useProject } from '../project/project';
import { decidePair, followPairs } from './decide';

vi.mock('../frame/route', () => ({ useRoute: { getState: () => ({}) } }));

test('a target belongs to one decision', () => {
  decidePair({ source: 'a', target: null }, 'Break');
  decidePair({ source: 'b', target: 'x' }, 'Pair');
  decidePair({ source: 'c', target: 'x' }, 'Pair');
  decidePair({ source: 'd', target: null }, 'Break');
  expect(useProject.getState().pairing.documentPairs.map(({ source }) => source)).toEqual(['a', 'c', 'd']);
});

test('pinned sentences move with their documents', () => {
  const texts = { source: folder('en', ['one', 'three']), target: folder('de', ['drei', 'eins']) };
  const [one, three] = [
    { source: 0, target: 1 },
    { source: 1, target: 0 },
  ];
  followPairs(texts, [one, three]);
  useProject.setState(({ alignment }) => ({
    alignment: { ...alignment, pinnedPairs: [{ source: { from: 5, to: 10 }, target: { from: 6, to: 10 } }] },
  }));
  followPairs(texts, [three]);
  expect(useProject.getState().alignment.pinnedPairs).toEqual([
    { source: { from: 0, to: 5 }, target: { from: 0, to: 4 } },
  ]);
});
