/** Capitals tell a short abbreviation from the everyday word that it spells: `IT`, `WHO`, `AIDS`. */
import { isWideCode } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';

const SHORT_CAPITALS = /^\.?\p{Lu}{2,5}$/u;
const LONGEST = 5;

const writtenToken = ({ content, tokens }: TokenizedText, token: number) =>
  content.slice(tokens.from[token], tokens.to[token]);

function isInCapitals(text: TokenizedText, token: number): boolean {
  const [from, to] = [text.tokens.from[token], text.tokens.to[token]];
  // Nearly every token of a long text is asked about, and nearly all fail on their last letter.
  const last = text.content.charCodeAt(to - 1);
  if (to - from > LONGEST || (last >= 0x61 && last <= 0x7a) || isWideCode(last)) return false;
  return SHORT_CAPITALS.test(writtenToken(text, token));
}

/** A short word in capitals beside one without. In a heading or a warning that is all capitals, they say nothing. */
export function standsOutInCapitals(text: TokenizedText, token: number): boolean {
  const { gap } = text.tokens;
  const hasOtherLetters = (other: number) => /[\p{Ll}\p{Lo}]/u.test(writtenToken(text, other));
  return (
    isInCapitals(text, token) &&
    ((gap[token] < Gap.Sentence && hasOtherLetters(token - 1)) ||
      (gap[token + 1] < Gap.Sentence && hasOtherLetters(token + 1)))
  );
}

/** Of the places where a word stands in any case, those that mean what it does as it was asked for. */
export function inSameCapitals(text: TokenizedText, word: string, places: TokenRange[]): TokenRange[] {
  if (word.length > LONGEST + 1 || places.some(({ start, end }) => end - start > 1)) return places;
  const ordinary = places.filter(({ start }) => !standsOutInCapitals(text, start));
  if (!SHORT_CAPITALS.test(word)) return ordinary.some(({ start }) => !isInCapitals(text, start)) ? ordinary : places;
  // A list of terms may be all in capitals, and then `PUMP` means `pump`.
  const isAbbreviation = ordinary.length < places.length || places.some(({ start }) => isFunctionToken(text, start));
  return isAbbreviation ? places.filter(({ start }) => /^\p{Lu}{2}/u.test(writtenToken(text, start))) : places;
}
