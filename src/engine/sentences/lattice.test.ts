import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inKernel } from '../kernels/kernel';
import { bestPath } from './lattice';

const STATES = 7;
const score = fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10);
/** Every state can be reached from the one before it, and some from further back. */
const graphs = fc.array(fc.option(score), { minLength: STATES ** 2, maxLength: STATES ** 2 }).map((scores) =>
  scores
    .map((value, k) => ({ to: Math.floor(k / STATES), from: k % STATES, score: value }))
    .filter(({ from, to, score }) => from < to && (score !== null || from === to - 1))
    .map((edge) => ({ ...edge, score: edge.score ?? 0 })),
);

const allPaths = (edges, state = 0) =>
  state === STATES - 1
    ? [[]]
    : edges
        .filter(({ from }) => from === state)
        .flatMap((edge) => allPaths(edges, edge.to).map((rest) => [edge, ...rest]));
const total = (path) => path.reduce((sum, edge) => sum + edge.score, 0);

const bestPathOf = (edges) =>
  inKernel((kernel) => {
    const lattice = kernel.newLattice(STATES);
    for (const { from, to, score } of edges) kernel.addEdge(lattice, from, to, score);
    return bestPath(lattice, 0.6);
  });

test('the best path scores as much as the best of all paths', () => {
  const property = fc.property(graphs, (edges) => {
    const path = bestPathOf(edges);
    expect(path.map(({ from }) => from)).toEqual([0, ...path.slice(0, -1).map(({ to }) => to)]);
    expect(total(path)).toBeCloseTo(Math.max(...allPaths(edges).map(total)), 4);
  });
  fc.assert(property, { seed: 1 });
});

test('an edge’s posterior is its share of the weight of all paths', () => {
  const property = fc.property(graphs, (edges) => {
    const weight = (paths) => paths.reduce((sum, path) => sum + Math.exp(0.6 * total(path)), 0);
    const paths = allPaths(edges);
    for (const { from, to, posterior } of bestPathOf(edges)) {
      const through = paths.filter((path) => path.some((edge) => edge.from === from && edge.to === to));
      expect(Math.abs(posterior - weight(through) / weight(paths))).toBeLessThan(0.02);
    }
  });
  fc.assert(property, { seed: 1 });
});
