import type { Command, Option } from 'commander';
import { type Grouping, GROUPINGS, PAIRING_METHODS, type PairingMethod } from '../engine/documents/proposal';
import { allowedPairs, type Entry } from '../engine/glossary/entry';
import type { AlignSettings, Preset } from '../engine/methods/presets';
import { mapSides } from '../engine/model/sides';
import type { TokenizedText } from '../engine/model/text';
import { type AlignedTexts, alignTexts } from '../jobs/analyse';
import { pairAndArrange } from '../jobs/documents/arrange-documents';
import type { AnalysisRequest } from '../jobs/request';
import type { JobContext } from '../jobs/threads';
import { type FileOptions, withFileOptions } from './file-options';
import { choiceOption } from './options';
import { creditDictionary } from './print';
import { readTexts, readWholeGlossary } from './read-texts';
import { compileLessIfShort } from './threads';
import { checkDestination } from './write-files';

/** What the calls that align two texts take. */
export interface AnalysisOptions extends FileOptions {
  readonly segments: AlignSettings['segments'];
  readonly glossary?: string;
  readonly pairMethod: PairingMethod;
  readonly groupBy: Grouping;
  readonly force?: boolean;
}

export const groupingOption = (): Option =>
  choiceOption('--group-by <what>', 'pair documents only within one date or sub-folder', GROUPINGS);

export const withAnalysisOptions = (command: Command): Command =>
  withFileOptions(command)
    .argument('<source>', 'a text, a folder or a ZIP; or, alone, bilingual files such as TMX or XLIFF')
    .argument('[target]', 'its translation')
    .addOption(choiceOption('--segments <unit>', '"lines" takes each line as one sentence', ['sentences', 'lines']))
    .option('--glossary <file>', 'known translations, which guide the alignment and count as accepted or forbidden')
    .option('--force', 'align the texts even if they do not seem to be translations of each other')
    .addOption(choiceOption('--pair-method <name>', 'how to pair the documents of two folders', PAIRING_METHODS))
    .addOption(groupingOption());

/** Reads everything that an analysis needs, and makes sure that its result can be written. */
export async function readRequest(
  [source, target]: readonly [string, string | undefined],
  preset: Preset,
  options: AnalysisOptions,
): Promise<{ request: AnalysisRequest; entries: readonly Entry[] }> {
  const texts = await readTexts(source, target, options);
  const entries = await readWholeGlossary(options.glossary, options, texts);
  await checkDestination(options.out);
  compileLessIfShort(texts.source.content);
  const settings = { preset, segments: options.segments };
  return { request: { ...texts, glossary: allowedPairs(entries), settings, force: options.force }, entries };
}

export interface AlignedFiles extends AlignedTexts {
  /** The texts as they were read. In `bitext`, the documents of two folders stand in paired order. */
  readonly original: AnalysisRequest;
  /** Of `--glossary`. */
  readonly entries: readonly Entry[];
}

/** Reads two texts and aligns them. Of two folders, the documents are paired first. */
export async function alignFiles(
  paths: readonly [string, string | undefined],
  preset: Preset,
  options: AnalysisOptions,
  context: JobContext,
  onSource?: (source: TokenizedText, entries: readonly Entry[]) => void,
): Promise<AlignedFiles> {
  const { request, entries } = await readRequest(paths, preset, options);
  const pairing = { method: options.pairMethod, grouping: options.groupBy, dictionary: request.glossary };
  const { warnings, usedBuiltInDictionary, ...arranged } = await pairAndArrange(request, pairing, context);
  const aligned = await alignTexts({ ...request, ...arranged }, context, (source) => onSource?.(source, entries));
  if (usedBuiltInDictionary) creditDictionary(mapSides(aligned.bitext, ({ language }) => language));
  return { ...aligned, original: request, entries, warnings: [...warnings, ...aligned.warnings] };
}
