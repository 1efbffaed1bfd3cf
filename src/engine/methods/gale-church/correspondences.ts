/** Gale and Church, "Identifying Word Correspondences in Parallel Texts", from end to end. */
import { segmentCount, type Segments } from '../../model/bitext';
import type { Sides } from '../../model/sides';
import { matchWords } from './match-words';
import { type LabelledStems, partnersOf, selectWordPairs, type WordCorrespondence } from './select-pairs';

/** A longer segment is no sentence pair: it still counts towards the word pairs, but its words are not linked. */
const MAX_LINKED_TOKENS = 1000;

export interface Correspondences {
  readonly pairs: readonly WordCorrespondence[];
  /** By source token: the target token that it corresponds to, or -1. Both count from the start of their text. */
  readonly links: Int32Array;
}

export function findCorrespondences(sides: Sides<LabelledStems>, segments: Segments): Correspondences {
  const pairs = selectWordPairs(sides, segments);
  const partners = partnersOf(pairs);
  const links = new Int32Array(sides.source.stems.length).fill(-1);
  for (let row = 0; row < segmentCount(segments); row++) {
    const [sourceStart, targetStart] = [segments.source.start[row], segments.target.start[row]];
    const source = sides.source.stems.subarray(sourceStart, segments.source.end[row]);
    const target = sides.target.stems.subarray(targetStart, segments.target.end[row]);
    if (Math.max(source.length, target.length) > MAX_LINKED_TOKENS) continue;
    const positions = [...target.keys()];
    const choices = Array.from(source, (stem) => {
      const wanted = partners.get(stem);
      return wanted ? positions.filter((position) => wanted.has(target[position])) : [];
    });
    matchWords(choices).forEach((position, k) => position >= 0 && (links[sourceStart + k] = targetStart + position));
  }
  return { pairs, links };
}
