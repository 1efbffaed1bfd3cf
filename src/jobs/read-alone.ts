/** Spends the language model on a text that has no translation. */
import { sentenceAround } from '../engine/concordance/excerpt';
import type { TokenVectors } from '../engine/links/token-vectors';
import type { TokenRange } from '../engine/model/span';
import { tokenCount, type TokenizedText } from '../engine/model/text';
import { findPhrase } from '../engine/text/find-phrase';
import { encodePassages, type ModelContext, PIECE_BUDGET, piecesIn } from './encode-passages';

/** A sentence for each term that none of those before holds, while the budget lasts. No two overlap. */
function sentencesFor(text: TokenizedText, terms: readonly string[], budget: number): TokenRange[] {
  const isChosen = new Uint8Array(tokenCount(text));
  const chosen: TokenRange[] = [];
  for (const term of terms) {
    const places = findPhrase(text, term);
    if (places.length === 0 || places.some(({ start, end }) => isChosen[start] || isChosen[end - 1])) continue;
    // A text's first and last mentions often stand in its contents and its index.
    let { start, end } = places[places.length >> 1];
    const sentence = sentenceAround(text, { start, end });
    while (start > sentence.start && !isChosen[start - 1]) start--;
    while (end < sentence.end && !isChosen[end]) end++;
    budget -= piecesIn({ start, end });
    if (budget < 0) break;
    isChosen.fill(1, start, end);
    chosen.push({ start, end });
  }
  return chosen;
}

/** `terms` are those to read about, the most important first. */
export const readAlone = (
  text: TokenizedText,
  terms: readonly string[],
  context: ModelContext,
  thorough = false,
): Promise<TokenVectors> =>
  encodePassages(text, sentencesFor(text, terms, thorough ? Infinity : PIECE_BUDGET), context);
