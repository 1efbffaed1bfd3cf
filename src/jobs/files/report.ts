import type { Span } from '../../engine/text/span';
import type { Encoding } from '../../formats/encoding/encodings';
import type { RecognisedFile } from '../../formats/open';
import { inputFormat } from '../../formats/readers';

const BLANK_LINE = '\n\n';

/** What every reading tells the user. */
export interface ReadReport {
  /** For people: "DOCX", or "DOCX, PDF" for a side of several formats. */
  readonly format: string;
  /** One of `ENCODINGS`; null where the format leaves no choice. */
  readonly encoding: Encoding | null;
  /** A sentence each, which names the file. */
  readonly warnings: string[];
}

export const reportOn = ({ format, encoding }: RecognisedFile, warnings: string[]): ReadReport => ({
  format: inputFormat(format).label,
  encoding,
  warnings,
});

/** One text with a blank line between the parts, and where each part lies in it. */
export function joinWithSpans(parts: readonly string[]): { content: string; spans: Span[] } {
  let next = 0;
  const spans = parts.map(({ length }) => {
    const from = next;
    next += length + BLANK_LINE.length;
    return { from, to: from + length };
  });
  return { content: parts.join(BLANK_LINE), spans };
}
