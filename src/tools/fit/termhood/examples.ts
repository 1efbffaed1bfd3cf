import { CANDIDATES_WEIGHED, gatherTermEvidence } from '../../../engine/extraction/evidence';
import type { MeasuredCandidates } from '../../../engine/extraction/termhood';
import type { TokenRange } from '../../../engine/model/span';
import { tagText } from '../../../engine/packs/tagger';
import { findPhrase } from '../../../engine/text/find-phrase';
import type { GoldText } from './gold-texts';

/** A text's candidates, measured and labelled. */
export interface TermExamples extends Omit<GoldText, 'text' | 'translation' | 'gold'>, MeasuredCandidates {
  /** By gold term: its candidates. */
  readonly matches: readonly (readonly number[])[];
  /** By candidate: 1 for a gold term. */
  readonly labels: Uint8Array;
}

/** `withPack` false hides the language's tagger and frequencies, as they are missing for a language that has none. */
export async function examplesOf(
  { text, gold, name, subject, isComplete, listLength, origin }: GoldText,
  withPack: boolean,
): Promise<TermExamples> {
  const tags = withPack ? undefined : tagText(text, undefined);
  const { candidates, features, rows, relations } = gatherTermEvidence(text, { limit: CANDIDATES_WEIGHED }, tags);
  const keyOf = ({ start, end }: TokenRange) => start * 64 + (end - start);
  const candidateAt = new Map(candidates.flatMap((places, index) => places.map((place) => [keyOf(place), index])));
  const matches = gold.map((wordings) => {
    const places = wordings.flatMap((wording) => findPhrase(text, wording));
    return [...new Set(places.flatMap((place) => candidateAt.get(keyOf(place)) ?? []))];
  });
  const labels = new Uint8Array(candidates.length);
  for (const index of matches.flat()) labels[index] = 1;
  return { name, subject, isComplete, listLength, origin, features, rows, relations, matches, labels };
}
