import type { OpenFile } from './file';
import type { ColumnChoice, Records } from './records/records';

export type FileKind = 'document' | 'bilingual' | 'glossary' | 'archive';

interface Reader {
  readonly readParagraphs?: (file: OpenFile) => string[] | Promise<string[]>;
  /** The paragraphs of two columns in two languages, left and right; undefined for a file that has no such columns. */
  readonly readLanguageColumns?: (file: OpenFile) => Promise<[string[], string[]] | undefined>;
  readonly readRecords?: (file: OpenFile, columns?: ColumnChoice) => Records | Promise<Records>;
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
  docx: { label: 'DOCX', kind: 'document', extensions: ['docx'], load: () => import('./documents/docx') },
  odt: { label: 'ODT', kind: 'document', extensions: ['odt'], load: () => import('./documents/odt') },
  pptx: { label: 'PPTX', kind: 'document', extensions: ['pptx'], load: () => import('./documents/pptx') },
  pdf: { label: 'PDF', kind: 'document', extensions: ['pdf'], load: () => import('./documents/pdf') },
  picture: {
    label: 'Picture',
    kind: 'document',
    extensions: ['png', 'jpg', 'jpeg', 'tif', 'tiff'],
    load: () => import('./documents/picture'),
  },
  html: {
    label: 'HTML',
    kind: 'document',
    extensions: ['html', 'htm', 'xhtml'],
    load: () => import('./documents/html'),
  },
  markdown: {
    label: 'Markdown',
    kind: 'document',
    extensions: ['md', 'markdown', 'mdx'],
    load: () => import('./documents/markdown'),
  },
  epub: { label: 'EPUB', kind: 'document', extensions: ['epub'], load: () => import('./documents/epub') },
  srt: { label: 'SRT', kind: 'document', extensions: ['srt'], load: () => import('./documents/subtitles') },
  vtt: { label: 'VTT', kind: 'document', extensions: ['vtt'], load: () => import('./documents/subtitles') },
  xml: { label: 'XML', kind: 'document', extensions: ['xml'], load: () => import('./documents/xml') },
  zip: { label: 'ZIP', kind: 'archive', extensions: ['zip'] },
  tmx: { label: 'TMX', kind: 'bilingual', extensions: ['tmx'], load: () => import('./records/tmx') },
  xliff: {
    label: 'XLIFF',
    kind: 'bilingual',
    extensions: ['xlf', 'xliff', 'sdlxliff', 'mqxliff'],
    load: () => import('./records/xliff'),
  },
  po: { label: 'PO', kind: 'bilingual', extensions: ['po'], load: () => import('./records/po') },
  xlsx: { label: 'XLSX', kind: 'table', extensions: ['xlsx'], load: () => import('./records/xlsx') },
  csv: { label: 'CSV', kind: 'table', extensions: ['csv'], load: () => import('./records/delimited') },
  tsv: { label: 'TSV', kind: 'table', extensions: ['tsv', 'tab'], load: () => import('./records/delimited') },
  tbx: { label: 'TBX', kind: 'glossary', extensions: ['tbx'], load: () => import('./records/tbx') },
  multiterm: {
    label: 'MultiTerm XML',
    kind: 'glossary',
    extensions: ['xml'],
    load: () => import('./records/multiterm'),
  },
  json: { label: 'JSON', kind: 'glossary', extensions: ['json'], load: () => import('./records/json') },
} satisfies Record<string, InputFormat>;

export type InputFormatId = keyof typeof INPUT_FORMATS;

export const inputFormat = (id: InputFormatId): InputFormat => INPUT_FORMATS[id];
