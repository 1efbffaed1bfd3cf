/** Capitals tell a short abbreviation from the everyday word that it spells: `IT`, `WHO`, `AIDS`. */
import { isCapitalCode } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { isInCapitals, writtenToken } from '../model/written-tokens';
import { isBesideSmallLetters, isShouted } from '../packs/shouting';
import { isInsideIdentifier } from './markup';
import { isPluralAcronym } from './plural-acronyms';

const SHORT_CAPITALS = /^\.?\p{Lu}{2,5}s?$/u;
const LONGEST = 5;

const isShortAndInCapitals = (text: TokenizedText, token: number) =>
  text.tokens.to[token] - text.tokens.from[token] <= LONGEST &&
  isCapitalCode(text.content.charCodeAt(text.tokens.from[token])) &&
  (isInCapitals(text, token) || isPluralAcronym(text, token));

/** A short word in capitals beside one without. In a heading or a warning that is all capitals, they say nothing. */
export const standsOutInCapitals = (text: TokenizedText, token: number): boolean =>
  isShortAndInCapitals(text, token) && isBesideSmallLetters(text, token, Gap.Sentence) && !isShouted(text, token);

/** Of the places where a word stands in any case, those that mean what it does as it was asked for. */
export function inSameCapitals(text: TokenizedText, word: string, places: TokenRange[]): TokenRange[] {
  if (word.length > LONGEST + 1 || places.some(({ start, end }) => end - start > 1)) return places;
  const ordinary = places.filter(({ start }) => !standsOutInCapitals(text, start));
  // In an address, an abbreviation has small letters too.
  const isEverydayUse = (place: TokenRange) =>
    !isShortAndInCapitals(text, place.start) && !isInsideIdentifier(text, place);
  if (!SHORT_CAPITALS.test(word)) return ordinary.some(isEverydayUse) ? ordinary : places;
  // A list of terms may be all in capitals, and then `PUMP` means `pump`.
  const isAbbreviation = ordinary.length < places.length || places.some(({ start }) => isFunctionToken(text, start));
  return isAbbreviation ? places.filter(({ start }) => /^\p{Lu}{2}/u.test(writtenToken(text, start))) : places;
}
