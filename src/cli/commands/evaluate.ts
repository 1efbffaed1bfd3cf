import { Command, Option } from 'commander';
import { accuracyTables } from '../../engine/evaluation/accuracy-tables';
import { groupByTerm } from '../../engine/evaluation/references';
import { type Preset, PRESETS, TERM_METHODS, type TermMethod } from '../../engine/methods/presets';
import { Refusal } from '../../engine/model/refusal';
import { completeAnalysis } from '../../jobs/analyse';
import { assess, type Assessment } from '../../jobs/evaluation/assess';
import { alignedSubject } from '../../jobs/evaluation/subject';
import { SHEET_FORMATS, writeAccuracy } from '../../jobs/evaluation/write-report';
import type { JobContext } from '../../jobs/threads';
import { alignFiles, type AnalysisOptions, withAnalysisOptions } from '../analysis-options';
import { runJob } from '../job';
import { choiceOption, withCommonOptions } from '../options';
import { formatJson, formatReport, warn } from '../print';
import { readEntries } from '../read-texts';
import { chooseFormat, writeExport, writeResult } from '../write-files';

interface EvaluateOptions extends AnalysisOptions {
  readonly reference: string;
  readonly alignment: Preset;
  readonly method?: TermMethod;
}

/** As many points of each curve as fit a terminal. */
const PRINTED_RANKS = 10;

async function measure(
  paths: [string, string | undefined],
  options: EvaluateOptions,
  context: JobContext,
): Promise<Assessment & { readonly warnings: readonly string[] }> {
  const references = groupByTerm(await readEntries(options.reference, options));
  const aligned = await alignFiles(paths, options.alignment, options, context);
  const analysis = await completeAnalysis(aligned, context, { extract: false });
  context.report({ stage: 'terms', done: 0 });
  const subject = alignedSubject(analysis, options.method ? [options.method] : TERM_METHODS);
  return { ...assess(subject, references), warnings: analysis.warnings };
}

async function printAccuracy(source: string, target: string | undefined, options: EvaluateOptions): Promise<void> {
  const format = chooseFormat(SHEET_FORMATS, options);
  const { warnings, ...assessment } = await runJob(options, (context) => measure([source, target], options, context));
  const { terms, absent, systems } = assessment;
  if (terms === 0) throw new Refusal(`No term of ${options.reference} occurs in ${source}.`, 'usage');
  warn(warnings);
  if (absent.length > 0)
    warn([`Left out ${absent.length} of the terms of ${options.reference}, such as "${absent[0]}": not in ${source}.`]);
  if (format === 'json') return writeResult(formatJson(assessment), options.out);
  if (format === 'table') return writeResult(formatReport([], accuracyTables(systems, PRINTED_RANKS)), options.out);
  await writeExport(await writeAccuracy(systems, format), options.out);
}

export const evaluateCommand = (): Command =>
  withCommonOptions(
    withAnalysisOptions(new Command('evaluate').description('measure each method against a reference glossary'))
      .requiredOption('--reference <file>', 'the right translations: TBX, XLSX, CSV or TSV')
      .addOption(new Option('--method <name>', 'measure only this method (default: all)').choices(TERM_METHODS))
      .addOption(choiceOption('--alignment <name>', 'the alignment that all the methods work on', PRESETS)),
  ).action(printAccuracy);
