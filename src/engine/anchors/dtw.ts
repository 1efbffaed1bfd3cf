import { inKernel, put } from '../kernels/kernel';

/** What a step of the warping path costs. */
export interface WarpCosts {
  /** The most that one cell can cost, so that a single missing passage does not sink a pair. */
  readonly cap: number;
  /** Added for each step off the diagonal. */
  readonly offDiagonal: number;
}

/** The absolute difference and nothing else (Fung and McKeown, section 7.2). */
export const PAPER_COSTS: WarpCosts = { cap: Infinity, offDiagonal: 0 };

/**
 * Time-warped distance between two recency vectors (Fung and McKeown, section 7.2); lower is closer.
 * Stops early and returns Infinity once the distance must exceed `bound`. O(n·m) time, O(m) space.
 */
export function warpDistance(a: Float64Array, b: Float64Array, costs: WarpCosts, bound = Infinity): number {
  const steps = a.length + b.length;
  const limit = bound * steps * (1 + 1e-9);
  return inKernel((kernel) => kernel.warpCost(put(a), put(b), costs.cap, costs.offDiagonal, limit)) / steps;
}

export interface Warp {
  readonly distance: number;
  /** Index pairs into the two vectors, from the first cell to the last. */
  readonly path: readonly (readonly [number, number])[];
  /** What each cell costs by itself: a row for each value of the first vector. */
  readonly cellCosts: Float64Array;
}

/** The same distance with its path, found by backtracking. Neither vector may be empty. O(n·m) time and space. */
export function warp(a: Float64Array, b: Float64Array, { cap, offDiagonal }: WarpCosts): Warp {
  const width = b.length;
  const cellCosts = new Float64Array(a.length * width);
  const totals = new Float64Array(a.length * width);
  const total = (i: number, j: number) => (i >= 0 && j >= 0 ? totals[i * width + j] : i === j ? 0 : Infinity);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < width; j++) {
      const cost = (cellCosts[i * width + j] = Math.min(cap, Math.abs(a[i] - b[j])));
      const sideways = Math.min(total(i - 1, j), total(i, j - 1)) + offDiagonal;
      totals[i * width + j] = cost + Math.min(total(i - 1, j - 1), sideways);
    }
  }

  const path: [number, number][] = [];
  for (let i = a.length - 1, j = width - 1; i >= 0;) {
    path.push([i, j]);
    const [above, left] = [total(i - 1, j), total(i, j - 1)];
    if (total(i - 1, j - 1) <= Math.min(above, left) + offDiagonal) [i, j] = [i - 1, j - 1];
    else if (above <= left) i--;
    else j--;
  }
  return { distance: total(a.length - 1, width - 1) / (a.length + width), path: path.reverse(), cellCosts };
}
