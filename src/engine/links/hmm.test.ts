import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DECAY, edgeChance, inferLinks, JUMPS } from './hmm';

const likelihood = fc.integer({ min: 1, max: 100 }).map((n) => n / 100);
const tables = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([steps, size]) =>
  fc.array(fc.array(likelihood, { minLength: size + 1, maxLength: size + 1 }), {
    minLength: steps,
    maxLength: steps,
  }),
);

function jumpChance(distance, size) {
  const tail = (1 - DECAY) * DECAY ** (Math.abs(distance) - 1);
  const own = distance === 0 ? JUMPS.stay : distance > 0 ? JUMPS.forward * tail : JUMPS.backward * tail;
  return own + (distance === 1 ? JUMPS.next : distance === -1 ? JUMPS.back : 0) + JUMPS.anywhere / size;
}

/** Every way to link each word to a position or to nothing (-1), with its weight. A row's last number is for nothing. */
function allAlignments(rows, size) {
  const positions = [...Array(size).keys()];
  let paths = positions.map((at) => ({ at, links: [], weight: edgeChance(at, size) }));
  rows.forEach((row, step) => {
    paths = paths.flatMap(({ at, links, weight }) => [
      { at, links: [...links, -1], weight: weight * row[size] },
      ...(step === 0 ? [at] : positions).map((to) => ({
        at: to,
        links: [...links, to],
        weight: weight * row[to] * (step === 0 ? 1 : jumpChance(to - at, size)),
      })),
    ]);
  });
  return paths.map((path) => ({ ...path, weight: path.weight * edgeChance(size - 1 - path.at, size) }));
}

test('a link’s chance is its share of the weight of all alignments', () => {
  const property = fc.property(tables, (rows) => {
    const size = rows[0].length - 1;
    const table = Float32Array.from(rows.flatMap((row) => row.slice(0, size)));
    inferLinks(
      table,
      rows.map((row) => row[size]),
      rows.length,
      size,
    );
    const paths = allAlignments(rows, size);
    const weight = (some) => some.reduce((sum, path) => sum + path.weight, 0);
    table.forEach((chance, cell) => {
      const linked = paths.filter(({ links }) => links[Math.floor(cell / size)] === cell % size);
      expect(chance).toBeCloseTo(weight(linked) / weight(paths), 4);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
