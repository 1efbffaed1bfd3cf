/** Which words of the translation may be part of a term's translation, by where they stand. */
import type { Hit } from '../../../engine/concordance/find-hits';
import { segmentOfHit } from '../../../engine/concordance/paired-hits';
import type { Linker } from '../../../engine/links/linker';
import { tokensOf } from '../../../engine/model/span';
import { spreadSample } from '../../../engine/stats/sorted';
import { viewOccurrence } from '../../../engine/translation/occurrence';

/** A word that is opposite a smaller share of a term's occurrences owes its score to other uses of the term's words. */
const LEAST_SHARE = 0.15;
const HITS_LOOKED_AT = 40;
/** A word that is linked this firmly to another word of the sentence translates that one. */
const CLAIMED = 0.5;

function stemsOpposite(linker: Linker, hit: Hit, heedsLinks: boolean): Set<number> {
  const segment = segmentOfHit(linker, 'source', hit);
  const passage = linker.passagesOf(segment).target;
  const claimed = heedsLinks ? viewOccurrence(linker, 'source', hit.range, segment).claimed : undefined;
  const free = tokensOf(passage).filter((_, k) => !claimed || claimed[k] < CLAIMED);
  return new Set(free.map((token) => linker.bitext.target.tokens.stem[token]));
}

/** Tells whether a stem often stands opposite some hits. The published methods know no word links. */
export function oppositeTest(linker: Linker, paired: readonly Hit[], heedsLinks: boolean): (stem: number) => boolean {
  const passages = spreadSample(paired, HITS_LOOKED_AT).map((hit) => stemsOpposite(linker, hit, heedsLinks));
  return (stem) => passages.filter((stems) => stems.has(stem)).length >= LEAST_SHARE * passages.length;
}
