import { fold, isUnspacedKind, kindAt } from '../model/characters';
import { sliceSpan, type Span, type TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { findPhrase, tidyPhrase } from '../text/find-phrase';
import { spanOfTokens, tokensInSpan } from '../text/written';
import { findLiteral } from './literal';

/** One place where a text has what was asked for. */
export interface Hit {
  readonly span: Span;
  /** The tokens that it touches: none, if it is all punctuation. */
  readonly range: TokenRange;
}

/**
 * `term` finds whole words in any inflection. `text` also looks inside the words of Chinese and Japanese, whose edges
 * the reader cannot see. `wildcard` is `text` in which `*` stands for any letters.
 */
export type Matching = 'term' | 'text' | 'wildcard';

const MARKS = /[^\p{L}\p{N}\p{M}\p{Cf}\s'’‐・·-]/gu;
const EDGE_MARK = /^[^\p{L}\p{N}]|[^\p{L}\p{N}\p{M}]$/u;
/** A longer query is a pasted page, and is looked for by its start. */
const MAX_QUERY_LENGTH = 1000;

const marksOf = (phrase: string) => fold(phrase.match(MARKS)?.join('') ?? '');

/** Whether a phrase is more than its words, as `C++` and `(a)` are. */
export const hasMarks = (phrase: string): boolean => marksOf(phrase) !== '' || EDGE_MARK.test(phrase);

/** Both lists in order of position. Where hits overlap, the one that starts first stays, and then the longer. */
function merge(first: readonly Hit[], second: readonly Hit[]): Hit[] {
  let reached = 0;
  return [...first, ...second]
    .sort((a, b) => a.span.from - b.span.from || b.span.to - a.span.to)
    .filter(({ span }) => span.from >= reached && (reached = span.to));
}

function findWildcard(text: TokenizedText, query: string): Hit[] {
  const hits = findLiteral(text.content, query.split(/\*+/)).map((span) => {
    const range = tokensInSpan(text, span);
    const words = range.start < range.end ? spanOfTokens(text, range) : span;
    const from = query.startsWith('*') ? Math.min(span.from, words.from) : span.from;
    const to = query.endsWith('*') ? Math.max(span.to, words.to) : span.to;
    return { span: { from, to }, range };
  });
  return merge(hits, []);
}

/** Every occurrence of a word, a phrase or a run of signs, in order. Punctuation in it must stand in the text too. */
export function findHits(text: TokenizedText, phrase: string, matching: Matching = 'term'): Hit[] {
  const query = tidyPhrase(phrase).slice(0, MAX_QUERY_LENGTH);
  if (!query) return [];
  if (matching === 'wildcard' && query.includes('*')) return findWildcard(text, query);
  const literal = () => findLiteral(text.content, [query]).map((span) => ({ span, range: tokensInSpan(text, span) }));
  if (EDGE_MARK.test(query)) return literal();

  const inflected = findPhrase(text, query).map((range) => ({ span: spanOfTokens(text, range), range }));
  const marks = marksOf(query);
  if (marks) {
    const withMarks = inflected.filter(({ span }) => marksOf(sliceSpan(text.content, span)) === marks);
    return merge(withMarks, literal());
  }
  const isUnspaced = isUnspacedKind(kindAt(query, 0)) || isUnspacedKind(kindAt(query, query.length - 1));
  return matching !== 'term' && isUnspaced ? merge(inflected, literal()) : inflected;
}
