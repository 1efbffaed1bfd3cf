import type { SpanPair } from '../../engine/model/bitext';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import type { DocumentSpan, InputText } from '../../engine/model/text';
import type { Span } from '../../engine/model/span';
import { refuse, type InputFile } from '../../formats/file';
import type { RecognisedFile } from '../../formats/open';
import { haveSameScript } from '../../formats/records/language-tags';
import { addSkipped, type Skipped, type TablePreview } from '../../formats/records/records';
import { holdsRecords, readRecords, withPairs, type RecordOptions } from './open-records';
import { readEach, type SelectionOptions } from './read-each';
import { pickPassages, readTwoLanguages } from './read-two-languages';
import { formatOf, joinWithSpans, reportOnAll, type ReadReport } from './report';

type Languages = Sides<string | undefined>;
type Part = Awaited<ReturnType<typeof readPart>>;

export interface BilingualReading extends Sides<InputText>, ReadReport {
  /** Undefined where a document's two languages still have to be aligned. */
  readonly pairs?: SpanPair[];
  readonly skipped: Skipped;
  /** Of the first file, if all are tables. */
  readonly table?: TablePreview;
}

async function readPassages(file: RecognisedFile, options: RecordOptions, isAlone: boolean) {
  // Among other files, plain text is more likely a document than a table.
  const opened = isAlone ? await withPairs(file) : file;
  const inDocument = holdsRecords(opened.format) ? undefined : await readTwoLanguages(opened, options, isAlone);
  if (!inDocument && !holdsRecords(opened.format))
    throw refuse(file, 'holds one text, and is not a bilingual file; load it with its translation', 'untranslated');
  const passages = inDocument ?? pickPassages(opened, await readRecords(opened, 'a bilingual file', options), options);
  return { name: file.name, ...passages, ...formatOf(opened) };
}

/** `settled` has the languages of the files before this one, which it has to share. */
async function readPart(file: RecognisedFile, options: RecordOptions, settled: Languages, isAlone: boolean) {
  const { sourceLanguage = settled.source, targetLanguage = settled.target } = options;
  const picked = await readPassages(file, { ...options, sourceLanguage, targetLanguage }, isAlone);
  for (const side of SIDES) {
    const [found, wanted] = [picked.languages[side], settled[side]];
    if (found && wanted && !haveSameScript(found, wanted)) throw refuse(file, `holds ${found}, not ${wanted}`, 'usage');
  }
  return picked;
}

const filled = (span: Span) => (span.to > span.from ? span : null);

function documentSpans(parts: readonly Part[], units: readonly Span[]): DocumentSpan[] {
  let next = 0;
  return parts.map(({ name, passages }) => {
    const { from } = units[next];
    next += passages.source.length;
    return { name, from, to: units[next - 1].to };
  });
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
    const part = await readPart(file, options, languages, isAlone);
    languages = mapSides(languages, (language, side) => language ?? part.languages[side]);
    if (!isAlone) for (const side of SIDES) for (const text of part.passages[side]) countWords(text, side);
    return part;
  });

  const joined = mapSides(languages, (_, side) => joinWithSpans(parts.flatMap(({ passages }) => passages[side])));
  const chosen = { source: options.sourceLanguage, target: options.targetLanguage };
  return {
    ...mapSides(joined, ({ content, spans }, side) => ({
      name: `${name} (${languages[side] ?? side})`,
      content,
      language: chosen[side] ?? languages[side],
      ...(parts.length > 1 && { documents: documentSpans(parts, spans) }),
    })),
    pairs: parts.every(({ arePaired }) => arePaired)
      ? joined.source.spans.map((source, k) => ({ source, target: filled(joined.target.spans[k]) }))
      : undefined,
    skipped: addSkipped(parts),
    table: parts.every(({ table }) => table) ? parts[0].table : undefined,
    ...reportOnAll(parts, warnings),
  };
}
