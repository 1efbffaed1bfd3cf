import type { OpenFile } from './file';
import type { Records } from './records/records';

export type FileKind = 'document' | 'bilingual' | 'glossary' | 'archive';

interface Reader {
  readonly readParagraphs?: (file: OpenFile) => string[] | Promise<string[]>;
  readonly readRecords?: (file: OpenFile) => Records | Promise<Records>;
}

export interface InputFormat {
  readonly label: string;
  /** A table is a glossary or a bilingual file, by the length of its cells. */
  readonly kind: FileKind | 'table';
  /** For file pickers. A file is recognised by its content. */
  readonly extensions: readonly string[];
  readonly load?: () => Promise<Reader>;
}

/** Every format that can be read. Each reader loads on first use, so that plain text loads none. */
export const INPUT_FORMATS = {
  text: { label: 'Plain text', kind: 'document', extensions: ['txt'] },
  zip: { label: 'ZIP', kind: 'archive', extensions: ['zip'] },
  csv: { label: 'CSV', kind: 'table', extensions: ['csv'], load: () => import('./records/delimited') },
  tsv: { label: 'TSV', kind: 'table', extensions: ['tsv', 'tab'], load: () => import('./records/delimited') },
  json: { label: 'JSON', kind: 'glossary', extensions: ['json'], load: () => import('./records/json') },
} satisfies Record<string, InputFormat>;

export type InputFormatId = keyof typeof INPUT_FORMATS;

export const inputFormat = (id: InputFormatId): InputFormat => INPUT_FORMATS[id];
