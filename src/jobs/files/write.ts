import { Refusal } from '../../engine/model/refusal';
import { counted } from '../../formats/file';
import { oneLine, withLineFeeds } from '../../formats/lines';
import {
  alignmentFormat,
  type AlignmentFormatId,
  FILE_TYPES,
  glossaryFormat,
  type GlossaryFormatId,
} from '../../formats/writers';
import {
  type AlignmentRow,
  type GlossaryRow,
  legalText,
  type OutputLanguages,
  type Sheet,
  type Translation,
  type Written,
} from '../../formats/writers/output';

export interface OutputFile {
  /** The base name and the suffix. */
  readonly name: string;
  /** ".tmx", or ".en.txt" for one of two files. */
  readonly suffix: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Export {
  /** Two for line-parallel text, source first; otherwise one. */
  readonly files: readonly OutputFile[];
  /** What was left out or changed, a sentence each. */
  readonly warnings: readonly string[];
}

export interface GlossaryOptions extends OutputLanguages {
  /** Accepted translations only, or every one given (the default). */
  readonly scope?: 'accepted' | 'all';
  readonly baseName?: string;
}

export interface AlignmentOptions extends OutputLanguages {
  /** Pairs below it are left out, and with any cut-off so are passages without a counterpart. */
  readonly minConfidence?: number;
  readonly baseName?: string;
}

const cleanLine = (text: string | null) => oneLine(legalText(text ?? ''));

function checkLanguages({ sourceLanguage, targetLanguage }: OutputLanguages): string[] {
  for (const code of [sourceLanguage, targetLanguage])
    if (!/^[a-z]{1,8}([-_][a-z\d]{1,8})*$/i.test(code))
      throw new Refusal(`"${cleanLine(code)}" is not a language code such as en or pt-BR.`, 'usage');
  if (sourceLanguage === 'und' || targetLanguage === 'und')
    return ['A language is unknown and written as "und". Set its code, or other tools may import nothing.'];
  if (sourceLanguage.toLowerCase() !== targetLanguage.toLowerCase()) return [];
  return [`Both sides have the language code ${sourceLanguage}, so other tools cannot tell them apart.`];
}

function toExport(
  written: Written,
  type: typeof FILE_TYPES.csv,
  baseName: string,
  notes: string[],
  tags = [''],
): Export {
  const files = written.contents.map((content, k) => {
    const suffix = `${written.contents.length > 1 ? `.${tags[k]}` : ''}.${type.extension}`;
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
    return { name: baseName + suffix, suffix, mediaType: type.mediaType, bytes };
  });
  return { files, warnings: [...notes, ...(written.warnings ?? [])] };
}

function cleanRow(row: GlossaryRow, isWanted: (translation: Translation) => boolean): GlossaryRow {
  const translations = row.translations.map((translation) => ({ ...translation, text: cleanLine(translation.text) }));
  return {
    term: cleanLine(row.term),
    translations: translations.filter((translation) => translation.text && isWanted(translation)),
    frequency: row.frequency,
    note: withLineFeeds(legalText(row.note ?? '')).trim() || undefined,
    context: row.context && { source: cleanLine(row.context.source), target: cleanLine(row.context.target) },
  };
}

export async function writeGlossary(
  rows: readonly GlossaryRow[],
  formatId: GlossaryFormatId,
  options: GlossaryOptions,
): Promise<Export> {
  const format = glossaryFormat(formatId);
  const warnings = checkLanguages(options);
  const acceptedOnly = options.scope === 'accepted';
  const isWanted = ({ status }: Translation) =>
    acceptedOnly ? status === 'accepted' : !(format.ignoresStatus && status === 'rejected');
  const terms = rows.map((row) => cleanRow(row, isWanted)).filter(({ term }) => term);
  const kept = terms.filter((row) => row.translations.length > 0 || (format.keepsUntranslated && !acceptedOnly));
  if (kept.length === 0)
    throw new Refusal(
      `There is nothing to export: no term has ${acceptedOnly ? 'an accepted' : 'a'} translation.`,
      'empty',
    );
  if (!acceptedOnly && kept.length < rows.length)
    warnings.push(`Left out ${counted(rows.length - kept.length, 'term')} without a translation.`);
  const write = await format.load();
  return toExport(await write(kept, options), format, options.baseName ?? 'glossary', warnings);
}

export async function writeAlignment(
  rows: readonly AlignmentRow[],
  formatId: AlignmentFormatId,
  options: AlignmentOptions,
): Promise<Export> {
  const format = alignmentFormat(formatId);
  const warnings = checkLanguages(options);
  const { sourceLanguage, targetLanguage, minConfidence = 0 } = options;
  const pairs = rows.map(({ source, target, confidence }) => ({
    source: cleanLine(source),
    target: cleanLine(target),
    confidence,
  }));
  const keepsOneSided = format.keepsOneSided && minConfidence === 0;
  const whole = pairs.filter(({ source, target }) => (keepsOneSided ? source || target : source && target));
  const kept = whole.filter(({ confidence }) => confidence >= minConfidence);
  if (kept.length === 0)
    throw new Refusal(
      `There is nothing to export: ${whole.length ? 'no pair reaches the cut-off' : 'there are no pairs'}.`,
      'empty',
    );
  if (whole.length < pairs.length)
    warnings.push(`Left out ${counted(pairs.length - whole.length, 'passage')} without a counterpart.`);
  if (kept.length < whole.length)
    warnings.push(`Left out ${counted(whole.length - kept.length, 'pair')} below the confidence cut-off.`);
  const isSame = sourceLanguage.toLowerCase() === targetLanguage.toLowerCase();
  const tags = isSame ? ['source', 'target'] : [sourceLanguage, targetLanguage];
  const write = await format.load();
  return toExport(await write(kept, options), format, options.baseName ?? 'alignment', warnings, tags);
}

/** Any report as a spreadsheet, in which text never becomes a formula. */
export async function writeTable(
  sheets: readonly Sheet[],
  format: 'xlsx' | 'csv',
  baseName = 'report',
): Promise<Export> {
  const { writeSheets } = await (format === 'xlsx'
    ? import('../../formats/writers/xlsx')
    : import('../../formats/writers/delimited'));
  return toExport(await writeSheets(sheets), FILE_TYPES[format], baseName, []);
}
