import { mapSides, type Sides } from '../../engine/model/sides';
import { counted, refuse } from '../../formats/file';
import { oneLine } from '../../formats/lines';
import { type RecognisedFile, refusingDamage } from '../../formats/open';
import { withoutRadicals } from '../../formats/radicals';
import { inputFormat, type InputFormatId } from '../../formats/readers';
import { chooseColumns } from '../../formats/records/choose-columns';
import {
  type ColumnChoice,
  countSkip,
  type Records,
  type Skipped,
  type SkipReason,
  type TablePreview,
  type Unit,
} from '../../formats/records/records';

export interface RecordOptions {
  /** BCP 47. `en` finds `en-US`. Both are needed for a file with more than two languages. */
  readonly sourceLanguage?: string;
  readonly targetLanguage?: string;
  /** Overrides the guess. */
  readonly encoding?: string;
  /** For a table whose source and target are not found by its header or their position. */
  readonly columns?: ColumnChoice;
}

export interface Translated extends Sides<string[]> {
  readonly note?: string;
}

const SKIP_REASONS: Record<SkipReason, string> = {
  empty: 'with an empty side',
  untranslatable: 'marked as not to be translated',
  alternative: 'only suggested',
  fuzzy: 'marked as fuzzy',
  obsolete: 'marked as obsolete',
  rejected: 'marked as rejected',
};

/** "2 units marked as fuzzy, 1 unit with an empty side". */
export const describeSkipped = (skipped: Skipped): string =>
  Object.entries(skipped)
    .map(([reason, count]) => `${counted(count, 'unit')} ${SKIP_REASONS[reason as SkipReason]}`)
    .join(', ');

export const asTable = (file: RecognisedFile): RecognisedFile =>
  file.format === 'text' ? { ...file, format: file.text.includes('\t') ? 'tsv' : 'csv' } : file;

/** A file that has to hold pairs. Plain text is read as a table, unless it is prose. */
export async function withPairs(file: RecognisedFile): Promise<RecognisedFile> {
  const isTable = file.format === 'text' && (await import('../../formats/records/delimited')).mayHoldPairs(file);
  return isTable ? asTable(file) : file;
}

export const holdsRecords = (format: InputFormatId): boolean =>
  !['document', 'archive'].includes(inputFormat(format).kind);

export async function readRecords(file: RecognisedFile, wanted: string, columns?: ColumnChoice): Promise<Records> {
  const { label, kind, load } = inputFormat(file.format);
  const read = (await load?.())?.readRecords;
  if (!read) throw refuse(file, `is in the format ${label}, and not ${wanted}`, 'usage');
  if (columns && kind !== 'table')
    throw refuse(file, `is in the format ${label}, which has no columns to choose`, 'usage');
  return refusingDamage(file, () => read(file, columns));
}

export const textsIn = ({ texts }: Unit, column: number): string[] =>
  (texts[column] ?? []).map((text) => withoutRadicals(oneLine(text)).normalize('NFC')).filter(Boolean);

export const previewOf = ({ table }: Records, { source, target }: Sides<number>): TablePreview | undefined =>
  table && { ...table, columns: [table.columns[source], table.columns[target]] };

/** The units that have text in both chosen languages. Refuses a file that has none. */
export function pickTranslations(file: RecognisedFile, records: Records, options: RecordOptions) {
  const columns = chooseColumns(file, records, { source: options.sourceLanguage, target: options.targetLanguage });
  const translated: Translated[] = records.units
    .map((unit) => ({
      ...mapSides(columns, (column) => textsIn(unit, column)),
      note: unit.note?.trim().normalize('NFC'),
    }))
    .filter(({ source, target }) => source.length > 0 && target.length > 0);
  const skipped = { ...records.skipped };
  countSkip(skipped, 'empty', records.units.length - translated.length);
  const leftOut = describeSkipped(skipped);
  if (translated.length === 0) throw refuse(file, `holds no translations${leftOut && `, only ${leftOut}`}`, 'empty');
  if (leftOut) file.warn(`was read without ${leftOut}`);
  const languages = mapSides(columns, (column) => records.languages[column]);
  return { translated, skipped, languages, table: previewOf(records, columns) };
}
