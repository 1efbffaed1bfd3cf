import type { InputFile } from '../../formats/file';
import { openFile, type RecognisedFile } from '../../formats/open';
import { inputFormat, type FileKind } from '../../formats/readers';
import { namedLanguages } from '../../formats/records/choose-columns';
import { isUntranslated, type Records } from '../../formats/records/records';
import { asTable, holdsRecords, readRecords } from './open-records';
import { reportOn, type ReadReport } from './report';

/** A table whose source cells are longer than this on average holds sentences, not terms. */
const MAX_MEAN_TERM_LENGTH = 25;

export interface FileInspection extends ReadReport {
  readonly kind: FileKind;
  /** Those that a bilingual file or a glossary names, its own source first. With more than two, ask the user. */
  readonly languages: string[];
}

function tableKind({ units, languages }: Records): FileKind {
  if (languages.length < 2) return 'document';
  const length = units.reduce((sum, { texts }) => sum + (texts[0]?.[0]?.length ?? 0), 0);
  return length > MAX_MEAN_TERM_LENGTH * units.length ? 'bilingual' : 'glossary';
}

const isTabbedText = async (file: RecognisedFile) =>
  file.format === 'text' &&
  file.text.includes('\t') &&
  (await import('../../formats/records/delimited')).looksLikeTable(file);

/** What a file is, by its content. A table can be read as a glossary or a bilingual file, whichever it looks like. */
export async function inspectFile(
  input: InputFile,
  options: { readonly encoding?: string } = {},
): Promise<FileInspection> {
  const warnings: string[] = [];
  const opened = await openFile(input, warnings, options.encoding);
  const file = (await isTabbedText(opened)) ? asTable(opened) : opened;
  const { kind } = inputFormat(file.format);
  const records = holdsRecords(file.format)
    ? await readRecords(file, 'a table')
    : { languages: [], units: [], skipped: {} };
  return {
    kind: kind === 'table' ? tableKind(records) : kind === 'bilingual' && isUntranslated(records) ? 'document' : kind,
    languages: namedLanguages(records),
    ...reportOn(file, warnings),
  };
}
