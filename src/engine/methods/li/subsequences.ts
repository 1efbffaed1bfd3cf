/*
 * The operations on sequences in Li, "Automatic Construction of English/Chinese Parallel Corpus", sections 3.2.3 and
 * 3.3.2. A sequence is a string with one UTF-16 code unit for each symbol.
 */

/** Enough for any title; it bounds the work on strings made to have very many. */
const MAX_SUBSEQUENCES = 32;

/** LCS(X, Y): every longest common subsequence. Empty if the two have no symbol in common. */
export function longestCommonSubsequences(x: string, y: string): string[] {
  let shared = '';
  for (let k = 0; k < x.length; k++) if (y.includes(x[k])) shared += x[k];
  if (!shared) return [];
  if (embed(shared, y).length === shared.length) return [shared];

  const memo = new Map<number, string[]>();
  function from(i: number, j: number): string[] {
    if (i === shared.length) return [''];
    const key = i * (y.length + 1) + j;
    const known = memo.get(key);
    if (known) return known;
    const match = y.indexOf(shared[i], j);
    const taking = match < 0 ? [] : from(i + 1, match + 1).map((rest) => shared[i] + rest);
    const all = [...new Set([...taking, ...from(i + 1, j)])];
    const longest = Math.max(...all.map(({ length }) => length));
    const best = all.filter(({ length }) => length === longest).slice(0, MAX_SUBSEQUENCES);
    memo.set(key, best);
    return best;
  }
  return from(0, 0);
}

/** The earliest places in `sequence` at which the symbols of `part` stand in order, as far as they do. */
export function embed(part: string, sequence: string): number[] {
  const places: number[] = [];
  for (let k = 0, place = -1; k < part.length; k++) {
    place = sequence.indexOf(part[k], place + 1);
    if (place < 0) break;
    places.push(place);
  }
  return places;
}

/** Dele(X, Y): X without the symbols of any longest common subsequence. */
export function deleteOverlap(x: string, y: string): string {
  const overlap = longestCommonSubsequences(y, x).flatMap((common) => embed(common, x));
  if (overlap.length === 0) return x;
  let rest = '';
  for (let k = 0; k < x.length; k++) if (!overlap.includes(k)) rest += x[k];
  return rest;
}

/** Differ(X, Y): what is left of each sequence of X, if anything is. */
export const differ = (sequences: readonly string[], y: string): string[] =>
  [...new Set(sequences.map((x) => deleteOverlap(x, y)))].filter(Boolean);
