import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { isLikely } from '../engine/review/term-list';

/** What the command and the library tell of a term that was extracted, not asked for. */
export function factsOf(extracted: ExtractedTerm) {
  const { kind, termhood, variants, definition } = extracted;
  return { kind, termhood, isLikely: isLikely(extracted), variants, definition };
}

export type TermFacts = ReturnType<typeof factsOf>;
