import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAPER_COSTS, warp, warpDistance } from './dtw';
import { recencyVector } from './recency';

test('the recency vector of Governor, from section 7.1', () => {
  const positions = [2380, 2390, 2463, 2565, 2667, 2758, 3681, 4679];
  expect([...recencyVector(positions)]).toEqual([10, 73, 102, 102, 91, 923, 998]);
  expect(recencyVector([2380])).toHaveLength(0);
});

/** The paper's recursion as it is printed, which tries every path. */
function naiveDistance(a, b, { cap, offDiagonal }) {
  const best = (i, j) => {
    if (i < 0 || j < 0) return Infinity;
    const before = i + j && Math.min(best(i - 1, j - 1), best(i - 1, j) + offDiagonal, best(i, j - 1) + offDiagonal);
    return before + Math.min(cap, Math.abs(a[i] - b[j]));
  };
  return best(a.length - 1, b.length - 1) / (a.length + b.length);
}

const vector = fc
  .array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 })
  .map((gaps) => Float64Array.from(gaps));
const costs = fc.constantFrom(PAPER_COSTS, { cap: 12, offDiagonal: 3.5 });
const forAnyVectors = (check) => fc.assert(fc.property(vector, vector, costs, check), { seed: 1, numRuns: 300 });

test('the fast distance is the naive one', () => {
  forAnyVectors((a, b, costs) => {
    expect(warpDistance(a, b, costs)).toBeCloseTo(naiveDistance(a, b, costs), 9);
  });
});

test('a bound never cuts off a pair that meets it', () => {
  forAnyVectors((a, b, costs) => {
    const distance = warpDistance(a, b, costs);
    expect(warpDistance(a, b, costs, distance)).toBe(distance);
    expect(warpDistance(a, b, costs, distance / 2)).toBeOneOf([distance, Infinity]);
  });
});

test('a hopeless pair is abandoned', () => {
  expect(warpDistance(Float64Array.of(1, 1, 1), Float64Array.of(90, 90, 90), PAPER_COSTS, 5)).toBe(Infinity);
});

test('the path runs from corner to corner in single steps, and costs the distance', () => {
  forAnyVectors((a, b, costs) => {
    const { path, distance, cellCosts } = warp(a, b, costs);
    expect([path[0], path.at(-1)]).toEqual([
      [0, 0],
      [a.length - 1, b.length - 1],
    ]);
    const steps = path.slice(1).map(([i, j], k) => `${i - path[k][0]}${j - path[k][1]}`);
    expect(steps.join(' ')).toMatch(/^((01|10|11) ?)*$/);
    const cells = path.reduce((sum, [i, j]) => sum + cellCosts[i * b.length + j], 0);
    const total = cells + costs.offDiagonal * steps.filter((step) => step !== '11').length;
    expect(total / (a.length + b.length)).toBeCloseTo(distance, 9);
    expect(distance).toBeCloseTo(naiveDistance(a, b, costs), 9);
  });
});

test('the path of Governor and 總督 passes over the two early gaps of figure 3', () => {
  const english = Float64Array.of(10, 73, 102, 102, 91, 923);
  const chinese = Float64Array.of(1931, 129, 8, 80, 91, 87, 74, 20, 728);
  const { path } = warp(english, chinese, { cap: 100, offDiagonal: 0 });
  expect(path.slice(0, 4).join(' ')).toBe('0,0 0,1 0,2 1,3');
});
