import { hasPluralHead } from '../forms/agreement';
import { citationForm, type DictionaryForm, dictionaryForm, endsInflected, preferring } from '../forms/citation-form';
import { mayHaveCaseEndings, mayHavePlurals } from '../forms/written-forms';
import { languageOf } from '../languages';
import { otherSide } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { findAcronyms, isAcronym } from '../text/acronyms';
import { findPhrase } from '../text/find-phrase';
import { lemmaPackOf } from '../text/lemmas';
import { writtenForm } from '../text/written';
import type { TermEvidence } from './evidence';
import type { PlacedPhrase } from './features';
import { phraseKey } from './phrases';

/** Where an ending may be a case's, this much of the translation's use must be inflected too. */
const PLURAL_SHARE = 0.4;

/** Whether the term was asked for in the plural. Its pack knows; without one, the translation's endings have to tell. */
function isPlural({ linker, side, asAsked }: TermEvidence, places: readonly TokenRange[]): boolean {
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  if (!asAsked || !mayHavePlurals(own)) return false;
  const pack = languageOf(own.language).headNoun && lemmaPackOf(own);
  if (pack) return hasPluralHead(own, pack, asAsked);
  const share = places.filter((place) => endsInflected(text, place)).length / places.length;
  return endsInflected(own, asAsked) && (!mayHaveCaseEndings(own) || share > PLURAL_SHARE);
}

/** A term's translation, by the places where the term stands in the inflection that was asked for. */
export function citeTranslation(
  evidence: TermEvidence,
  placesByOccurrence: readonly (TokenRange | undefined)[],
): DictionaryForm {
  const places = placesByOccurrence.filter((place) => place !== undefined);
  const asAsked = new Set(placesByOccurrence.filter((_, occurrence) => evidence.isAsAsked[occurrence]));
  const text = evidence.linker.bitext[otherSide(evidence.side)];
  const fitting = mayHavePlurals(text) ? preferring(places, (place) => asAsked.has(place)) : places;
  return dictionaryForm(text, fitting, isPlural(evidence, fitting));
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

const longFormsOfText = new WeakMap<TokenizedText, Map<string, TokenRange>>();

/** What the text says that a phrase stands for, if it is an abbreviation. */
function spelledOut(text: TokenizedText, phrase: TokenRange): TokenRange | undefined {
  if (rangeLength(phrase) > 1 || !isAcronym(writtenForm(text, phrase))) return undefined;
  const longForms =
    longFormsOfText.get(text) ??
    new Map(findAcronyms(text).map(({ acronym, longForm }) => [phraseKey(text, acronym), longForm]));
  longFormsOfText.set(text, longForms);
  return longForms.get(phraseKey(text, phrase));
}

/** One way, or two for an abbreviation, which comes with its long form. That goes first unless the term is short too. */
export function waysToWrite(evidence: TermEvidence, { places, example }: PlacedPhrase): Citation[] {
  const { linker, side } = evidence;
  const text = linker.bitext[otherSide(side)];
  const { text: cited, isDerived } = citeTranslation(evidence, places);
  const long = spelledOut(text, example);
  if (!long) return [{ text: cited, ...(isDerived && { isDerived }) }];
  const longForm = citationForm(text, [long, ...findPhrase(text, writtenForm(text, long))]);
  const ways = [
    { text: longForm, abbreviation: cited },
    { text: cited, longForm },
  ];
  return isAcronym(writtenForm(linker.bitext[side], evidence.example)) ? ways.reverse() : ways;
}
