const TABLED = new Float64Array(1 << 16).map((_, n) => (n ? n * Math.log(n) : 0));

const nLogN = (n: number) => ((n & 0xffff) === n ? TABLED[n] : n * Math.log(n));

/** Dunning's G² for a two-by-two table: `a` both, `b` and `c` one without the other, `d` neither. */
export function logLikelihoodRatio(a: number, b: number, c: number, d: number): number {
  const cells = nLogN(a) + nLogN(b) + nLogN(c) + nLogN(d);
  const margins = nLogN(a + b) + nLogN(c + d) + nLogN(a + c) + nLogN(b + d);
  return 2 * (cells - margins + nLogN(a + b + c + d));
}
