import { Command } from 'commander';
import { documentsOf, titleSpan } from '../../engine/documents/documents';
import {
  DEFAULT_PAIRING_SETTINGS,
  type Doubt,
  DOUBT_NAMES,
  type Grouping,
  PAIRING_METHODS,
  type PairingMethod,
  type ProposedPair,
} from '../../engine/documents/proposal';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { sliceSpan } from '../../engine/model/span';
import { GLOSSARY_FORMATS, writeTable } from '../../jobs/files';
import { proposePairs } from '../../jobs/documents/propose-pairs';
import { groupingOption } from '../analysis-options';
import { withGlossaryOptions } from '../file-options';
import { runJob } from '../job';
import { choiceOption, type CommonOptions, numberBetween, withCommonOptions } from '../options';
import { creditDictionary, formatJson, formatTable, rounded, warn } from '../print';
import { readEntries, readText } from '../read-texts';
import { checkDestination, chooseFormat, writeExport, writeResult } from '../write-files';

interface PairOptions extends CommonOptions {
  readonly method: PairingMethod;
  readonly groupBy: Grouping;
  readonly minWords: number;
  readonly dictionary?: string;
}

/** A sure pair, or one document without a sure counterpart. */
interface Entry extends Sides<string | null> {
  readonly confidence?: number;
  readonly suggestion?: string;
  readonly doubt?: Doubt;
  readonly sourceTitle?: string;
  readonly targetTitle?: string;
  readonly matched?: readonly Sides<string>[];
}

const SHEET_FORMATS = GLOSSARY_FORMATS.filter(({ id }) => id === 'csv' || id === 'xlsx');

/** Every source document in order, then the target documents that are in no sure pair. */
function listEntries(texts: Sides<InputText>, proposals: readonly ProposedPair[]): Entry[] {
  const documents = mapSides(texts, (text) =>
    documentsOf(text).map((span) => ({
      name: span.name,
      title: sliceSpan(text.content, titleSpan(text.content, span)),
    })),
  );
  const proposalOf = new Map(proposals.map((proposal) => [proposal.source, proposal]));
  const paired = new Set(proposals.flatMap(({ target, doubt }) => (doubt ? [] : [target])));
  const sources = documents.source.map(({ name, title }, place): Entry => {
    const proposal = proposalOf.get(place);
    if (!proposal) return { source: name, target: null, sourceTitle: title };
    const { doubt, confidence, matchedWords } = proposal;
    const other = documents.target[proposal.target];
    return {
      source: name,
      ...(doubt ? { target: null, suggestion: other.name, doubt } : { target: other.name }),
      confidence: rounded(confidence),
      sourceTitle: title,
      targetTitle: other.title,
      matched: matchedWords,
    };
  });
  const targets = documents.target.filter((_, place) => !paired.has(place));
  return [...sources, ...targets.map(({ name, title }) => ({ source: null, target: name, targetTitle: title }))];
}

const HEADER = ['source', 'target', 'sure', 'source title', 'target title', 'note'];

const toRow = ({ source, target, confidence, suggestion, doubt, sourceTitle, targetTitle }: Entry): string[] => [
  source ?? '',
  target ?? '',
  confidence === undefined ? '' : `${Math.round(100 * confidence)}%`,
  sourceTitle ?? '',
  targetTitle ?? '',
  doubt ? `Perhaps ${suggestion}. ${DOUBT_NAMES[doubt]}.` : source && target ? '' : 'No sure counterpart.',
];

async function pair(source: string, target: string, options: PairOptions): Promise<void> {
  const { method, groupBy: grouping, minWords: minMatchedWords, out } = options;
  const format = chooseFormat(SHEET_FORMATS, options);
  const { texts, proposals, languages, warnings, usedBuiltInDictionary } = await runJob(options, async (context) => {
    const texts = {
      source: await readText(source, 'source', options),
      target: await readText(target, 'target', options),
    };
    const dictionary = await readEntries(options.dictionary, options, texts);
    await checkDestination(out);
    return { texts, ...(await proposePairs(texts, { method, grouping, minMatchedWords, dictionary }, context)) };
  });
  warn(warnings);
  if (usedBuiltInDictionary) creditDictionary(languages);
  const documents = listEntries(texts, proposals);
  if (format === 'json') {
    return writeResult(
      formatJson({ sourceLanguage: languages.source, targetLanguage: languages.target, documents }),
      out,
    );
  }
  const rows = [HEADER, ...documents.map(toRow)];
  if (format === 'table') return writeResult(formatTable(rows), out);
  await writeExport(await writeTable([{ name: 'Documents', rows }], format === 'xlsx' ? format : 'csv'), out);
}

export const pairCommand = (): Command =>
  withCommonOptions(
    withGlossaryOptions(new Command('pair'))
      .description('find which document of one folder translates which of another')
      .argument('<source>', 'a folder or a ZIP')
      .argument('<target>', 'a folder or a ZIP of translations')
      .addOption(choiceOption('--method <name>', '"li" goes by titles and a dictionary alone', PAIRING_METHODS))
      .addOption(groupingOption())
      .option('--dictionary <file>', 'word pairs; "li" needs them for any languages but English and Chinese')
      .option(
        '--min-words <n>',
        'for "li": how many words of a title must match',
        numberBetween(0, 50),
        DEFAULT_PAIRING_SETTINGS.minMatchedWords,
      ),
  ).action(pair);
