import type { Command } from 'commander';
import type { AlignSettings, Preset } from '../engine/align/settings';
import type { AnalysisRequest } from '../jobs/request';
import { choiceOption, type CommonOptions } from './options';
import { readEntries, readTexts } from './read-texts';
import { checkDestination } from './write-files';

/** What the calls that align two texts take. */
export interface AnalysisOptions extends CommonOptions {
  readonly segments: AlignSettings['segments'];
  readonly glossary?: string;
}

export const withAnalysisOptions = (command: Command): Command =>
  command
    .argument('<source>', 'a text, a folder or a ZIP; or, alone, a bilingual file such as TMX or XLIFF')
    .argument('[target]', 'its translation')
    .addOption(choiceOption('--segments <unit>', '"lines" takes each line as one sentence', ['sentences', 'lines']))
    .option('--glossary <file>', 'known translations, which guide the alignment');

/** Reads everything that an analysis needs, and makes sure that its result can be written. */
export async function readRequest(
  [source, target]: readonly [string, string | undefined],
  preset: Preset,
  options: AnalysisOptions,
): Promise<AnalysisRequest> {
  const texts = await readTexts(source, target, options);
  const glossary = await readEntries(options.glossary, options);
  await checkDestination(options.out);
  return { ...texts, glossary, settings: { preset, segments: options.segments } };
}
