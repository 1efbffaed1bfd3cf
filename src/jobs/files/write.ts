import { Refusal } from '../../engine/model/refusal';
import { counted } from '../../formats/file';
import { oneLine } from '../../formats/lines';
import { alignmentFormat, type AlignmentFormatId, FILE_TYPES } from '../../formats/writers';
import {
  type AlignmentRow,
  legalText,
  type OutputLanguages,
  type Sheet,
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

export interface AlignmentOptions extends OutputLanguages {
  /** Pairs below it are left out, and with any cut-off so are passages without a counterpart. */
  readonly minConfidence?: number;
  readonly baseName?: string;
}

export const cleanLine = (text: string | null) => oneLine(legalText(text ?? ''));

export function checkLanguages({ sourceLanguage, targetLanguage }: OutputLanguages): string[] {
  for (const code of [sourceLanguage, targetLanguage])
    if (!/^[a-z]{1,8}([-_][a-z\d]{1,8})*$/i.test(code))
      throw new Refusal(`"${cleanLine(code)}" is not a language code such as en or pt-BR.`, 'usage');
  if (sourceLanguage === 'und' || targetLanguage === 'und')
    return ['A language is unknown and written as "und". Set its code, or other tools may import nothing.'];
  if (sourceLanguage.toLowerCase() !== targetLanguage.toLowerCase()) return [];
  return [`Both sides have the language code ${sourceLanguage}, so other tools cannot tell them apart.`];
}

export function toExport(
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
  format: 'xlsx' | 'csv' | 'csv-semicolon',
  baseName = 'report',
): Promise<Export> {
  if (format === 'xlsx')
    return toExport(
      await (await import('../../formats/writers/xlsx')).writeSheets(sheets),
      FILE_TYPES.xlsx,
      baseName,
      [],
    );
  const { writeSheets } = await import('../../formats/writers/delimited');
  return toExport(writeSheets(sheets, format === 'csv' ? ',' : ';'), FILE_TYPES.csv, baseName, []);
}
