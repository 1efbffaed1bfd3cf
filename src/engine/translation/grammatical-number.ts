/** Whether a translation is to be written in the singular or the plural. */
import { hasPluralHead } from '../forms/agreement';
import { dictionaryForm } from '../forms/citation-form';
import { isOnlyPlural } from '../forms/inflect-phrase';
import { endsInflected, mayHaveCaseEndings, mayHavePlurals } from '../forms/written-forms';
import { languageOf } from '../languages';
import { fold } from '../model/characters';
import { otherSide } from '../model/sides';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import type { GrammaticalNumber } from '../packs/inflection';
import { Tag, tagsOf } from '../packs/tagger';
import { lemmaPackOf } from '../text/lemmas';
import { followsClosely } from '../text/token-traits';
import type { TermEvidence } from './evidence';

/** Where an ending may be a case's, this much of the translation's use must be inflected too. */
const PLURAL_SHARE = 0.4;

/** A Chinese or Japanese term has no number, so its translation keeps the only one that the translator gave it. */
function isKeptPlural(text: TokenizedText, [place]: readonly TokenRange[]): boolean {
  const pack = languageOf(text.language).nounsInflectFor === 'number' ? lemmaPackOf(text) : undefined;
  return pack !== undefined && isOnlyPlural(text, pack, place);
}

/** Whether the term was asked for in the plural. Where its pack does not say so, the translation's endings have to tell. */
function isPlural({ linker, side, asAsked }: TermEvidence, places: readonly TokenRange[]): boolean {
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  if (!mayHavePlurals(own)) return isKeptPlural(text, places);
  if (!asAsked) return false;
  const pluralTeller = (of: TokenizedText) => {
    const pack = languageOf(of.language).headNoun && lemmaPackOf(of);
    return pack && ((range: TokenRange) => hasPluralHead(of, pack, range));
  };
  const [isOwnPlural, isOtherPlural] = [pluralTeller(own), pluralTeller(text)];
  // A noun that was made of an adjective has no plural in the pack: `belanghebbenden`.
  if (isOwnPlural)
    return isOwnPlural(asAsked) || (endsInflected(own, asAsked) && !!isOtherPlural && places.every(isOtherPlural));
  const share = places.filter((place) => endsInflected(text, place)).length / places.length;
  return endsInflected(own, asAsked) && (!mayHaveCaseEndings(own) || share > PLURAL_SHARE);
}

/**
 * The number that a term was asked for in, where its uses do not show it: most are plural, as `okładkami` is, or describe
 * another noun, as in `color profile`. The translation is then mostly plural for that reason alone.
 */
function numberDespiteUses({ linker, side, asked, occurrences }: TermEvidence): GrammaticalNumber | undefined {
  const own = linker.bitext[side];
  const { headNoun } = languageOf(own.language);
  const pack = headNoun && lemmaPackOf(own);
  if (!pack || asked === undefined) return undefined;
  const describesNoun = ({ end }: TokenRange) =>
    headNoun === 'last' && followsClosely(own, end) && tagsOf(own).best(end) === Tag.Noun;
  const uses = occurrences.map(({ range }) => range);
  const plurals = uses.filter((use) => hasPluralHead(own, pack, use));
  const describing = uses.filter((use) => !plurals.includes(use) && describesNoun(use));
  if (2 * (plurals.length + describing.length) <= uses.length) return undefined;
  const isAskedIn = (number: GrammaticalNumber, places: TokenRange[]) =>
    places.length > 0 && fold(dictionaryForm(own, places, number).text) === fold(asked);
  if (isAskedIn('Plur', plurals)) return 'Plur';
  return isAskedIn('Sing', [...plurals, ...describing]) ? 'Sing' : undefined;
}

const numberOfTerm = new WeakMap<TermEvidence, GrammaticalNumber | undefined>();

/** For a translation that stands at some places. Undefined where its own uses are to decide. */
export function numberAskedFor(evidence: TermEvidence, places: readonly TokenRange[]): GrammaticalNumber | undefined {
  if (isPlural(evidence, places)) return 'Plur';
  if (!numberOfTerm.has(evidence)) numberOfTerm.set(evidence, numberDespiteUses(evidence));
  return numberOfTerm.get(evidence);
}
