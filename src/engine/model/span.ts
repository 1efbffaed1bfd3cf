/** Half-open, in UTF-16 code units of a text's content. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Half-open, in tokens. */
export interface TokenRange {
  readonly start: number;
  readonly end: number;
}

export const spansOverlap = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

export const sliceSpan = (content: string, { from, to }: Span): string => content.slice(from, to);

export const rangeLength = ({ start, end }: TokenRange): number => end - start;

export function tokensOf({ start, end }: TokenRange): number[] {
  const tokens: number[] = [];
  for (let token = start; token < end; token++) tokens.push(token);
  return tokens;
}
