import { citationForm, endsInflected, preferring } from '../forms/citation-form';
import { mayHaveCaseEndings, mayHavePlurals } from '../forms/written-forms';
import { otherSide } from '../model/sides';
import type { TokenRange } from '../model/span';
import type { TermEvidence } from './evidence';

/** How much of a translation's use must be inflected for the term to count as a plural. */
const PLURAL_SHARE = { ifInflected: 0.4, otherwise: 0.8 };

/** Where an ending may be a case's, as in Polish `baza danych`, the translation shows whether the term is a plural. */
function isPlural({ linker, side, isInflected }: TermEvidence, places: readonly TokenRange[]): boolean {
  if (!mayHaveCaseEndings(linker.bitext[side])) return isInflected;
  const text = linker.bitext[otherSide(side)];
  const share = places.filter((place) => endsInflected(text, place)).length / places.length;
  return isInflected ? share > PLURAL_SHARE.ifInflected : share > PLURAL_SHARE.otherwise && !mayHaveCaseEndings(text);
}

/** A term's translation, by the places where the term stands in the inflection that was asked for. */
export function citeTranslation(
  evidence: TermEvidence,
  placesByOccurrence: readonly (TokenRange | undefined)[],
): string {
  const places = placesByOccurrence.filter((place) => place !== undefined);
  const asAsked = new Set(placesByOccurrence.filter((_, occurrence) => evidence.isAsAsked[occurrence]));
  const text = evidence.linker.bitext[otherSide(evidence.side)];
  const fitting = mayHavePlurals(text) ? preferring(places, (place) => asAsked.has(place)) : places;
  return citationForm(text, fitting, isPlural(evidence, fitting));
}
