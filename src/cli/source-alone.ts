/** `termwarp terms SOURCE`: one text in one language gives its terms, with no translations. */
import type { Entry } from '../engine/glossary/entry';
import { Refusal } from '../engine/model/refusal';
import type { TokenizedText } from '../engine/model/text';
import { pairedShares } from '../engine/sentences/relatedness';
import type { AlignedTexts } from '../jobs/analyse';
import { checkRelated, checkText } from '../jobs/check-texts';
import { runTask } from '../jobs/tasks';
import type { AnalysisOptions } from './analysis-options';
import { readText, readWholeGlossary } from './read-texts';
import { checkDestination } from './write-files';

/** Whether files were refused as bilingual ones only because they hold no translation. */
export const lacksTranslation = (error: unknown): boolean =>
  error instanceof Refusal && (error.reason === 'untranslated' || error.reason === 'empty');

/** A half-translated manual holds two languages, as a bilingual document does, but they do not line up. */
export const isMixedText = (error: unknown): boolean => error instanceof Refusal && error.reason === 'unrelated';

/** With less of each half paired, what pairs there are have met by chance. */
const LEAST_PAIRED = 0.25;

/** Refuses the halves of one file unless they line up. Two files get the benefit of the doubt, since the user paired them. */
export function checkHalves({ bitext, alignment }: AlignedTexts): void {
  const { source, target } = pairedShares(bitext, alignment);
  if (Math.max(source, target) < LEAST_PAIRED) checkRelated(bitext, 'unrelated');
}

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
