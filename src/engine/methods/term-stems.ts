import { findPhrase } from '../text/find-phrase';
import { isFunctionToken, type TokenizedText } from '../text/tokenized-text';

/** The content words of a term as stems, in order; none if the text does not have the term. */
export function termStems(text: TokenizedText, term: string): number[] {
  const found = findPhrase(text, term).at(0);
  if (!found) return [];
  return [...text.tokens.stem.subarray(found.start, found.end)].filter(
    (_, k) => !isFunctionToken(text, found.start + k),
  );
}
