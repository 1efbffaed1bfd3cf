import type { Sides } from '../sides';
import type { TokenRange } from '../text/span';
import type { Bitext } from './segments';

/** A shorter passage may well be the same in both languages, as a name or a heading is. */
const SHORTEST_COPY = 5;
/** The two languages' rules cut a few of the same words differently. */
const MAX_DIFFERING_SHARE = 0.1;

/** Whether a passage was left in its own language, as parts of a half-translated manual are. */
export function isCopied({ source, target }: Bitext, passages: Sides<TokenRange>): boolean {
  const { start, end } = passages.source;
  const opposite = target.tokens.word.subarray(passages.target.start, passages.target.end);
  if (end - start < SHORTEST_COPY || opposite.length > 1.5 * (end - start)) return false;
  let spare = MAX_DIFFERING_SHARE * (end - start);
  for (let token = start; token < end && spare >= 0; token++) {
    const id = target.vocabulary.idOfWord.get(source.vocabulary.words[source.tokens.word[token]]);
    if (id === undefined || !opposite.includes(id)) spare--;
  }
  return spare >= 0;
}
