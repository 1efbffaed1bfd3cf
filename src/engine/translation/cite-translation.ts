import { citationForm, type DictionaryForm, dictionaryForm } from '../forms/citation-form';
import { mayHavePlurals, writtenForms } from '../forms/written-forms';
import { languageOf } from '../languages';
import { fold } from '../model/characters';
import { otherSide } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { preferring } from '../stats/arrays';
import { groupBy } from '../stats/groups';
import { type AcronymDefinition, findAcronyms, isAcronym } from '../text/acronyms';
import { findPhrase } from '../text/find-phrase';
import { hasOwnCapital } from '../text/token-traits';
import { writtenForm } from '../text/written';
import type { TermEvidence } from './evidence';
import { numberAskedFor } from './grammatical-number';
import { lightVerbFor } from './light-verbs';
import { locatePhrase, phraseKey, type PlacedPhrase } from './phrases';

/** The places that are as asked for, unless they are mostly headings: there a term often has its dictionary form. */
function placesAsAsked(text: TokenizedText, places: readonly TokenRange[], isAsAsked: (place: TokenRange) => boolean) {
  const isLowerCase = (place: TokenRange) => !/\p{Lu}/u.test(writtenForm(text, place));
  const isMostlyLowerCase = (some: readonly TokenRange[]) => 2 * some.filter(isLowerCase).length > some.length;
  const asked = preferring(places, isAsAsked);
  const areHeadings = !isMostlyLowerCase(asked) && isMostlyLowerCase(places);
  return areHeadings ? preferring(places.filter(isLowerCase), isAsAsked) : asked;
}

/** A term's translation, by the places where the term stands in the inflection that was asked for. */
export function citeTranslation(
  evidence: TermEvidence,
  placesByOccurrence: readonly (TokenRange | undefined)[],
): DictionaryForm {
  const asAsked = new Set(placesByOccurrence.filter((_, occurrence) => evidence.isAsAsked[occurrence]));
  const text = evidence.linker.bitext[otherSide(evidence.side)];
  const isCopy = (place: TokenRange) => fold(writtenForm(text, place)) === fold(evidence.asked ?? '');
  const found = placesByOccurrence.filter((place) => place !== undefined);
  // Where nouns have capitals, `Import` is a translation, and `import` only quotes the source.
  const mayBeQuoted = languageOf(text.language).capitalizesNouns && found.some(isCopy);
  const isNoun = ({ start }: TokenRange) => hasOwnCapital(text, start);
  const places = mayBeQuoted ? preferring(found, isNoun) : found;
  const fitting = mayHavePlurals(text) ? placesAsAsked(text, places, (place) => asAsked.has(place)) : places;
  const form = dictionaryForm(text, fitting, numberAskedFor(evidence, fitting));
  // A borrowed word only looks inflected: Swedish `toner` is no plural of `ton`.
  return fitting.every(isCopy) ? { text: writtenForms(text, fitting)[0], isDerived: false } : form;
}

/** A translation as a glossary would have it. */
export interface Citation {
  readonly text: string;
  /** True for a dictionary form that the text never shows. */
  readonly isDerived?: boolean;
  /** The long form that the translation gives for this abbreviation. */
  readonly longForm?: string;
  /** The abbreviation that the translation uses for this long form. */
  readonly abbreviation?: string;
}

const definitionsOfText = new WeakMap<TokenizedText, Map<string, AcronymDefinition[]>>();

/** What the text says that a phrase stands for, if it is an abbreviation. Of several, what stands opposite the term too. */
function spelledOut(text: TokenizedText, phrase: TokenRange, { occurrences }: TermEvidence): TokenRange | undefined {
  if (rangeLength(phrase) > 1 || !isAcronym(writtenForm(text, phrase))) return undefined;
  const byKey = definitionsOfText.get(text) ?? groupBy(findAcronyms(text), ({ acronym }) => phraseKey(text, acronym));
  definitionsOfText.set(text, byKey);
  const longForms = byKey.get(phraseKey(text, phrase))?.map(({ longForm }) => longForm) ?? [];
  const timesOpposite = (longForm: TokenRange) =>
    occurrences.filter(({ passage }) => locatePhrase(text, phraseKey(text, longForm), passage)).length;
  return longForms.sort((a, b) => timesOpposite(b) - timesOpposite(a)).at(0);
}

/**
 * One way, or two. A noun comes with the verb that the text makes of it, and an abbreviation with its long form, which
 * goes first unless the term is short too.
 */
export function waysToWrite(evidence: TermEvidence, { places, example }: PlacedPhrase): Citation[] {
  const { linker, side } = evidence;
  const text = linker.bitext[otherSide(side)];
  const { text: cited, isDerived } = citeTranslation(evidence, places);
  const verb = lightVerbFor(
    evidence,
    places.filter((place) => place !== undefined),
  );
  if (verb)
    return [{ text: cited }, { text: cited + verb, ...(!text.content.includes(cited + verb) && { isDerived: true }) }];
  const long = spelledOut(text, example, evidence);
  if (!long) return [{ text: cited, ...(isDerived && { isDerived }) }];
  const longForm = citationForm(text, [long, ...findPhrase(text, writtenForm(text, long))]);
  const ways = [
    { text: longForm, abbreviation: cited },
    { text: cited, longForm },
  ];
  return evidence.isShortName ? ways.reverse() : ways;
}
