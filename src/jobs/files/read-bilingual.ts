import type { SpanPair } from '../../engine/align/pair';
import { mapSides, type Sides } from '../../engine/sides';
import type { InputText } from '../../engine/text/input';
import type { InputFile } from '../../formats/file';
import { openFile } from '../../formats/open';
import { namedLanguages } from '../../formats/records/choose-columns';
import type { Skipped, TablePreview } from '../../formats/records/records';
import { pickTranslations, readRecords, withPairs, type RecordOptions } from './open-records';
import { joinWithSpans, reportOn, type ReadReport } from './report';

export interface BilingualReading extends Sides<InputText>, ReadReport {
  readonly pairs: SpanPair[];
  /** Every language that the file names. */
  readonly languages: string[];
  readonly skipped: Skipped;
  readonly table?: TablePreview;
}

/** Each unit becomes a paragraph of both texts. Throws `LanguageChoiceNeeded` if the options leave a doubt. */
export async function readBilingual(input: InputFile, options: RecordOptions = {}): Promise<BilingualReading> {
  const warnings: string[] = [];
  const file = await withPairs(await openFile(input, warnings, options.encoding));
  const records = await readRecords(file, 'a bilingual file; load it together with its translation', options.columns);
  const { translated, skipped, languages, table } = pickTranslations(file, records, options);
  const joined = mapSides(languages, (_, side) => joinWithSpans(translated.map((unit) => unit[side][0])));
  const chosen = { source: options.sourceLanguage, target: options.targetLanguage };
  return {
    ...mapSides(joined, ({ content }, side) => ({
      name: `${file.name} (${languages[side] ?? side})`,
      content,
      language: chosen[side] ?? languages[side],
    })),
    pairs: joined.source.spans.map((source, k) => ({ source, target: joined.target.spans[k] })),
    languages: namedLanguages(records),
    skipped,
    table,
    ...reportOn(file, warnings),
  };
}
