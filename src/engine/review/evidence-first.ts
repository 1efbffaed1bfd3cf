import type { ExtractedTerm } from '../extraction/extract-terms';
import type { Linker } from '../links/linker';
import { findPhrase } from '../text/find-phrase';

/** Only this many terms from the head of the list are looked at, where a review starts; more delays the list. */
const CHECKED = 500;
/** A more frequent term nearly always has a counterpart somewhere, and takes longest to look up. */
const MAX_FREQUENCY = 60;

/** The ranking, but with the leading terms that stand only in untranslated passages moved to its end. */
export function evidenceFirst({ bitext, segmentOf }: Linker, terms: readonly ExtractedTerm[]): ExtractedTerm[] {
  const isUnpaired = ({ term, frequency }: ExtractedTerm) =>
    frequency <= MAX_FREQUENCY && findPhrase(bitext.source, term).every(({ start }) => segmentOf.source[start] < 0);
  const unpaired = new Set(terms.slice(0, CHECKED).filter(isUnpaired));
  return [...terms.filter((term) => !unpaired.has(term)), ...unpaired];
}
