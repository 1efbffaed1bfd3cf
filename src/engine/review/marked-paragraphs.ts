import { lowerBound } from '../stats/sorted';
import type { Span } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { passageSpan, unwrap } from '../text/written';

export interface TermMark extends Span {
  /** An index into a list of terms. */
  readonly term: number;
}

export interface MarkedParagraph {
  /** Together they are the paragraph, on one line. */
  readonly pieces: readonly { readonly text: string; readonly term?: number }[];
  /** Every term that stands in it, even if another's mark covers it. */
  readonly terms: readonly number[];
  readonly sentences: readonly string[];
}

/** A longer paragraph is cut at a sentence end, so that a list can draw it quickly. */
const MAX_WORDS = 300;

/** Each paragraph as its sentences. */
function paragraphSpans(text: TokenizedText): Span[][] {
  const { gap } = text.tokens;
  const paragraphs: Span[][] = [[]];
  for (let [opening, start, end] = [0, 0, 1]; end <= gap.length; end++) {
    if (gap[end] < Gap.Sentence) continue;
    paragraphs[paragraphs.length - 1].push(passageSpan(text, { start, end }));
    start = end;
    if (gap[end] < Gap.Paragraph && end - opening < MAX_WORDS) continue;
    paragraphs.push([]);
    opening = end;
  }
  return paragraphs.slice(0, -1);
}

/** A text in paragraphs, cut at the marks. Where marks overlap, the one that is given first is drawn. */
export function markParagraphs(text: TokenizedText, marks: readonly TermMark[]): MarkedParagraph[] {
  const { content } = text;
  const isCovered = new Uint8Array(content.length);
  const drawn = new Set(
    marks.filter(({ from, to }) => !isCovered.subarray(from, to).includes(1) && isCovered.fill(1, from, to)),
  );
  const sorted = marks.toSorted((a, b) => a.from - b.from);
  const starts = sorted.map(({ from }) => from);
  // What a wrap becomes depends on the characters around it.
  const read = (from: number, to: number) => {
    const before = content.slice(Math.max(0, from - 1), from).trim();
    const after = content.slice(to, to + 1).trim();
    return unwrap(before + content.slice(from, to) + after).slice(before.length, after ? -1 : undefined);
  };

  return paragraphSpans(text).map((sentences) => {
    const [{ from }, { to }] = [sentences[0], sentences[sentences.length - 1]];
    const inside = sorted.slice(lowerBound(starts, from), lowerBound(starts, to));
    const pieces: MarkedParagraph['pieces'][number][] = [];
    let cursor = from;
    for (const mark of inside.filter((one) => drawn.has(one))) {
      const end = Math.min(mark.to, to);
      pieces.push({ text: read(cursor, mark.from) }, { text: read(mark.from, end), term: mark.term });
      cursor = end;
    }
    pieces.push({ text: read(cursor, to) });
    return {
      pieces: pieces.filter((piece) => piece.text),
      terms: [...new Set(inside.map(({ term }) => term))],
      sentences: sentences.map((span) => unwrap(content.slice(span.from, span.to))),
    };
  });
}
