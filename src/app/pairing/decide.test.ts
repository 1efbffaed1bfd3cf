import { expect, test, vi } from 'vitest';
import { useProject } from '../project/project';
import { decidePair } from './decide';

vi.mock('../frame/route', () => ({ useRoute: { getState: () => ({}) } }));

test('a target belongs to one decision', () => {
  decidePair({ source: 'a', target: null }, 'Break');
  decidePair({ source: 'b', target: 'x' }, 'Pair');
  decidePair({ source: 'c', target: 'x' }, 'Pair');
  decidePair({ source: 'd', target: null }, 'Break');
  expect(useProject.getState().pairing.documentPairs.map(({ source }) => source)).toEqual(['a', 'c', 'd']);
});
