import { type Address, kernel, viewOf } from '../kernels/kernel';

export interface PathEdge {
  readonly from: number;
  readonly to: number;
  readonly score: number;
  /** The share of all paths' weight that passes through it. */
  readonly posterior: number;
}

/** The best path through a lattice of the kernel's, in order. For the posteriors, scores count `sharpness` times. */
export function bestPath(lattice: Address, sharpness: number): PathEdge[] {
  const numbers = viewOf(Float64Array, kernel().bestPath(lattice, sharpness));
  const path: PathEdge[] = [];
  for (let k = numbers.length - 4; k >= 0; k -= 4)
    path.push({ from: numbers[k], to: numbers[k + 1], score: numbers[k + 2], posterior: numbers[k + 3] });
  return path;
}
