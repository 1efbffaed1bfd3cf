import type { Sides } from '../sides';
import type { TokenRange } from '../text/span';
import type { Bitext } from './segments';

/** A shorter passage may well be the same in both languages, as a name is, so it is judged with what follows it. */
const SHORTEST_COPY = 5;
/** The two languages' rules cut a few of the same words differently. */
const MAX_DIFFERING_SHARE = 0.1;

/** Whether a passage was left in its own language, as parts of a half-translated manual are. */
export function isCopied({ source, target }: Bitext, passages: Sides<TokenRange>): boolean {
  const added = Math.max(0, SHORTEST_COPY - (passages.source.end - passages.source.start));
  const own = source.tokens.word.subarray(passages.source.start, passages.source.end + added);
  const opposite = target.tokens.word.subarray(passages.target.start, passages.target.end + added);
  if (opposite.length > 1.5 * own.length) return false;
  let spare = MAX_DIFFERING_SHARE * own.length;
  for (let k = 0; k < own.length && spare >= 0; k++) {
    const id = target.vocabulary.idOfWord.get(source.vocabulary.words[own[k]]);
    if (id === undefined || !opposite.includes(id)) spare--;
  }
  return spare >= 0;
}
