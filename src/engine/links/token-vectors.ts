import { inKernel, put, viewOf } from '../kernels/kernel';
import { type Sides, SIDES } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import { sharedBytes } from '../stats/arrays';

/** The language model's vectors for some of one side's tokens, each of length one and rounded to bytes. */
export interface TokenVectors {
  readonly width: number;
  /** By token: its row of `values`, or -1. */
  readonly rowOf: Int32Array;
  readonly values: Int8Array;
}

/** What a component of 1 would be stored as. Few pass a third, and those are clipped. */
export const SCALE = 380;
const LARGEST_BYTE = 127;

export function emptyVectors(tokenCount: number, passages: readonly TokenRange[], width: number): TokenVectors {
  const rowOf = new Int32Array(tokenCount).fill(-1);
  let rows = 0;
  for (const { start, end } of passages) for (let token = start; token < end; token++) rowOf[token] = rows++;
  return { width, rowOf, values: sharedBytes(rows * width) };
}

/**
 * Stores the words' vectors of some passages. What they all have in common is their language and their subject, so their
 * mean is taken off, and what is left compares across languages. Changes `encoded`.
 */
export function storeVectors(
  into: TokenVectors,
  passages: readonly TokenRange[],
  encoded: readonly Float32Array[],
): void {
  const { width, rowOf, values } = into;
  const sums = new Float64Array(width);
  let count = 0;
  for (const words of encoded) {
    for (let from = 0; from < words.length; from += width, count++)
      for (let k = 0; k < width; k++) sums[k] += words[from + k];
  }
  encoded.forEach((words, passage) => {
    const first = rowOf[passages[passage].start] * width;
    for (let from = 0; from < words.length; from += width) {
      let squares = Number.EPSILON;
      for (let k = 0; k < width; k++) squares += (words[from + k] -= sums[k] / count) ** 2;
      const scale = SCALE / Math.sqrt(squares);
      for (let k = from; k < from + width; k++)
        values[first + k] = Math.max(-LARGEST_BYTE, Math.min(LARGEST_BYTE, Math.round(words[k] * scale)));
    }
  });
}

export const isEncoded = ({ rowOf }: TokenVectors, { start, end }: TokenRange): boolean =>
  !rowOf.subarray(start, end).includes(-1);

export const areEncoded = (vectors: Sides<TokenVectors>, ranges: Sides<TokenRange>): boolean =>
  SIDES.every((side) => isEncoded(vectors[side], ranges[side]));

export function addVector(sums: Float32Array, { width, rowOf, values }: TokenVectors, token: number): void {
  const from = rowOf[token] * width;
  for (let k = 0; k < width; k++) sums[k] += values[from + k];
}

/** Of two tokens of one side. Zero if either was not read. */
export function cosineOf({ width, rowOf, values }: TokenVectors, first: number, second: number): number {
  const [from, to] = [rowOf[first] * width, rowOf[second] * width];
  let product = 0;
  if (from >= 0 && to >= 0) for (let k = 0; k < width; k++) product += values[from + k] * values[to + k];
  return product / SCALE ** 2;
}

function rowsOf({ width, rowOf, values }: TokenVectors, range: TokenRange): Int8Array {
  const rows = new Int8Array(rangeLength(range) * width);
  for (let token = range.start; token < range.end; token++)
    rows.set(values.subarray(rowOf[token] * width, (rowOf[token] + 1) * width), (token - range.start) * width);
  return rows;
}

/** A row for each source token, holding its cosine with each target token. */
export const cosinesOf = (vectors: Sides<TokenVectors>, ranges: Sides<TokenRange>): Float32Array =>
  inKernel((kernel) => {
    const [own, other] = SIDES.map((side) => put(rowsOf(vectors[side], ranges[side])));
    return viewOf(Float32Array, kernel.dotProducts(own, other, vectors.source.width, SCALE ** 2)).slice();
  });
