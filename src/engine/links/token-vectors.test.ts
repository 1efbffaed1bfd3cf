import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapSides } from '../model/sides';
import { cosinesOf, SCALE } from './token-vectors';

const WIDTH = 16;
const vectorLists = fc.array(fc.int8Array({ minLength: WIDTH, maxLength: WIDTH }), { minLength: 1, maxLength: 4 });

test('each cosine is the product of its two tokens’ vectors, wherever those are stored', () => {
  const property = fc.property(fc.record({ source: vectorLists, target: vectorLists }), (lists) => {
    const vectors = mapSides(lists, (list) => ({
      width: WIDTH,
      rowOf: Int32Array.from(list.keys()).reverse(),
      values: Int8Array.from(list.toReversed().flatMap((vector) => [...vector])),
    }));
    const product = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0) / SCALE ** 2;
    const cosines = cosinesOf(
      vectors,
      mapSides(lists, ({ length }) => ({ start: 0, end: length })),
    );
    const expected = lists.source.flatMap((a) => lists.target.map((b) => expect.closeTo(product(a, b), 5)));
    expect([...cosines]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});
