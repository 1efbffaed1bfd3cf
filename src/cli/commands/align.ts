import { Command, Option } from 'commander';
import { restoreOrder } from '../../engine/documents/arrangement';
import { type Preset, PRESETS } from '../../engine/methods/presets';
import { type AlignedPair, isTwoSided } from '../../engine/model/bitext';
import { mapSides } from '../../engine/model/sides';
import { listPairs } from '../../engine/sentences/passages';
import { toAlignmentRow } from '../../jobs/alignment-row';
import { ALIGNMENT_FORMATS, type AlignmentRow, writeAlignment } from '../../jobs/files';
import { alignFiles, type AnalysisOptions, withAnalysisOptions } from '../analysis-options';
import { runJob } from '../job';
import { choiceOption, numberBetween, withCommonOptions } from '../options';
import { formatJson, formatTable, rounded, warn } from '../print';
import { chooseFormat, writeExport, writeResult } from '../write-files';

interface AlignOptions extends AnalysisOptions {
  readonly method: Preset;
  readonly minConfidence?: number;
  readonly format?: string;
}

const toJson = (pair: AlignedPair) => ({
  ...mapSides(pair, (span) => span && [span.from, span.to]),
  ...(isTwoSided(pair) && { confidence: rounded(pair.confidence) }),
});

function toTable(rows: readonly AlignmentRow[]): string {
  const lines = rows.flatMap(({ source, target, confidence }) => [
    [source && target ? `${Math.round(100 * confidence)}%` : '', source ?? '(no counterpart)'],
    ['', target ?? '(no counterpart)'],
    [],
  ]);
  return formatTable([['sure', 'source and target'], ...lines]);
}

async function align(source: string, target: string | undefined, options: AlignOptions): Promise<void> {
  const { minConfidence = 0, out } = options;
  const format = chooseFormat(ALIGNMENT_FORMATS, options);
  const { bitext, alignment, original, warnings } = await runJob(options, (context) =>
    alignFiles([source, target], options.method, options, context),
  );
  warn(warnings);
  const languages = { sourceLanguage: bitext.source.language, targetLanguage: bitext.target.language };
  const pairs = restoreOrder(listPairs(bitext, alignment, options.segments === 'lines'), bitext, original);
  const isSure = ({ confidence }: { readonly confidence: number }) => confidence >= minConfidence;
  if (format === 'json') return writeResult(formatJson({ ...languages, pairs: pairs.filter(isSure).map(toJson) }), out);
  const rows = pairs.map((pair) => toAlignmentRow(original, pair));
  if (format === 'table') return writeResult(toTable(rows.filter(isSure)), out);
  await writeExport(await writeAlignment(rows, format, { ...languages, minConfidence }), out);
}

export const alignCommand = (): Command =>
  withCommonOptions(
    withAnalysisOptions(new Command('align').description('pair the sentences of a text and its translation'))
      .addOption(choiceOption('--method <name>', 'how to align', PRESETS))
      .option(
        '--min-confidence <share>',
        'leave out pairs below this, from 0 to 1',
        numberBetween(0, 1, { whole: false }),
      )
      .addOption(new Option('--format <name>', 'the format to write').choices(ALIGNMENT_FORMATS.map(({ id }) => id))),
  ).action(align);
