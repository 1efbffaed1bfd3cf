import type { ComponentProps, ReactNode } from 'react';
import type { Side } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import { useLanguage } from '../project/project';

interface TextProps extends Omit<ComponentProps<'span'>, 'children'> {
  /** Chooses the language, and so the typeface, and the colour of the marks. */
  readonly side: Side;
  readonly children: string;
  /** Stretches to highlight, counted from the start of `children`. */
  readonly marks?: readonly Span[];
}

function highlight(text: string, marks: readonly Span[], side: Side): ReactNode[] {
  const pieces: ReactNode[] = [];
  let cursor = 0;
  for (const mark of marks.toSorted((a, b) => a.from - b.from)) {
    const from = Math.max(cursor, mark.from);
    if (mark.to <= from) continue;
    pieces.push(
      text.slice(cursor, from),
      <mark key={from} className={side}>
        {text.slice(from, mark.to)}
      </mark>,
    );
    cursor = mark.to;
  }
  return [...pieces, text.slice(cursor)];
}

/** Any of the user's text, in its own language and direction. */
export function Text({ side, children, marks, ...rest }: TextProps) {
  return (
    <span lang={useLanguage(side)} dir="auto" {...rest}>
      {marks ? highlight(children, marks, side) : children}
    </span>
  );
}
