import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupCount, groupOf } from './groups';
import { repeatedSequences } from './repeated-sequences';

function naively(keys, length, { minCount, mayStart, mayContinue }) {
  const starts = new Map();
  for (let start = 0; start + length <= keys.length; start++) {
    const sequence = keys.slice(start, start + length);
    if (!sequence.every((_, k) => (k ? mayContinue : mayStart)(start + k))) continue;
    starts.set(sequence.join(), [...(starts.get(sequence.join()) ?? []), start]);
  }
  return [...starts.values()].filter((list) => list.length >= minCount).map(String);
}

test('finds the same sequences as counting every window', () => {
  const property = fc.property(
    fc.array(fc.nat(2), { size: 'medium' }),
    fc.integer({ min: 1, max: 3 }),
    (keys, minCount) => {
      const rules = { maxLength: 4, minCount, mayStart: (k) => k % 5 !== 1, mayContinue: (k) => k % 7 !== 0 };
      const byLength = repeatedSequences(Uint32Array.from(keys), 3, rules);
      for (let length = 1; length <= rules.maxLength; length++) {
        const groups = byLength[length - 1];
        const found = Array.from({ length: groups ? groupCount(groups) : 0 }, (_, k) => groupOf(groups, k).join());
        expect(found.sort()).toEqual(naively(keys, length, rules).sort());
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
