import { allowedPairs, type Entry } from '../engine/glossary/entry';
import type { GlossaryEntry } from '../engine/model/glossary';
import { Refusal } from '../engine/model/refusal';
import type { Side, Sides } from '../engine/model/sides';
import type { InputText } from '../engine/model/text';
import { fitSides, readBilingual, readGlossary, readGlossaryFor, readSide, type RecordOptions } from '../jobs/files';
import type { AnalysisRequest } from '../jobs/request';
import type { FileOptions } from './file-options';
import { warn } from './print';
import { loadFile, loadFiles, nameOfPaths } from './read-files';
import { readAhead } from './reading-threads';

type TextsRead = Pick<AnalysisRequest, 'source' | 'target' | 'givenPairs'>;

/** How to read a glossary, a dictionary or a term list. */
export const glossaryChoice = (options: FileOptions): RecordOptions => ({
  sourceLanguage: options.sourceLang,
  targetLanguage: options.targetLang,
  encoding: options.glossaryEncoding,
  columns: options.glossaryColumns,
});

async function loadSide(path: string, side: Side, options: FileOptions) {
  const paths = [path, ...((side === 'source' ? options.addSource : options.addTarget) ?? [])];
  const choices = { name: nameOfPaths(paths), language: options[`${side}Lang`], encoding: options[`${side}Encoding`] };
  return [await loadFiles(paths), { ...choices, ocr: options.ocr }] as const;
}

/** One side, from files, folders or ZIPs. */
export async function readText(path: string, side: Side, options: FileOptions): Promise<InputText> {
  const { text, warnings } = await readSide(...(await loadSide(path, side, options)));
  warn(warnings);
  return text;
}

async function readBothSides(source: string, target: string, options: FileOptions): Promise<TextsRead> {
  const loaded = {
    source: await loadSide(source, 'source', options),
    target: await loadSide(target, 'target', options),
  };
  const ahead = readAhead(...loaded.target);
  try {
    const readings = {
      source: await readSide(...loaded.source),
      target: (await ahead?.reading) ?? (await readSide(...loaded.target)),
    };
    const { warnings, ...texts } = await fitSides(readings, (side, language) => {
      const [files, choices] = loaded[side];
      return readSide(files, { ...choices, language });
    });
    warn(warnings);
    return texts;
  } finally {
    ahead?.stop();
  }
}

/** Two sides, or with no target bilingual files and their pairs. */
export async function readTexts(source: string, target: string | undefined, options: FileOptions): Promise<TextsRead> {
  if (target !== undefined) {
    if (options.columns) throw new Refusal('--columns is for one bilingual table, not for two texts.', 'usage');
    return readBothSides(source, target, options);
  }
  if (options.addSource ?? options.addTarget)
    throw new Refusal('--add-source and --add-target go after a source and a target.', 'usage');
  const { sourceEncoding: encoding, columns, withUnfinished } = options;
  const choices = { ...glossaryChoice(options), encoding, columns, withUnfinished };
  const reading = await readBilingual(await loadFiles([source]), { ...choices, name: source });
  warn(reading.warnings);
  return { source: reading.source, target: reading.target, givenPairs: reading.pairs };
}

/** No entries when no file is named. The texts, if given, settle the glossary's languages and direction. */
export async function readWholeGlossary(
  path: string | undefined,
  options: FileOptions,
  texts?: Sides<InputText>,
): Promise<Entry[]> {
  if (path === undefined) return [];
  const [file, choices] = [await loadFile(path), glossaryChoice(options)];
  const { glossary, warnings } = await (texts ? readGlossaryFor(texts, file, choices) : readGlossary(file, choices));
  warn(warnings);
  return glossary;
}

/** The same as pairs of a term and an allowed translation. */
export const readEntries = async (...file: Parameters<typeof readWholeGlossary>): Promise<GlossaryEntry[]> =>
  allowedPairs(await readWholeGlossary(...file));
