import { allowedPairs, type Entry } from '../../engine/glossary/entry';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { mapSides, type Sides } from '../../engine/model/sides';
import { type InputFile, refuse } from '../../formats/file';
import { openFile, type RecognisedFile } from '../../formats/open';
import { chooseColumns, columnIn, namedLanguages } from '../../formats/records/choose-columns';
import { countSkip, type TablePreview } from '../../formats/records/records';
import { buildEntries } from './glossary-entries';
import {
  asTable,
  describeSkipped,
  holdsRecords,
  previewOf,
  readRecords,
  type RecordOptions,
  textsIn,
  withPairs,
} from './open-records';
import { readContent } from './read-document';
import { type ReadReport, reportOn } from './report';

export interface GlossaryReading extends ReadReport {
  readonly glossary: Entry[];
  /** The glossary as pairs: every allowed term with every allowed translation. */
  readonly entries: GlossaryEntry[];
  /** Every language that the file names. */
  readonly languages: string[];
  readonly chosenLanguages: Sides<string | undefined>;
  readonly table?: TablePreview;
}

export interface TermListReading extends ReadReport {
  readonly terms: string[];
}

/** Throws `LanguageChoiceNeeded` if the options leave a doubt. */
export async function readGlossary(input: InputFile, options: RecordOptions = {}): Promise<GlossaryReading> {
  const warnings: string[] = [];
  const file = await withPairs(await openFile(input, warnings, options.encoding));
  const records = await readRecords(file, 'a glossary with a term and its translation in each row', options.columns);
  const columns = chooseColumns(file, records, { source: options.sourceLanguage, target: options.targetLanguage });
  const { entries: glossary, emptyCount } = buildEntries(records, columns);
  const skipped = { ...records.skipped };
  countSkip(skipped, 'empty', emptyCount);
  const leftOut = describeSkipped(skipped);
  if (!glossary.some(({ target, doNotTranslate, definition }) => target.length > 0 || doNotTranslate || definition))
    throw refuse(file, `holds no translations${leftOut && `, only ${leftOut}`}`, 'empty');
  if (leftOut) file.warn(`was read without ${leftOut}`);
  return {
    glossary,
    entries: allowedPairs(glossary),
    languages: namedLanguages(records),
    chosenLanguages: mapSides(columns, (column) => records.languages[column]),
    table: previewOf(records, columns),
    ...reportOn(file, warnings),
  };
}

async function hasColumns(file: RecognisedFile): Promise<boolean> {
  if (!['text', 'csv', 'tsv'].includes(file.format)) return holdsRecords(file.format);
  // Most lists have no delimiter at all, and need not load the table reader.
  if (!/[\t,;|"]/.test(file.text)) return file.format !== 'text';
  return (await import('../../formats/records/delimited')).looksLikeTable(file);
}

async function sourceColumn(file: RecognisedFile, { sourceLanguage, columns }: RecordOptions): Promise<string[]> {
  const records = await readRecords(file, 'a list of terms', columns);
  const column = columnIn(file, records, sourceLanguage);
  return [...new Set(records.units.flatMap((unit) => textsIn(unit, column)))];
}

/** One term a line, in order and spelled as given, or the source column of a glossary. */
export async function readTermList(input: InputFile, options: RecordOptions = {}): Promise<TermListReading> {
  const warnings: string[] = [];
  const opened = await openFile(input, warnings, options.encoding);
  const isTable = await hasColumns(opened);
  const file = isTable ? asTable(opened) : opened;
  const listed = isTable ? await sourceColumn(file, options) : (await readContent(file)).split('\n');
  const terms = listed.map((term) => term.trim()).filter(Boolean);
  if (terms.length === 0) throw refuse(file, 'holds no terms', 'empty');
  return { terms, ...reportOn(file, warnings) };
}
