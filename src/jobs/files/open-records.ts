import { mapSides, type Sides } from '../../engine/model/sides';
import { counted, refuse } from '../../formats/file';
import { oneLine } from '../../formats/lines';
import { type RecognisedFile, refusingDamage } from '../../formats/open';
import { withoutRadicals } from '../../formats/radicals';
import { inputFormat, type InputFormatId } from '../../formats/readers';
import { chooseColumns, uniteRegions } from '../../formats/records/choose-columns';
import {
  type ColumnChoice,
  countSkip,
  type Records,
  type Skipped,
  type SkipReason,
  type TablePreview,
  type Unit,
  whyIncomplete,
} from '../../formats/records/records';

export interface RecordOptions {
  /** BCP 47. `en` finds `en-US`. Both are needed for a file with more than two languages. */
  readonly sourceLanguage?: string;
  readonly targetLanguage?: string;
  /** Overrides the guess. */
  readonly encoding?: string;
  /** For a table whose source and target are not found by its header or their position. */
  readonly columns?: ColumnChoice;
  /** Also reads unconfirmed translations, and sources that have none, as a check must. */
  readonly withUnfinished?: boolean;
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
  draft: 'not yet confirmed',
  foreign: 'in other languages',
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

export async function readRecords(file: RecognisedFile, wanted: string, options: RecordOptions = {}): Promise<Records> {
  const { columns, sourceLanguage, targetLanguage } = options;
  const { label, kind, load } = inputFormat(file.format);
  const read = (await load?.())?.readRecords;
  if (!read) throw refuse(file, `is in the format ${label}, and not ${wanted}`, 'usage');
  if (columns && kind !== 'table')
    throw refuse(file, `is in the format ${label}, which has no columns to choose`, 'usage');
  return uniteRegions(await refusingDamage(file, () => read(file, columns)), [sourceLanguage, targetLanguage]);
}

export const textsIn = ({ texts }: Unit, column: number): string[] =>
  (texts[column] ?? []).map((text) => withoutRadicals(oneLine(text)).normalize('NFC')).filter(Boolean);

export const previewOf = ({ table }: Records, { source, target }: Sides<number>): TablePreview | undefined =>
  table && { ...table, columns: [table.columns[source], table.columns[target]] };

/** Tells the user what was left out and what was guessed. Refuses a file of which nothing was kept. */
export function accountFor(file: RecognisedFile, records: Records, skipped: Skipped, isAnyKept: boolean): void {
  const leftOut = describeSkipped(skipped);
  if (!isAnyKept) throw refuse(file, `holds no translations${leftOut && `, only ${leftOut}`}`, 'empty');
  if (leftOut) file.warn(`was read without ${leftOut}`);
  if (!records.areColumnsGuessed) return;
  const guess = records.table?.columns.map((column) => column + 1).join(' and ');
  file.warn(`does not say which columns hold the two languages; columns ${guess} are a guess`);
}

function withDraftsTaken(unit: Unit): Unit {
  const texts = [...unit.texts];
  for (const { column, text, reason } of unit.unfinished ?? []) if (reason === 'draft') texts[column] = [text];
  return { ...unit, texts };
}

function pickUnits(records: Records, columns: Sides<number>, { withDrafts = false, withUnfinished = false }) {
  const translated: Translated[] = [];
  const skipped = { ...records.skipped };
  for (const unit of withDrafts || withUnfinished ? records.units.map(withDraftsTaken) : records.units) {
    const { source, target } = mapSides(columns, (column) => textsIn(unit, column));
    const isLeftOut =
      source.length === 0 || (target.length === 0 && !(withUnfinished && whyIncomplete(unit, columns) !== 'foreign'));
    if (isLeftOut) countSkip(skipped, whyIncomplete(unit, columns));
    else translated.push({ source, target, note: unit.note?.trim().normalize('NFC') });
  }
  return { translated, skipped };
}

/** The units that have text in both chosen languages. Refuses a file that has none. */
export function pickTranslations(file: RecognisedFile, records: Records, options: RecordOptions) {
  const columns = chooseColumns(file, records, { source: options.sourceLanguage, target: options.targetLanguage });
  let picked = pickUnits(records, columns, options);
  // Some translators never confirm a segment.
  if (picked.translated.length === 0 && picked.skipped.draft) {
    file.warn('has no confirmed translation, so its drafts were read');
    picked = pickUnits(records, columns, { withDrafts: true });
  }
  accountFor(
    file,
    records,
    picked.skipped,
    picked.translated.some(({ target }) => target.length > 0),
  );
  const languages = mapSides(columns, (column) => records.languages[column]);
  return { ...picked, languages, table: previewOf(records, columns) };
}
