import { inKernel, put, viewOf } from '../kernels/kernel';

/** The share of each kind of jump in jump-costs.ts, where nothing is known of the word that it leads to. */
export const USUAL_JUMPS = Float32Array.of(0.1, 0.3, 0, 0.08, 0.25, 0.17, 0.1);

/** What is expected of the words of a sentence, whatever they translate. */
export interface Expectations {
  /** By word: how likely it is from nothing. */
  readonly unlinked: Float32Array;
  /** By word: the share of each kind of jump to it. The usual ones, if left out. */
  readonly jumps?: Float32Array;
}

/**
 * The hidden Markov model of word alignment. `table` has a row for each word and a column for each of the `size` words
 * that may have given rise to it. It comes in holding how likely each word is from each, and leaves holding the chance
 * of each link. `jumpsTaken`, laid out like `jumps`, gets the chance that each word was reached by each kind of jump.
 */
export function inferLinks(
  table: Float32Array,
  { unlinked, jumps = USUAL_JUMPS }: Expectations,
  size: number,
  jumpsTaken?: Float32Array,
): void {
  inKernel((kernel) => {
    const [chances, taken] = [put(table), jumpsTaken ? put(jumpsTaken) : 0];
    kernel.inferLinks(chances, put(unlinked), put(jumps), size, taken);
    table.set(viewOf(Float32Array, chances));
    jumpsTaken?.set(viewOf(Float32Array, taken));
  });
}
