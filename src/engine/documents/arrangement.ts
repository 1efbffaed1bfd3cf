import type { SpanPair } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { lowerBound } from '../stats/sorted';
import type { DocumentSpan, InputText } from '../model/text';
import { sliceSpan, type Span } from '../model/span';
import { documentsOf } from './documents';
import type { DocumentPair } from './proposal';

export const BLANK_LINE = '\n\n';

/** By side: its documents' places, the paired ones first and in step, then the rest as they were. */
export function pairedOrder(texts: Sides<InputText>, pairs: readonly DocumentPair[]): Sides<number[]> {
  return mapSides(texts, (text, side) => [
    ...new Set([...pairs.map((pair) => pair[side]), ...documentsOf(text).keys()]),
  ]);
}

/** Where the documents of a text stand once they are in the given order. */
export function layOut(text: InputText, order: readonly number[]): DocumentSpan[] {
  const documents = documentsOf(text);
  let next = 0;
  return order.map((place) => {
    const { name, from, to } = documents[place];
    const span = { name, from: next, to: next + to - from };
    next = span.to + BLANK_LINE.length;
    return span;
  });
}

export function reorder(text: InputText, order: readonly number[]): InputText {
  const documents = documentsOf(text);
  const content = order.map((place) => sliceSpan(text.content, documents[place])).join(BLANK_LINE);
  return { ...text, content, documents: layOut(text, order) };
}

/** Carries spans from one order of the same documents to another. A span is cut at the end of the document it starts in. */
export function spanMover(before: readonly DocumentSpan[], after: readonly DocumentSpan[]): (span: Span) => Span {
  const ends = before.map(({ to }) => to);
  const startOf = new Map(after.map(({ name, from }) => [name, from]));
  return ({ from, to }) => {
    const document = before[Math.min(lowerBound(ends, from + 1), before.length - 1)];
    const shift = (startOf.get(document.name) ?? document.from) - document.from;
    return { from: Math.max(from, document.from) + shift, to: Math.min(to, document.to) + shift };
  };
}

/**
 * Pairs that were found in arranged texts, as they lie in the original ones: in source order, where a passage that only
 * the target has stays behind the pair that it followed.
 */
export function restoreOrder<Pair extends SpanPair>(
  pairs: readonly Pair[],
  arranged: Sides<InputText>,
  original: Sides<InputText>,
): Pair[] {
  const move = mapSides(arranged, (text, side) => spanMover(documentsOf(text), documentsOf(original[side])));
  let position = -1;
  return pairs
    .map((pair) => {
      const spans = mapSides(pair, (span, side) => span && move[side](span));
      position = spans.source?.from ?? position;
      return { position, pair: { ...pair, ...spans } };
    })
    .sort((a, b) => a.position - b.position)
    .map(({ pair }) => pair);
}
