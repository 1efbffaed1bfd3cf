import { allowedPairs, type Entry } from '../../engine/glossary/entry';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { mapSides, type Sides } from '../../engine/model/sides';
import { type InputFile, refuse } from '../../formats/file';
import { openFile, type RecognisedFile } from '../../formats/open';
import { inputFormat } from '../../formats/readers';
import { chooseColumns, columnIn, namedLanguages } from '../../formats/records/choose-columns';
import { baseLanguage } from '../../formats/records/language-tags';
import type { Records, TablePreview } from '../../formats/records/records';
import { buildEntries } from './glossary-entries';
import { openDocument } from './open-document';
import {
  accountFor,
  asTable,
  holdsRecords,
  previewOf,
  readRecords,
  type RecordOptions,
  textsIn,
  withPairs,
} from './open-records';
import { readContents } from './read-document';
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
  /** Of a glossary, the terms in each language that it names, by base language. */
  readonly termsByLanguage: Readonly<Record<string, string[] | undefined>>;
}

/** Many a client's glossary is a table in Word. */
async function documentTable(file: RecognisedFile, { columns }: RecordOptions): Promise<Records | undefined> {
  if (!inputFormat(file.format).hasTables) return undefined;
  return (await openDocument(file, { columns }))?.table?.records;
}

/** Throws `LanguageChoiceNeeded` if the options leave a doubt. */
export async function readGlossary(input: InputFile, options: RecordOptions = {}): Promise<GlossaryReading> {
  const warnings: string[] = [];
  const file = await withPairs(await openFile(input, warnings, options.encoding));
  const records =
    (await documentTable(file, options)) ??
    (await readRecords(file, 'a glossary with a term and its translation in each row', options));
  const columns = chooseColumns(file, records, { source: options.sourceLanguage, target: options.targetLanguage });
  const { entries: glossary, skipped } = buildEntries(records, columns);
  const saysAnything = ({ target, doNotTranslate, definition }: Entry) =>
    target.length > 0 || doNotTranslate || definition;
  accountFor(file, records, skipped, glossary.some(saysAnything));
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

const termsIn = ({ units }: Records, column: number) => [...new Set(units.flatMap((unit) => textsIn(unit, column)))];

function listColumns(file: RecognisedFile, records: Records, options: RecordOptions) {
  const termsOf = (language: string | undefined) => termsIn(records, columnIn(file, records, language));
  const languages = options.columns || options.sourceLanguage ? [] : namedLanguages(records).map(baseLanguage);
  const termsByLanguage = Object.fromEntries(languages.map((language) => [language, termsOf(language)]));
  return { terms: termsOf(options.sourceLanguage), termsByLanguage };
}

async function listLines(file: RecognisedFile) {
  const lines = (await readContents(file)).content.split('\n');
  return { terms: lines.map((term) => term.trim()).filter(Boolean), termsByLanguage: {} };
}

/** One term a line, in order and spelled as given, or the source column of a glossary. */
export async function readTermList(input: InputFile, options: RecordOptions = {}): Promise<TermListReading> {
  const warnings: string[] = [];
  const opened = await openFile(input, warnings, options.encoding);
  const isTable = await hasColumns(opened);
  const file = isTable ? asTable(opened) : opened;
  const records = await (isTable ? readRecords(file, 'a list of terms', options) : documentTable(file, options));
  const listed = records ? listColumns(file, records, options) : await listLines(file);
  if (listed.terms.length === 0) throw refuse(file, 'holds no terms', 'empty');
  return { ...listed, ...reportOn(file, warnings) };
}
