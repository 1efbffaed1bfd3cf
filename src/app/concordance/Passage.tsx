import { Fragment, type ReactNode } from 'react';
import type { MarkedPassage } from '../../engine/concordance/line';
import type { Neighbours } from '../../engine/concordance/surroundings';
import type { Side } from '../../engine/model/sides';
import { spansOverlap, type Span } from '../../engine/model/span';
import { useLanguage } from '../project/project';

interface PassageProps {
  readonly side: Side;
  readonly passage: MarkedPassage;
  /** Its words that have a link, and those of them that are lit. */
  readonly linked: readonly Span[];
  readonly lit: readonly Span[];
  readonly onHover: (word?: Span) => void;
  /** On one line, with the first mark in the middle. */
  readonly centred: boolean;
  readonly neighbours?: Neighbours;
}

/** The stretch `within`, with each of the spans that it holds drawn by `inside` and the rest by `between`. */
function interleave(
  within: Span,
  spans: readonly Span[],
  inside: (part: Span, whole: Span) => ReactNode,
  between: (part: Span) => ReactNode,
): ReactNode[] {
  const pieces: ReactNode[] = [];
  let cursor = within.from;
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const part = { from: Math.max(cursor, span.from), to: Math.min(within.to, span.to) };
    if (part.from >= part.to) continue;
    pieces.push(between({ from: cursor, to: part.from }), inside(part, span));
    cursor = part.to;
  }
  pieces.push(between({ from: cursor, to: within.to }));
  return pieces.map((piece, k) => <Fragment key={k}>{piece}</Fragment>);
}

export function Passage({ side, passage, linked, lit, onHover, centred, neighbours }: PassageProps) {
  const { text, marks } = passage;
  const plain = ({ from, to }: Span) => text.slice(from, to);
  const word = (part: Span, whole: Span) => (
    <span
      className={lit.some((span) => spansOverlap(span, whole)) ? 'linked-word lit' : 'linked-word'}
      onPointerEnter={() => onHover(whole)}
      onPointerLeave={() => onHover()}
    >
      {plain(part)}
    </span>
  );
  const words = (within: Span) => interleave(within, linked, word, plain);
  const marked = (from: number, to: number) =>
    interleave({ from, to }, marks, (part) => <mark className={side}>{words(part)}</mark>, words);

  const common = { lang: useLanguage(side), dir: 'auto', 'data-side': side };
  if (centred) {
    const middle = marks.at(0)?.from ?? 0;
    return (
      <p className={marks.length ? 'passage centred' : 'passage truncate'} {...common}>
        <span>
          <span>{marked(0, middle)}</span>
        </span>
        <span>{marked(middle, text.length)}</span>
      </p>
    );
  }
  return (
    <p className="passage" {...common}>
      {neighbours?.before && <span className="neighbour">{neighbours.before}</span>}
      {marked(0, text.length)}
      {neighbours?.after && <span className="neighbour">{neighbours.after}</span>}
    </p>
  );
}
