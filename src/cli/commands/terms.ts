import { Command, Option } from 'commander';
import { TERM_METHODS } from '../../engine/methods/presets';
import { Refusal } from '../../engine/model/refusal';
import { MEASURE_NAMES } from '../../engine/stats/measures';
import { GLOSSARY_FORMATS, writeGlossary } from '../../jobs/files';
import { withAnalysisOptions } from '../analysis-options';
import { checkMode, withComparableOptions } from '../comparable-options';
import { DEFAULT_LIMIT, type FindingOptions, findTerms, type FoundTerm } from '../find-terms';
import { toGlossaryRows } from '../glossary-rows';
import { runJob } from '../job';
import { choiceOption, numberBetween, withCommonOptions } from '../options';
import { formatJson, formatTable, rounded, warn } from '../print';
import { chooseFormat, writeExport, writeResult } from '../write-files';

interface TermsOptions extends FindingOptions {
  readonly candidates?: number;
  readonly minScore?: number;
  readonly format?: string;
}

/** A CAT tool offers every translation in its glossary as if it were right, so those get only the best. */
const DEFAULT_CANDIDATES: Record<string, number> = { json: 20, table: 3, xlsx: 3, csv: 3, 'csv-semicolon': 3 };

function toTable(terms: readonly FoundTerm[]): string {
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

function toSourceTable(terms: readonly FoundTerm[]): string {
  const rows = terms.map(({ term, frequency, kind = '', known = [] }) => [term, frequency, kind, known.join('  ')]);
  const firstDoubtful = terms.findIndex(({ isLikely }) => isLikely === false);
  if (firstDoubtful >= 0) rows.splice(firstDoubtful, 0, ['-- the likely terms end here --']);
  return formatTable([['term', 'count', 'kind', terms.some(({ known }) => known) ? 'glossary' : ''], ...rows]);
}

function chooseCandidates(term: FoundTerm, count: number, { minScore = -Infinity }: TermsOptions): FoundTerm {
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
  if (options.limit === undefined && found.terms.length === DEFAULT_LIMIT && found.terms[0].kind)
    console.error(`termwarp: the list stops at ${DEFAULT_LIMIT} terms. --limit N gives more.`);
  if (found.usedModel && format !== 'json') console.error('termwarp: the language model was used.');
  const count = options.candidates ?? DEFAULT_CANDIDATES[format] ?? 1;
  const terms = found.terms.map((term) => chooseCandidates(term, count, options));
  const languages = { sourceLanguage: found.languages.source, targetLanguage: found.languages.target };
  const scope = options.acceptedOnly ? 'accepted' : 'all';
  if (format === 'json' && scope === 'all')
    return writeResult(formatJson({ ...languages, usedModel: found.usedModel ?? false, terms }), options.out);
  if (format === 'table') {
    const shown =
      scope === 'all' ? terms : terms.filter(({ known }) => known).map((term) => ({ ...term, candidates: [] }));
    return writeResult((found.isSourceAlone ? toSourceTable : toTable)(shown), options.out);
  }
  await writeExport(
    await writeGlossary(toGlossaryRows(terms, found.entries), format, { ...languages, scope }),
    options.out,
  );
}

export function termsCommand(): Command {
  const command = withAnalysisOptions(
    new Command('terms').description(
      'list technical terms, with their ranked translations unless a source comes alone',
    ),
  )
    .option('--terms <file>', 'translate these terms, one a line, in place of extracting them')
    .addOption(choiceOption('--method <name>', 'how to find translations', [...TERM_METHODS, 'word-relation']))
    .addOption(choiceOption('--measure <name>', 'the association measure of the word lists', MEASURE_NAMES))
    .option(
      '--limit <n>',
      `how many extracted terms to list (default: up to ${DEFAULT_LIMIT})`,
      numberBetween(1, 1_000_000_000),
    )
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
