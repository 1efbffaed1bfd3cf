import { termKey } from '../glossary/entry';
import { isUnspacedKind, kindAt } from '../model/characters';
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

/** A term's suggestions as they are put before the user, without the rejected and the forbidden ones. */
export function arrangeOffers(suggestions: readonly Suggestion[], { accepted, rejected, forbidden }: Decision): Offers {
  const banned = forbidden.map(termKey).filter((key) => !accepted.map(termKey).includes(key));
  const open = suggestions.filter(({ text }) => !rejected.includes(text) && !banned.includes(termKey(text)));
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

/** A phrase with one more word, after a space unless its script has none. */
export function appendWord(phrase: string, word: string): string {
  const last = [...phrase].at(-1);
  const isTight = !last || /[\s'’-]/.test(last) || isUnspacedKind(kindAt(last, 0)) || isUnspacedKind(kindAt(word, 0));
  return isTight ? phrase + word : `${phrase} ${word}`;
}
