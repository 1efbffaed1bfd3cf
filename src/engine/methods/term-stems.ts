import { findPhrase } from '../text/find-phrase';
import type { TokenRange } from '../text/span';
import { isFunctionToken, type TokenizedText } from '../text/tokenized-text';

export const contentStems = (text: TokenizedText, { start, end }: TokenRange): number[] =>
  [...text.tokens.stem.subarray(start, end)].filter((_, k) => !isFunctionToken(text, start + k));

/** The content words of a term as stems, in order; none if the text does not have the term. */
export function termStems(text: TokenizedText, term: string): number[] {
  const found = findPhrase(text, term).at(0);
  return found ? contentStems(text, found) : [];
}
