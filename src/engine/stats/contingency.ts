/** How two words share the segments of a bitext. Every measure of association is a function of these four counts. */
export interface ContingencyTable {
  /** Segments with both. */
  readonly a: number;
  /** Segments with the source word alone. */
  readonly b: number;
  /** Segments with the target word alone. */
  readonly c: number;
  /** Segments with neither. */
  readonly d: number;
}

/** The table for two words that stand in `source` and `target` of `total` segments, `both` of them the same. */
export const contingencyTable = (both: number, source: number, target: number, total: number): ContingencyTable => ({
  a: both,
  b: source - both,
  c: target - both,
  d: total - source - target + both,
});

/** Whether the words meet more often than chance would have it. */
export const isAttraction = ({ a, b, c, d }: ContingencyTable): boolean => a * d > b * c;

/** The table for two binary vectors, each given as the ascending list of its ones. */
export function tableOfVectors(source: ArrayLike<number>, target: ArrayLike<number>, total: number): ContingencyTable {
  let both = 0;
  for (let i = 0, j = 0; i < source.length && j < target.length;) {
    const difference = source[i] - target[j];
    if (difference === 0) both++;
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  return contingencyTable(both, source.length, target.length, total);
}

const TABLED = new Float64Array(1 << 16).map((_, n) => (n ? n * Math.log(n) : 0));

const nLogN = (n: number) => ((n & 0xffff) === n ? TABLED[n] : n * Math.log(n));

/** Dunning's G² for a two-by-two table: `a` both, `b` and `c` one without the other, `d` neither. */
export function logLikelihoodRatio(a: number, b: number, c: number, d: number): number {
  const cells = nLogN(a) + nLogN(b) + nLogN(c) + nLogN(d);
  const margins = nLogN(a + b) + nLogN(c + d) + nLogN(a + c) + nLogN(b + d);
  return 2 * (cells - margins + nLogN(a + b + c + d));
}
