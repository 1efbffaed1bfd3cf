import type { Sides } from '../model/sides';
import type { Span, TokenRange } from '../model/span';
import type { DocumentSpan, InputText, TokenizedText } from '../model/text';
import { lowerBound } from '../stats/sorted';
import { tokensInSpan } from '../text/written';

/** A longer first line is running text, and only its start stands for the title. */
const MAX_TITLE_LENGTH = 160;

/** A side that is a single file is one document. */
export const documentsOf = ({ name, content, documents }: InputText): readonly DocumentSpan[] =>
  documents ?? [{ name, from: 0, to: content.length }];

/** With one document on either side there is nothing to choose. */
export const hasDocumentsToPair = ({ source, target }: Sides<InputText>): boolean =>
  documentsOf(source).length > 1 && documentsOf(target).length > 1;

/** The first line that holds a letter or a digit. */
export function titleSpan(content: string, { from, to }: Span): Span {
  const line = /[^\s#].*/u.exec(/^.*[\p{L}\p{N}].*$/mu.exec(content.slice(from, to))?.[0] ?? '')?.[0].trimEnd();
  if (!line) return { from, to: from };
  const start = content.indexOf(line, from);
  return { from: start, to: start + line.slice(0, MAX_TITLE_LENGTH).replace(/[\ud800-\udbff]$/, '').length };
}

export interface Title extends Span {
  readonly tokens: TokenRange;
}

export function titlesOf(text: TokenizedText): Title[] {
  return documentsOf(text).map((document) => {
    const span = titleSpan(text.content, document);
    const tokens = tokensInSpan(text, span);
    const end = Math.max(tokens.start, lowerBound(text.tokens.to, span.to + 1));
    return { ...span, tokens: { start: tokens.start, end } };
  });
}

export const spanInTitle = ({ tokens }: TokenizedText, title: Span, token: number): Span => ({
  from: tokens.from[token] - title.from,
  to: tokens.to[token] - title.from,
});
