import type { Hit } from '../concordance/find-hits';

/** Each term's hits, without those that lie inside a hit of another term. Of two equal hits, the earlier term's stays. */
export function keepLongest(hitsOfTerms: readonly (readonly Hit[])[]): Hit[][] {
  const all = hitsOfTerms.flatMap((hits, term) => hits.map((hit) => ({ hit, term })));
  all.sort((a, b) => a.hit.span.from - b.hit.span.from || b.hit.span.to - a.hit.span.to);
  const kept = hitsOfTerms.map((): Hit[] => []);
  let reached = 0;
  for (const { hit, term } of all) {
    if (hit.span.to > reached) kept[term].push(hit);
    reached = Math.max(reached, hit.span.to);
  }
  return kept;
}
