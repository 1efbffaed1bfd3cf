/** Prose too has marks with no space around them, which elsewhere would show code. */
import type { TokenizedText } from '../model/text';

/** A plural or a gender for the reader to choose: `pin(s)`, `técnico(a)`, `Monteur:innen`, `trabajadores/as`. */
const OPTIONAL_ENDING = /(?<=\p{L})(?:\((?:[ae]?s|e?n|[ae])\)|(?:[*:/]in(?:nen)?|\/as?)(?!\p{L}))/uy;
/** Finnish and Swedish inflect an abbreviation or a number after a colon: `EU:n`, `2:a`. */
const COLON_ENDING = /(?<=\p{Lu}{2}|\d):\p{Ll}{1,4}(?![\p{L}\p{N}])/uy;
/** `cap/dipstick`, `Saug-/Druckventil`. A path has more slashes, or a stop. */
const ALTERNATIVE = /(?<=(?:^|[\s(])[\p{L}-]{2,40})-?\/(?=\p{L}[\p{L}-]{0,40}[.,;:)]*(?:\s|$))/uy;

function standsBefore(pattern: RegExp, { content, tokens }: TokenizedText, token: number): boolean {
  if (token === 0 || !'(*:/-'.includes(content[tokens.to[token - 1]])) return false;
  pattern.lastIndex = tokens.to[token - 1];
  return pattern.test(content);
}

export const isEndingAfterMark = (text: TokenizedText, token: number): boolean =>
  standsBefore(OPTIONAL_ENDING, text, token) || standsBefore(COLON_ENDING, text, token);

export const followsProseMark = (text: TokenizedText, token: number): boolean =>
  isEndingAfterMark(text, token) || standsBefore(ALTERNATIVE, text, token);
