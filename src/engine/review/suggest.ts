import { hasMarks, type Hit } from '../concordance/find-hits';
import { placesOpposite, segmentOfHit } from '../concordance/paired-hits';
import type { Linker } from '../links/linker';
import { segmentCount } from '../model/bitext';
import { fold } from '../model/characters';
import type { Sides } from '../model/sides';
import { type ContingencyTable, tableOfVectors } from '../stats/contingency';
import { type OfferedText, translate } from '../translation/translate';

/** A translation on offer for a term. */
export interface Suggestion extends OfferedText {
  /** On the scale of the method that made it; absent for the user's own. */
  readonly score?: number;
  /** From 0 to 1: the chance that it is right, where that is known. */
  readonly confidence?: number;
  /** How many of the term's occurrences have it opposite, where that is known. */
  readonly support?: number;
  /** True for a way in which the term was translated; false for another cut of one, or a guess. */
  readonly isRendering: boolean;
  /** The accepted term for whose sake it was put first. */
  readonly follows?: string;
}

export const lettersOf = (phrase: string): string => fold(phrase).replace(/[^\p{L}\p{N}]/gu, '');

/** How many of a source term's occurrences have a phrase in the passage opposite. */
export function supportFor(linker: Linker, hits: readonly Hit[], phrase: string): number {
  const places = placesOpposite(linker, 'source', phrase);
  return hits.filter((hit) => places.has(segmentOfHit(linker, 'source', hit))).length;
}

/** A source term's translations by our word links, best first. */
export function suggest(linker: Linker, term: string, hits: readonly Hit[]): Suggestion[] {
  const ranges = hits.map(({ range }) => range).filter(({ start, end }) => start < end);
  const candidates = ranges.length ? translate(linker, 'source', ranges, term).candidates : [];
  const linked = candidates.map((candidate) => ({ ...candidate, confidence: candidate.score }));
  if (!hasMarks(term)) return linked;

  // Links join words and know nothing of signs, so a term like `<b>` that was left as it is must be looked for.
  const support = supportFor(linker, hits, term);
  if (support === 0) return linked;
  const paired = hits.filter((hit) => segmentOfHit(linker, 'source', hit) >= 0).length;
  const score = support / (paired + 1);
  const kept = { text: term, score, confidence: score, support, isRendering: true };
  const others = linked.filter(({ text }) => lettersOf(text) !== lettersOf(term));
  return 2 * support >= paired ? [kept, ...others] : [...others.slice(0, 1), kept, ...others.slice(1)];
}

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
