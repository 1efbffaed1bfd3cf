import type { Span } from '../../engine/model/span';
import type { Encoding } from '../../formats/encoding/encodings';
import { counted, type Omissions } from '../../formats/file';
import type { RecognisedFile } from '../../formats/open';
import { inputFormat } from '../../formats/readers';

const BLANK_LINE = '\n\n';

export interface FileFormat {
  /** For people: "DOCX", or "DOCX, PDF" for a side of several formats. */
  readonly format: string;
  /** One of `ENCODINGS`; null where the format leaves no choice. */
  readonly encoding: Encoding | null;
  readonly omissions?: Omissions;
}

/** What every reading tells the user. */
export interface ReadReport extends FileFormat {
  /** A sentence each, which names the file. */
  readonly warnings: string[];
  /** The omissions in words, the most frequent first: "48 running heads, 3 hidden paragraphs". Empty without any. */
  readonly leftOut?: string;
}

export const formatOf = ({ format, encoding, omissions }: RecognisedFile): FileFormat => ({
  format: inputFormat(format).label,
  encoding,
  omissions,
});

export const reportOn = (file: RecognisedFile, warnings: string[]): ReadReport =>
  reportOnAll([formatOf(file)], warnings);

export function reportOnAll(files: readonly FileFormat[], warnings: string[]): ReadReport {
  const encodings = files.flatMap(({ encoding }) => encoding ?? []);
  const omissions: Record<string, number> = {};
  for (const file of files)
    for (const [what, count] of Object.entries(file.omissions ?? {})) omissions[what] = (omissions[what] ?? 0) + count;
  return {
    format: [...new Set(files.map(({ format }) => format))].join(', '),
    // A guessed encoding is the one that the user may want to change.
    encoding: encodings.find((encoding) => encoding !== 'UTF-8') ?? encodings[0] ?? null,
    warnings,
    omissions,
    leftOut: Object.entries(omissions)
      .sort(([, a], [, b]) => b - a)
      .map(([what, count]) => counted(count, what))
      .join(', '),
  };
}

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
