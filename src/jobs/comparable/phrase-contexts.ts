import { spreadSample } from '../../engine/stats/sorted';
import { findPhrase } from '../../engine/text/find-phrase';
import type { Span, TokenRange } from '../../engine/model/span';
import { Gap, tokenCount, type TokenizedText } from '../../engine/model/text';
import { passageSpan, spanOfTokens, unwrap } from '../../engine/text/written';

export interface ContextLine {
  readonly text: string;
  /** The phrase, counted from the start of `text`. */
  readonly mark: Span;
  /** For a side of several files. */
  readonly document?: string;
}

const MAX_LINES = 40;
/** A line is the phrase's sentence, cut at this many words to either side. */
const REACH = 20;

function lineAround(text: TokenizedText, range: TokenRange): ContextLine {
  const isBreak = (token: number) =>
    token === 0 || token === tokenCount(text) || text.tokens.gap[token] >= Gap.Sentence;
  let { start, end } = range;
  while (!isBreak(start) && start > range.start - REACH) start--;
  while (!isBreak(end) && end < range.end + REACH) end++;
  const [sentence, { from, to }] = [passageSpan(text, { start, end }), spanOfTokens(text, range)];
  const before = (isBreak(start) ? '' : '…') + unwrap(text.content.slice(sentence.from, from));
  const phrase = unwrap(text.content.slice(from, to));
  return {
    text: before + phrase + unwrap(text.content.slice(to, sentence.to)) + (isBreak(end) ? '' : '…'),
    mark: { from: before.length, to: before.length + phrase.length },
    document: text.documents?.find((document) => from < document.to)?.name,
  };
}

/** How often a text has a phrase, and a spread of the sentences in which it stands. */
export function phraseContexts(text: TokenizedText, phrase: string): { count: number; lines: ContextLine[] } {
  const occurrences = findPhrase(text, phrase);
  return {
    count: occurrences.length,
    lines: spreadSample(occurrences, MAX_LINES).map((range) => lineAround(text, range)),
  };
}
