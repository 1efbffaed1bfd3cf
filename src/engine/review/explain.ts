import { segmentCount } from '../align/segments';
import type { Hit } from '../concordance/find-hits';
import { placesOpposite, segmentOfHit } from '../concordance/paired-hits';
import type { Linker } from '../links/linker';
import type { Sides } from '../sides';
import { tableOfVectors, type ContingencyTable } from '../stats/contingency';

/** The evidence for a translation in the terms of Fung and McKeown, section 9. */
export interface Explanation {
  readonly segmentCount: number;
  /** The two binary segment vectors, each as the ascending list of its ones. */
  readonly vectors: Sides<readonly number[]>;
  readonly table: ContingencyTable;
}

const ascending = (segments: Iterable<number>) => [...new Set(segments)].filter((k) => k >= 0).sort((a, b) => a - b);

export function explain(linker: Linker, hits: readonly Hit[], translation: string): Explanation {
  const source = ascending(hits.map((hit) => segmentOfHit(linker, 'source', hit)));
  const target = ascending(placesOpposite(linker, 'source', translation).keys());
  const total = segmentCount(linker.segments);
  return { segmentCount: total, vectors: { source, target }, table: tableOfVectors(source, target, total) };
}
