import { Command, Option } from 'commander';
import type { ComparableMethod } from '../../engine/comparable/settings';
import type { ExtractedTerm } from '../../engine/extraction/extract-terms';
import { allowedPairs, type Entry } from '../../engine/glossary/entry';
import { TERM_METHODS, type TermMethod } from '../../engine/methods/presets';
import { usesLinkModel } from '../../engine/methods/term-methods';
import { Refusal } from '../../engine/model/refusal';
import { mapSides, type Sides } from '../../engine/model/sides';
import { MEASURE_NAMES, type MeasureName } from '../../engine/stats/measures';
import { completeAnalysis } from '../../jobs/analyse';
import { buildGlossary } from '../../jobs/build-glossary';
import { analyseComparable, translateComparable } from '../../jobs/comparable/analyse-comparable';
import { GLOSSARY_FORMATS, readTermList, writeGlossary } from '../../jobs/files';
import { refineAnalysis } from '../../jobs/refine';
import type { JobContext } from '../../jobs/threads';
import { alignFiles, type AnalysisOptions, readRequest, withAnalysisOptions } from '../analysis-options';
import { checkMode, type ComparableFlags, withComparableOptions } from '../comparable-options';
import { type MarkedTerm, markKnown, termsOfGlossary, toGlossaryRows } from '../glossary-rows';
import { runJob } from '../job';
import { choiceOption, numberBetween, withCommonOptions } from '../options';
import { creditDictionary, formatJson, formatTable, rounded, warn } from '../print';
import { loadFile } from '../read-files';
import { glossaryChoice, readEntries } from '../read-texts';
import { chooseFormat, writeExport, writeResult } from '../write-files';

interface TermsOptions extends AnalysisOptions, ComparableFlags {
  readonly method: TermMethod | ComparableMethod;
  readonly measure: MeasureName;
  readonly terms?: string;
  readonly limit: number;
  readonly candidates?: number;
  readonly minScore?: number;
  readonly acceptedOnly?: boolean;
  readonly thorough?: boolean;
  readonly format?: string;
}

interface FoundTerms {
  readonly terms: readonly MarkedTerm[];
  readonly entries: readonly Entry[];
  readonly languages: Sides<string>;
  readonly usedModel: boolean;
  readonly warnings: readonly string[];
}

/** A CAT tool offers every translation in its glossary as if it were right, so those get only the best. */
const DEFAULT_CANDIDATES: Record<string, number> = { json: 20, table: 3, xlsx: 3, csv: 3, 'csv-semicolon': 3 };

async function readAskedTerms(options: TermsOptions): Promise<string[] | undefined> {
  if (options.terms === undefined) return undefined;
  const { terms, warnings } = await readTermList(await loadFile(options.terms), glossaryChoice(options));
  warn(warnings);
  return terms;
}

const firstTerms = (terms: readonly ExtractedTerm[], limit: number) => terms.slice(0, limit).map(({ term }) => term);

async function findTerms(
  paths: [string, string | undefined],
  options: TermsOptions,
  context: JobContext,
): Promise<FoundTerms> {
  const { method, measure } = options;
  if (options.comparable || method === 'word-relation') return findComparableTerms(paths, options, context);
  const listed = await readAskedTerms(options);
  const { entries, ...aligned } = await alignFiles(
    paths,
    method === 'fung-mckeown' ? method : 'default',
    options,
    context,
  );
  const asked = listed ?? (options.acceptedOnly ? termsOfGlossary(entries) : undefined);
  const link = usesLinkModel(method);
  const counted = await completeAnalysis(aligned, context, { extract: !asked, link });
  const terms = asked ?? firstTerms(counted.terms, options.limit);
  const analysis = link ? await refineAnalysis(counted, context, { terms, thorough: options.thorough }) : counted;
  return {
    terms: markKnown(await buildGlossary(analysis, { terms, method, measure }, context), entries),
    entries,
    languages: mapSides(analysis.bitext, (text) => text.language),
    usedModel: analysis.vectors !== undefined,
    warnings: analysis.warnings,
  };
}

async function findComparableTerms(
  paths: [string, string | undefined],
  options: TermsOptions,
  context: JobContext,
): Promise<FoundTerms> {
  if (paths[1] === undefined) throw new Refusal(`--comparable needs a second text beside ${paths[0]}.`, 'usage');
  const listed = await readAskedTerms(options);
  const { request: texts, entries } = await readRequest(paths, 'default', options);
  const asked = listed ?? (options.acceptedOnly ? termsOfGlossary(entries) : undefined);
  const dictionary = [...(await readEntries(options.dictionary, options, texts)), ...allowedPairs(entries)];
  const method = options.method === 'word-relation' ? options.method : 'default';
  const { model, terms, seedCounts, warnings } = await analyseComparable(
    texts,
    { ...options, method, dictionary, extract: !asked },
    context,
  );
  const languages = mapSides(model.texts, (text) => text.language);
  if (seedCounts.builtIn > 0) creditDictionary(languages);
  return {
    terms: markKnown(translateComparable(model, asked ?? firstTerms(terms, options.limit)), entries),
    entries,
    languages,
    usedModel: false,
    warnings,
  };
}

function toTable(terms: readonly MarkedTerm[]): string {
  const rows = terms.map(({ term, frequency, candidates, known = [], forbidden = [] }) => [
    term,
    frequency,
    [
      ...known.map((text) => `${text} (glossary)`),
      ...forbidden.map((text) => `${text} (forbidden)`),
      ...(candidates.at(0)?.isGuess ? ['(paraphrased or left out?)'] : []),
      ...candidates.map(
        ({ text, score, isDerived }) => `${text} (${Number(score.toPrecision(2))}${isDerived ? ', derived' : ''})`,
      ),
    ].join('  ') || '(no evidence)',
  ]);
  return formatTable([['term', 'count', 'translations (score)'], ...rows]);
}

function chooseCandidates(term: MarkedTerm, count: number, { minScore = -Infinity }: TermsOptions): MarkedTerm {
  const best = term.candidates.filter(({ score }) => score >= minScore).slice(0, count);
  return { ...term, candidates: best.map((candidate) => ({ ...candidate, score: rounded(candidate.score) })) };
}

async function printTerms(
  source: string,
  target: string | undefined,
  options: TermsOptions,
  command: Command,
): Promise<void> {
  checkMode(command);
  if (options.acceptedOnly && options.glossary === undefined)
    throw new Refusal('--accepted-only needs --glossary, whose entries are the accepted ones.', 'usage');
  const format = chooseFormat(GLOSSARY_FORMATS, options);
  const found = await runJob(options, (context) => findTerms([source, target], options, context));
  warn(found.warnings);
  if (found.usedModel && format !== 'json') console.error('termwarp: the language model was used.');
  const count = options.candidates ?? DEFAULT_CANDIDATES[format] ?? 1;
  const terms = found.terms.map((term) => chooseCandidates(term, count, options));
  const languages = { sourceLanguage: found.languages.source, targetLanguage: found.languages.target };
  const scope = options.acceptedOnly ? 'accepted' : 'all';
  if (format === 'json' && scope === 'all')
    return writeResult(formatJson({ ...languages, usedModel: found.usedModel, terms }), options.out);
  if (format === 'table') {
    const shown =
      scope === 'all' ? terms : terms.filter(({ known }) => known).map((term) => ({ ...term, candidates: [] }));
    return writeResult(toTable(shown), options.out);
  }
  await writeExport(
    await writeGlossary(toGlossaryRows(terms, found.entries), format, { ...languages, scope }),
    options.out,
  );
}

export function termsCommand(): Command {
  const command = withAnalysisOptions(
    new Command('terms').description('list technical terms with their ranked translations'),
  )
    .option('--terms <file>', 'translate these terms, one a line, in place of extracting them')
    .addOption(choiceOption('--method <name>', 'how to find translations', [...TERM_METHODS, 'word-relation']))
    .addOption(choiceOption('--measure <name>', 'the association measure of the word lists', MEASURE_NAMES))
    .option('--limit <n>', 'how many extracted terms to list', numberBetween(1, 1_000_000), 2000)
    .option(
      '--candidates <n>',
      'translations for each term (default: 20 in JSON, 3 in tables, else 1)',
      numberBetween(1, 20),
    )
    .option(
      '--min-score <score>',
      'leave out translations below this, from 0 to 1',
      numberBetween(0, 1, { whole: false }),
    )
    .option('--accepted-only', 'only the terms and translations of --glossary, with their frequency and context')
    .option('--thorough', 'let the language model read all of a long text, not only the doubtful passages')
    .addOption(new Option('--format <name>', 'the format to write').choices(GLOSSARY_FORMATS.map(({ id }) => id)));
  return withCommonOptions(withComparableOptions(command)).action(printTerms);
}
