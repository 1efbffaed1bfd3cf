import { sliceSpan, type Span, type TokenRange } from '../model/span';
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { passageSpan, unwrap } from '../text/written';

/** A passage on one line, which still knows where everything in it came from. */
export interface Excerpt {
  readonly text: string;
  /** Where a span of the whole text lies in this one; undefined if it lies outside. */
  locate(span: Span): Span | undefined;
}

/** A passage is cut this many tokens away from what it is shown for. */
export const REACH = 45;

/** The sentence around some tokens, or as much of it as an excerpt can show. */
export function sentenceAround(text: TokenizedText, range: TokenRange): TokenRange {
  const { gap } = text.tokens;
  let start = Math.min(range.start, tokenCount(text) - 1);
  let end = Math.max(range.end, start + 1);
  while (start > 0 && gap[start] < Gap.Sentence && range.start - start <= REACH) start--;
  while (end < gap.length && gap[end] < Gap.Sentence && end - range.end <= REACH) end++;
  return { start, end };
}

/** The part of a passage that lies around `focus`, with an ellipsis for the rest. It always holds `keep`. */
export function excerptOf(text: TokenizedText, passage: TokenRange, focus: TokenRange, keep?: Span): Excerpt {
  const start = Math.max(passage.start, focus.start - REACH);
  const end = Math.min(passage.end, focus.end + REACH);
  const words = passageSpan(text, { start, end });
  const shown = { from: Math.min(words.from, keep?.from ?? Infinity), to: Math.max(words.to, keep?.to ?? 0) };
  const written = sliceSpan(text.content, shown);
  const lead = start > passage.start ? '… ' : '';
  return {
    text: lead + unwrap(written) + (end < passage.end ? ' …' : ''),
    locate({ from, to }) {
      if (from < shown.from || to > shown.to) return undefined;
      // What a wrap becomes depends on the character after it, so that one is unwrapped too.
      const through = (offset: number) => lead.length + unwrap(written.slice(0, offset - shown.from + 1)).length;
      return { from: through(from) - 1, to: through(to - 1) };
    },
  };
}
