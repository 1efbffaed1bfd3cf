import type { SpanPair } from '../../engine/model/bitext';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import type { DocumentSpan, InputText } from '../../engine/model/text';
import type { Span } from '../../engine/model/span';
import { refuse, type InputFile } from '../../formats/file';
import type { RecognisedFile } from '../../formats/open';
import { haveSameScript } from '../../formats/records/language-tags';
import { countSkip, type Skipped, type SkipReason, type TablePreview } from '../../formats/records/records';
import { pickTranslations, readRecords, withPairs, type RecordOptions } from './open-records';
import { readEach, type SelectionOptions } from './read-each';
import { formatOf, joinWithSpans, reportOnAll, type ReadReport } from './report';

type Languages = Sides<string | undefined>;
type Part = Awaited<ReturnType<typeof readPart>>;

export interface BilingualReading extends Sides<InputText>, ReadReport {
  readonly pairs: SpanPair[];
  readonly skipped: Skipped;
  /** Of the first file, if all are tables. */
  readonly table?: TablePreview;
}

/** `settled` has the languages of the files before this one, which it has to share. */
async function readPart(file: RecognisedFile, options: RecordOptions, settled: Languages) {
  const records = await readRecords(file, 'a bilingual file; load it together with its translation', options);
  const { sourceLanguage = settled.source, targetLanguage = settled.target } = options;
  const picked = pickTranslations(file, records, { ...options, sourceLanguage, targetLanguage });
  for (const side of SIDES) {
    const [found, wanted] = [picked.languages[side], settled[side]];
    if (found && wanted && !haveSameScript(found, wanted)) throw refuse(file, `holds ${found}, not ${wanted}`, 'usage');
  }
  return { name: file.name, ...picked, ...formatOf(file) };
}

function documentSpans(parts: readonly Part[], units: readonly Span[]): DocumentSpan[] {
  let next = 0;
  return parts.map(({ name, translated }) => {
    const { from } = units[next];
    next += translated.length;
    return { name, from, to: units[next - 1].to };
  });
}

function skippedIn(parts: readonly Part[]): Skipped {
  const all: Skipped = {};
  for (const { skipped } of parts)
    for (const [reason, count] of Object.entries(skipped)) countSkip(all, reason as SkipReason, count);
  return all;
}

/**
 * One or several bilingual files or ZIPs of them. Each unit becomes a paragraph of both texts.
 * Throws `LanguageChoiceNeeded` if the options leave a doubt.
 */
export async function readBilingual(
  files: readonly InputFile[],
  options: RecordOptions & SelectionOptions = {},
): Promise<BilingualReading> {
  let languages: Languages = { source: undefined, target: undefined };
  const {
    name,
    readings: parts,
    warnings,
  } = await readEach(files, options, async (file, { isAlone, countWords }) => {
    // Among other files, plain text is more likely a document than a table.
    const part = await readPart(isAlone ? await withPairs(file) : file, options, languages);
    languages = mapSides(languages, (language, side) => language ?? part.languages[side]);
    if (!isAlone) for (const unit of part.translated) for (const side of SIDES) countWords(unit[side][0], side);
    return part;
  });

  const units = parts.flatMap(({ translated }) => translated);
  const joined = mapSides(languages, (_, side) => joinWithSpans(units.map((unit) => unit[side][0])));
  const chosen = { source: options.sourceLanguage, target: options.targetLanguage };
  return {
    ...mapSides(joined, ({ content, spans }, side) => ({
      name: `${name} (${languages[side] ?? side})`,
      content,
      language: chosen[side] ?? languages[side],
      ...(parts.length > 1 && { documents: documentSpans(parts, spans) }),
    })),
    pairs: joined.source.spans.map((source, k) => ({ source, target: joined.target.spans[k] })),
    skipped: skippedIn(parts),
    table: parts.every(({ table }) => table) ? parts[0].table : undefined,
    ...reportOnAll(parts, warnings),
  };
}
