import { type Entry, entryFinder, headword } from '../../engine/glossary/entry';
import { reviewKeys } from '../../engine/glossary/returned-sheet';
import { Refusal } from '../../engine/model/refusal';
import { counted } from '../../formats/file';
import { withLineFeeds } from '../../formats/lines';
import { glossaryFormat, type GlossaryFormatId } from '../../formats/writers';
import { rowOfEntry, synonymsIn, usableIn } from '../../formats/writers/entry-rows';
import { type GlossaryRow, legalText, type OutputLanguages, type Translation } from '../../formats/writers/output';
import { statusLabel } from '../../formats/writers/sheets';
import { deepLLines, omegaTLines } from '../../formats/writers/tool-glossaries';
import { checkLanguages, cleanLine, type Export, toExport } from './write';

export interface GlossaryOptions extends OutputLanguages {
  /** The glossary's own translations only, or every one given (the default). */
  readonly scope?: 'accepted' | 'all';
  readonly baseName?: string;
}

export interface GlossaryPreview {
  readonly count: number;
  /** What the format has one of for each: an entry with all its synonyms, or a row of a table. */
  readonly unit: 'entry' | 'row';
  /** Term, translation and remark. */
  readonly first: readonly (readonly string[])[];
}

/** A glossary, and what the texts say about its terms and about others. */
export interface GlossaryContents {
  readonly entries: readonly Entry[];
  readonly found: readonly GlossaryRow[];
}

const PREVIEWED_ROWS = 6;

/** The terms that were found in their order, an entry once under its own first term; then the other entries. */
export function rowsOfContents({ entries, found }: GlossaryContents): GlossaryRow[] {
  const findEntries = entryFinder(entries);
  const reviewKey = reviewKeys(entries);
  const unwritten = new Set(entries);
  const rowOf = (entry: Entry, row?: GlossaryRow) => ({
    ...rowOfEntry(entry, row),
    term: headword(entry),
    reviewKey: reviewKey(entry),
  });
  const rows = found.flatMap((row) => {
    const own = findEntries(row.term);
    const further = {
      ...row,
      translations: row.translations.filter((one) => own.length < 2 || one.status !== 'accepted'),
    };
    return own.length > 0 ? own.filter((entry) => unwritten.delete(entry)).map((entry) => rowOf(entry, further)) : row;
  });
  return [...rows, ...[...unwritten].map((entry) => rowOf(entry))];
}

function cleanRow(row: GlossaryRow, isWanted: (translation: Translation) => boolean): GlossaryRow {
  const translations = row.translations.map((translation) => ({ ...translation, text: cleanLine(translation.text) }));
  const source = row.entry?.source.map((term) => ({ ...term, text: cleanLine(term.text) })) ?? [];
  return {
    term: cleanLine(row.term),
    translations: translations.filter((translation) => translation.text && isWanted(translation)),
    frequency: row.frequency,
    note: withLineFeeds(legalText(row.note ?? '')).trim() || undefined,
    context: row.context && { source: cleanLine(row.context.source), target: cleanLine(row.context.target) },
    entry: row.entry && { ...row.entry, source },
    reviewKey: row.reviewKey,
  };
}

/** The rows that a format can hold, and that the scope asks for. */
function rowsToWrite(rows: readonly GlossaryRow[], formatId: GlossaryFormatId, scope: GlossaryOptions['scope']) {
  const { layout } = glossaryFormat(formatId);
  const isOwn = ({ status }: Translation) => status === 'accepted' || status === 'forbidden';
  // Only a table for people has a way to say that a guess was wrong, which is not the same as a ban.
  const isWanted = (translation: Translation) =>
    isOwn(translation) || (scope !== 'accepted' && (translation.status === 'candidate' || layout === 'report'));
  const isKept = (row: GlossaryRow) =>
    usableIn(row).length > 0 || (layout !== 'pairs' && row.entry) || (layout === 'report' && scope !== 'accepted');
  return rows.map((row) => cleanRow(row, isWanted)).filter((row) => row.term && isKept(row));
}

export async function writeGlossary(
  rows: readonly GlossaryRow[],
  formatId: GlossaryFormatId,
  options: GlossaryOptions,
): Promise<Export> {
  const format = glossaryFormat(formatId);
  const warnings = checkLanguages(options);
  const acceptedOnly = options.scope === 'accepted';
  const kept = rowsToWrite(rows, formatId, options.scope);
  if (kept.length === 0)
    throw new Refusal(
      `There is nothing to export: no term has ${acceptedOnly ? 'an accepted' : 'a'} translation.`,
      'empty',
    );
  const leftOut = (acceptedOnly ? rows.filter(({ entry }) => entry) : rows).length - kept.length;
  if (leftOut > 0) warnings.push(`Left out ${counted(leftOut, 'term')} without a translation.`);
  const write = await format.load();
  return toExport(await write(kept, options), format, options.baseName ?? 'glossary', warnings);
}

function conceptLine(row: GlossaryRow): string[] {
  const banned = row.translations.filter(({ status }) => status === 'forbidden').map(({ text }) => text);
  const remarks = [
    row.entry?.doNotTranslate && 'do not translate',
    banned.length > 0 && `forbidden: ${banned.join(', ')}`,
  ];
  return [
    [row.term, ...synonymsIn(row).allowed].join(', '),
    usableIn(row)
      .map(({ text }) => text)
      .join(', '),
    remarks.filter(Boolean).join('; '),
  ];
}

const sheetLines = (row: GlossaryRow): string[][] =>
  row.translations.length > 0
    ? row.translations.map((translation) => [row.term, translation.text, statusLabel(row, translation)])
    : [[row.term, '', '']];

/** What `writeGlossary` would write, without the cost of writing it. */
export function previewGlossary(
  rows: readonly GlossaryRow[],
  formatId: GlossaryFormatId,
  scope: GlossaryOptions['scope'],
): GlossaryPreview {
  const kept = rowsToWrite(rows, formatId, scope);
  const preview = (unit: GlossaryPreview['unit'], lines: readonly string[][]) => ({
    count: lines.length,
    unit,
    first: lines.slice(0, PREVIEWED_ROWS),
  });
  if (formatId === 'omegat') return preview('row', omegaTLines(kept));
  if (formatId === 'deepl') return preview('row', deepLLines(kept).lines);
  const isSheet = glossaryFormat(formatId).layout === 'report' && formatId !== 'json';
  return isSheet ? preview('row', kept.flatMap(sheetLines)) : preview('entry', kept.map(conceptLine));
}
