import { isFunctionToken, type TokenizedText } from '../model/text';
import { followsApostrophe, isInCapitals, writtenToken } from '../model/written-tokens';
import { languageOf } from '.';

/** Whether a token is an ending that an apostrophe ties to a word: `Ohm's`, `foto's`, `Ankara'da`; but not `l'eau`. */
export function isTiedEnding(text: TokenizedText, token: number): boolean {
  if (!followsApostrophe(text, token) || isFunctionToken(text, token - 1)) return false;
  const ending = writtenToken(text, token);
  return (
    (/^\p{Ll}+$/u.test(ending) || isInCapitals(text, token - 1)) &&
    (ending.length === 1 || languageOf(text.language).suffixing !== undefined)
  );
}
