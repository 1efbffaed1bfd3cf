import { afterEach, expect, test, vi } from 'vitest';
import { mapInTurns, TURN } from './turns';

afterEach(() => vi.restoreAllMocks());

test('a question that waits is answered before a long list is through', async () => {
  const events = [];
  vi.spyOn(performance, 'now').mockImplementation(() => events.length * (TURN + 1));
  setTimeout(() => events.push('question'));
  const doubled = await mapInTurns([1, 2, 3], (item) => (events.push(item), 2 * item));
  expect(doubled).toEqual([2, 4, 6]);
  expect(events).toEqual([1, 'question', 2, 3]);
});
