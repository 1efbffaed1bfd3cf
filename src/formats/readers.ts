import type { Block } from './documents/blocks';
import type { KeyedString, OpenFile } from './file';
import type { ColumnChoice, Records } from './records/records';

export type FileKind = 'document' | 'bilingual' | 'glossary' | 'archive';

interface Reader {
  /** Those of a table's row may be kept together. */
  readonly readParagraphs?: (file: OpenFile) => Block[] | Promise<Block[]>;
  readonly readStrings?: (file: OpenFile) => KeyedString[];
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
  /** A document whose tables keep their rows. */
  readonly hasTables?: boolean;
  readonly load?: () => Promise<Reader>;
}

/** Every format that can be read. Each reader loads on first use, so that plain text loads none. */
export const INPUT_FORMATS = {
  text: { label: 'Plain text', kind: 'document', extensions: ['txt'] },
  docx: {
    label: 'DOCX',
    kind: 'document',
    hasTables: true,
    extensions: ['docx'],
    load: () => import('./documents/docx'),
  },
  doc: { label: 'DOC', kind: 'document', hasTables: true, extensions: ['doc'], load: () => import('./documents/doc') },
  rtf: { label: 'RTF', kind: 'document', hasTables: true, extensions: ['rtf'], load: () => import('./documents/rtf') },
  idml: { label: 'IDML', kind: 'document', extensions: ['idml'], load: () => import('./documents/idml') },
  odt: { label: 'ODT', kind: 'document', hasTables: true, extensions: ['odt'], load: () => import('./documents/odt') },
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
    hasTables: true,
    extensions: ['html', 'htm', 'xhtml'],
    load: () => import('./documents/html'),
  },
  markdown: {
    label: 'Markdown',
    kind: 'document',
    hasTables: true,
    extensions: ['md', 'markdown', 'mdx'],
    load: () => import('./documents/markdown'),
  },
  epub: { label: 'EPUB', kind: 'document', extensions: ['epub'], load: () => import('./documents/epub') },
  srt: { label: 'SRT', kind: 'document', extensions: ['srt'], load: () => import('./documents/subtitles') },
  vtt: { label: 'VTT', kind: 'document', extensions: ['vtt'], load: () => import('./documents/subtitles') },
  ass: { label: 'ASS', kind: 'document', extensions: ['ass', 'ssa'], load: () => import('./documents/substation') },
  xml: { label: 'XML', kind: 'document', extensions: ['xml', 'dita', 'dbk'], load: () => import('./documents/xml') },
  strings: {
    label: 'JSON strings',
    kind: 'document',
    extensions: ['json', 'arb'],
    load: () => import('./strings/json'),
  },
  android: { label: 'Android XML', kind: 'document', extensions: ['xml'], load: () => import('./strings/android') },
  properties: {
    label: 'Java properties',
    kind: 'document',
    extensions: ['properties'],
    load: () => import('./strings/properties'),
  },
  resx: { label: 'RESX', kind: 'document', extensions: ['resx', 'resw'], load: () => import('./strings/resx') },
  zip: { label: 'ZIP', kind: 'archive', extensions: ['zip'] },
  tmx: { label: 'TMX', kind: 'bilingual', extensions: ['tmx'], load: () => import('./records/tmx') },
  xliff: {
    label: 'XLIFF',
    kind: 'bilingual',
    extensions: ['xlf', 'xliff', 'sdlxliff', 'mqxliff', 'mxliff'],
    load: () => import('./records/xliff'),
  },
  po: { label: 'PO', kind: 'bilingual', extensions: ['po'], load: () => import('./records/po') },
  sdltm: { label: 'Trados memory', kind: 'bilingual', extensions: ['sdltm'], load: () => import('./records/sdltm') },
  sdlppx: {
    label: 'Trados package',
    kind: 'bilingual',
    extensions: ['sdlppx', 'sdlrpx'],
    load: () => import('./records/trados-package'),
  },
  wordfast: {
    label: 'Wordfast memory',
    kind: 'bilingual',
    extensions: ['txt'],
    load: () => import('./records/wordfast'),
  },
  xls: { label: 'XLS', kind: 'table', extensions: ['xls'], load: () => import('./records/xls') },
  ods: { label: 'ODS', kind: 'table', extensions: ['ods'], load: () => import('./records/ods') },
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
  sdltb: {
    label: 'MultiTerm termbase',
    kind: 'glossary',
    extensions: ['sdltb'],
    load: () => import('./records/sdltb'),
  },
  json: { label: 'JSON', kind: 'glossary', extensions: ['json'], load: () => import('./records/json') },
} satisfies Record<string, InputFormat>;

export type InputFormatId = keyof typeof INPUT_FORMATS;

export const inputFormat = (id: InputFormatId): InputFormat => INPUT_FORMATS[id];
