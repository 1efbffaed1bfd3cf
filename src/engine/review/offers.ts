import { termKey } from '../model/glossary';
import { isUnspacedKind, kindAt } from '../model/characters';
import type { OfferedText } from '../translation/translate';
import type { Decision } from './decisions';
import type { Suggestion } from './suggest';

export interface Offers {
  /** The ways in which the term was translated, and the user's own. */
  readonly main: readonly Suggestion[];
  /** Other cuts of those, and guesses. */
  readonly further: readonly Suggestion[];
}

/** The keys 1 to 9 pick a translation. */
export const NUMBERED_OFFERS = 9;
/** More of the less likely ones would take room from the lines. */
const MAX_FURTHER = 5;
/** Where a method cannot tell renderings from guesses, this many of its best stand for them, and all are offered. */
const MAIN_WITHOUT_RENDERINGS = 4;

/** The long form of an abbreviation, or the abbreviation of a long form. */
export const otherFormOf = ({ longForm, abbreviation }: OfferedText): string | undefined => longForm ?? abbreviation;

/** An offer and its other form are accepted together, as synonyms, unless that form is ruled out. */
export function formsToAccept(offer: OfferedText, { rejected, forbidden }: RuledOut): string[] {
  const other = otherFormOf(offer);
  return other === undefined || isRuledOut(other, { rejected, forbidden }) ? [offer.text] : [offer.text, other];
}

type RuledOut = Pick<Decision, 'rejected' | 'forbidden'>;

export const isRuledOut = (text: string, { rejected, forbidden }: RuledOut): boolean =>
  rejected.includes(text) || forbidden.map(termKey).includes(termKey(text));

/** Two forms of one translation stand in the same places, and make one offer: the accepted one, or else the first. */
function oneFormEach(suggestions: readonly Suggestion[], accepted: readonly string[]): Suggestion[] {
  const order = [...accepted, ...suggestions.map(({ text }) => text)];
  return suggestions.filter((suggestion) => {
    const other = suggestions.find(({ text }) => text === otherFormOf(suggestion));
    return !other || order.indexOf(suggestion.text) <= order.indexOf(other.text);
  });
}

/** A term's suggestions as they are put before the user, without the rejected and the forbidden ones. */
export function arrangeOffers(suggestions: readonly Suggestion[], decision: Decision): Offers {
  const { accepted } = decision;
  const standing = suggestions.filter(({ text }) => accepted.includes(text) || !isRuledOut(text, decision));
  const open = oneFormEach(standing, accepted);
  const tellsRenderings = suggestions.some(({ isRendering }) => isRendering);
  const leading = tellsRenderings ? 1 : MAIN_WITHOUT_RENDERINGS;
  const isMain = ({ text, isRendering }: Suggestion, rank: number) =>
    isRendering || rank < leading || accepted.includes(text);
  const main = open.filter(isMain);
  const further = open.filter((suggestion) => !main.includes(suggestion));
  return {
    main,
    further: tellsRenderings
      ? further.slice(0, Math.min(MAX_FURTHER, Math.max(0, NUMBERED_OFFERS - main.length)))
      : further,
  };
}

/** Where a term's occurrences are that the main offers and the forbidden translations do not account for. */
export interface Remainder {
  /** Below zero where some offers count the same places. */
  readonly otherwise: number;
  readonly untranslated: number;
}

export function remainderOf(
  {
    frequency,
    pairedCount = 0,
    suggestions,
  }: { frequency: number; pairedCount?: number; suggestions: readonly Suggestion[] },
  decision: Decision,
): Remainder {
  const banned = suggestions.filter(({ text }) => decision.forbidden.includes(text));
  const shown = oneFormEach([...arrangeOffers(suggestions, decision).main, ...banned], []);
  const explained = shown.reduce((sum, { support = 0 }) => sum + support, 0);
  return { otherwise: pairedCount - explained, untranslated: frequency - pairedCount };
}

/** A phrase with one more word, after a space unless its script has none. */
export function appendWord(phrase: string, word: string): string {
  const last = [...phrase].at(-1);
  const isTight = !last || /[\s'’-]/.test(last) || isUnspacedKind(kindAt(last, 0)) || isUnspacedKind(kindAt(word, 0));
  return isTight ? phrase + word : `${phrase} ${word}`;
}
