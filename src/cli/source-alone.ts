/** `termwarp terms SOURCE`: one text in one language gives its terms, with no translations. */
import type { Entry } from '../engine/glossary/entry';
import { Refusal } from '../engine/model/refusal';
import type { TokenizedText } from '../engine/model/text';
import { checkText } from '../jobs/check-texts';
import { runTask } from '../jobs/tasks';
import type { AnalysisOptions } from './analysis-options';
import { readText, readWholeGlossary } from './read-texts';
import { checkDestination } from './write-files';

/** Whether files were refused as bilingual ones only because they hold no translation. */
export const lacksTranslation = (error: unknown): boolean =>
  error instanceof Refusal && (error.reason === 'untranslated' || error.reason === 'empty');

export async function readSourceAlone(
  path: string,
  options: AnalysisOptions,
): Promise<{ text: TokenizedText; entries: Entry[] }> {
  const input = await readText(path, 'source', options);
  checkText(input);
  await checkDestination(options.out);
  const text = await runTask('tokenizeSide', { text: input, keepLines: options.segments === 'lines' });
  const noTarget = { name: 'the translation', content: '', language: options.targetLang };
  return { text, entries: await readWholeGlossary(options.glossary, options, { source: text, target: noTarget }) };
}
