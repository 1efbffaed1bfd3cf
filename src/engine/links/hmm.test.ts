import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inferLinks } from './hmm';
import { ANYWHERE, BACK, BACKWARD, DECAY, edgeChance, FORWARD, NEXT, STAY } from './jump-costs';

const likelihood = fc.integer({ min: 1, max: 100 }).map((n) => n / 100);
const tables = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 10 })).chain(([steps, size]) =>
  fc.array(fc.array(likelihood, { minLength: size + 1, maxLength: size + 1 }), {
    minLength: steps,
    maxLength: steps,
  }),
);

function jumpChance(distance, size) {
  const tail = (1 - DECAY) * DECAY ** (Math.abs(distance) - 1);
  const own = distance === 0 ? STAY : distance > 0 ? FORWARD * tail : BACKWARD * tail;
  return own + (distance === 1 ? NEXT : distance === -1 ? BACK : 0) + ANYWHERE / size;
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
      Float32Array.from(rows, (row) => row[size]),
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
