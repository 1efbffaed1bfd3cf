import { inKernel, put, viewOf } from '../kernels/kernel';

/**
 * The hidden Markov model of word alignment. `table` has a row for each word and a column for each of the `size` words
 * that may have given rise to it. It comes in holding how likely each word is from each, and leaves holding the chance
 * of each link. `unlinked` is how likely each word is from nothing.
 */
export function inferLinks(table: Float32Array, unlinked: Float32Array, size: number): void {
  inKernel((kernel) => {
    const address = put(table);
    kernel.inferLinks(address, put(unlinked), size);
    table.set(viewOf(Float32Array, address));
  });
}
