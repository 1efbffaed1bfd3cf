import { extensionOf } from './file';
import type { GlossaryRow, TextPair, Writer } from './writers/output';

export interface OutputFormat {
  readonly id: string;
  readonly label: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
}

interface WritableFormat<Row> extends OutputFormat {
  readonly load: () => Promise<Writer<Row>>;
}

interface GlossaryFormat extends WritableFormat<GlossaryRow> {
  /** A termbase holds whole entries, a report also what was rejected or has no translation, and pairs nothing else. */
  readonly layout: 'termbase' | 'report' | 'pairs';
}

interface AlignmentFormat extends WritableFormat<TextPair> {
  /** It has room for a passage without a counterpart. */
  readonly keepsOneSided?: boolean;
}

export const FILE_TYPES = {
  tbx: { extension: 'tbx', mediaType: 'application/x-tbx+xml' },
  tmx: { extension: 'tmx', mediaType: 'application/x-tmx+xml' },
  xliff: { extension: 'xlf', mediaType: 'application/xliff+xml' },
  xlsx: { extension: 'xlsx', mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  csv: { extension: 'csv', mediaType: 'text/csv' },
  tsv: { extension: 'tsv', mediaType: 'text/tab-separated-values' },
  json: { extension: 'json', mediaType: 'application/json' },
  xml: { extension: 'xml', mediaType: 'application/xml' },
  text: { extension: 'txt', mediaType: 'text/plain' },
};

/** The first of each table is the default, and the first with an extension is what that extension means. */
export const GLOSSARY_FORMATS = [
  {
    id: 'tbx',
    label: 'TBX 2008 (Trados, memoQ, OmegaT)',
    ...FILE_TYPES.tbx,
    layout: 'termbase',
    load: async () => (await import('./writers/tbx')).write2008,
  },
  {
    id: 'tbx3',
    label: 'TBX v3',
    ...FILE_TYPES.tbx,
    layout: 'termbase',
    load: async () => (await import('./writers/tbx')).writeVersion3,
  },
  {
    id: 'multiterm',
    label: 'MultiTerm XML (Trados)',
    ...FILE_TYPES.xml,
    layout: 'termbase',
    load: async () => (await import('./writers/termbases')).writeMultiTerm,
  },
  {
    id: 'xlsx',
    label: 'Excel workbook',
    ...FILE_TYPES.xlsx,
    layout: 'report',
    load: async () => (await import('./writers/xlsx')).writeGlossary,
  },
  {
    id: 'csv',
    label: 'CSV',
    ...FILE_TYPES.csv,
    layout: 'report',
    load: async () => (await import('./writers/delimited')).glossaryWriter(','),
  },
  {
    id: 'csv-semicolon',
    label: 'CSV with semicolons',
    ...FILE_TYPES.csv,
    layout: 'report',
    load: async () => (await import('./writers/delimited')).glossaryWriter(';'),
  },
  {
    id: 'memoq',
    label: 'CSV for memoQ',
    ...FILE_TYPES.csv,
    layout: 'termbase',
    load: async () => (await import('./writers/termbases')).writeForMemoQ,
  },
  {
    id: 'omegat',
    label: 'TSV for OmegaT',
    ...FILE_TYPES.tsv,
    layout: 'pairs',
    load: async () => (await import('./writers/tool-glossaries')).writeForOmegaT,
  },
  {
    id: 'deepl',
    label: 'TSV for DeepL',
    ...FILE_TYPES.tsv,
    layout: 'pairs',
    load: async () => (await import('./writers/tool-glossaries')).writeForDeepL,
  },
  {
    id: 'json',
    label: 'JSON',
    ...FILE_TYPES.json,
    layout: 'report',
    load: async () => (await import('./writers/json')).writeGlossary,
  },
] as const satisfies readonly GlossaryFormat[];

export const ALIGNMENT_FORMATS = [
  { id: 'tmx', label: 'TMX 1.4', ...FILE_TYPES.tmx, load: async () => (await import('./writers/tmx')).writeAlignment },
  {
    id: 'xliff',
    label: 'XLIFF 1.2',
    ...FILE_TYPES.xliff,
    load: async () => (await import('./writers/xliff')).writeAlignment,
  },
  {
    id: 'xlsx',
    label: 'Excel workbook',
    ...FILE_TYPES.xlsx,
    keepsOneSided: true,
    load: async () => (await import('./writers/xlsx')).writeAlignment,
  },
  {
    id: 'tsv',
    label: 'TSV',
    ...FILE_TYPES.tsv,
    keepsOneSided: true,
    load: async () => (await import('./writers/delimited')).writeAlignment,
  },
  {
    id: 'text',
    label: 'Two line-parallel text files',
    ...FILE_TYPES.text,
    load: async () => (await import('./writers/parallel-text')).writeAlignment,
  },
] as const satisfies readonly AlignmentFormat[];

export type GlossaryFormatId = (typeof GLOSSARY_FORMATS)[number]['id'];
export type AlignmentFormatId = (typeof ALIGNMENT_FORMATS)[number]['id'];

export const glossaryFormat = (id: GlossaryFormatId): GlossaryFormat =>
  GLOSSARY_FORMATS.find((format) => format.id === id) ?? GLOSSARY_FORMATS[0];

export const alignmentFormat = (id: AlignmentFormatId): AlignmentFormat =>
  ALIGNMENT_FORMATS.find((format) => format.id === id) ?? ALIGNMENT_FORMATS[0];

/** The format that a file name asks for, by its extension. */
export function formatForName<Format extends OutputFormat>(
  formats: readonly Format[],
  name: string,
): Format | undefined {
  const extension = extensionOf(name);
  return formats.find((format) => format.extension === extension) ?? formats.find(({ id }) => id === extension);
}
