import type { GlossaryEntry } from '../../engine/model/glossary';
import { refuse, type InputFile } from '../../formats/file';
import { openFile, type RecognisedFile } from '../../formats/open';
import { columnIn, namedLanguages } from '../../formats/records/choose-columns';
import type { TablePreview } from '../../formats/records/records';
import {
  asTable,
  holdsRecords,
  pickTranslations,
  readRecords,
  textsIn,
  withPairs,
  type RecordOptions,
} from './open-records';
import { readContent } from './read-document';
import { reportOn, type ReadReport } from './report';

export interface GlossaryReading extends ReadReport {
  readonly entries: GlossaryEntry[];
  /** Every language that the file names. */
  readonly languages: string[];
  readonly table?: TablePreview;
}

export interface TermListReading extends ReadReport {
  readonly terms: string[];
}

/** Every synonym is paired with every translation. Throws `LanguageChoiceNeeded` if the options leave a doubt. */
export async function readGlossary(input: InputFile, options: RecordOptions = {}): Promise<GlossaryReading> {
  const warnings: string[] = [];
  const file = await withPairs(await openFile(input, warnings, options.encoding));
  const records = await readRecords(file, 'a glossary with a term and its translation in each row', options.columns);
  const { translated, table } = pickTranslations(file, records, options);
  const entries = new Map<string, GlossaryEntry>();
  for (const { source: terms, target: translations, note } of translated)
    for (const source of terms)
      for (const target of translations) {
        const key = `${source}\t${target}`;
        if (!entries.has(key)) entries.set(key, note ? { source, target, note } : { source, target });
      }
  return { entries: [...entries.values()], languages: namedLanguages(records), table, ...reportOn(file, warnings) };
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
