import { Refusal } from '../engine/refusal';
import type { Side } from '../engine/sides';
import type { GlossaryEntry } from '../engine/terms/glossary';
import type { InputText } from '../engine/text/input';
import { readBilingual, readGlossary, readSide, type RecordOptions } from '../jobs/files';
import type { AnalysisRequest } from '../jobs/request';
import type { CommonOptions } from './options';
import { warn } from './print';
import { isFolder, loadFile, loadFiles } from './read-files';

export const languageChoice = (options: CommonOptions): RecordOptions => ({
  sourceLanguage: options.sourceLang,
  targetLanguage: options.targetLang,
});

/** One side, from a file, a folder or a ZIP. */
export async function readText(path: string, side: Side, options: CommonOptions): Promise<InputText> {
  const [language, encoding] = [options[`${side}Lang`], options[`${side}Encoding`]];
  const { text, warnings } = await readSide(await loadFiles(path), { name: path, language, encoding });
  warn(warnings);
  return text;
}

/** Two sides, or with no target one bilingual file and its pairs. */
export async function readTexts(
  source: string,
  target: string | undefined,
  options: CommonOptions,
): Promise<Pick<AnalysisRequest, 'source' | 'target' | 'givenPairs'>> {
  if (target !== undefined) {
    return { source: await readText(source, 'source', options), target: await readText(target, 'target', options) };
  }
  if (await isFolder(source))
    throw new Refusal(`${source} is a folder: give the folder of its translations too.`, 'usage');
  const reading = await readBilingual(await loadFile(source), {
    ...languageChoice(options),
    encoding: options.sourceEncoding,
  });
  warn(reading.warnings);
  return { source: reading.source, target: reading.target, givenPairs: reading.pairs };
}

/** No entries when no file is named. */
export async function readEntries(path: string | undefined, options: CommonOptions): Promise<GlossaryEntry[]> {
  if (path === undefined) return [];
  const { entries, warnings } = await readGlossary(await loadFile(path), languageChoice(options));
  warn(warnings);
  return entries;
}
