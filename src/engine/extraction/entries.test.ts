import { expect, test } from 'vitest';
import { extract } from './testing/extract';

test('a word is not said to be only inside a chance run of words', async () => {
  const { named, names } = await extract(
    'en',
    ['The surgeon removed the catheter early in the morning.'],
    'default',
    50,
  );
  expect(names.filter((name) => name.endsWith(' catheter'))).not.toEqual([]);
  expect(named('catheter').onlyInside).toBeUndefined();
});
