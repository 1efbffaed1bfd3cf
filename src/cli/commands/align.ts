import { Command, Option } from 'commander';
import { restoreOrder } from '../../engine/documents/arrangement';
import { INTERFACE_LANGUAGE } from '../../engine/languages/language';
import { CLUTTER_KINDS, CLUTTER_NAMES, countClutter, findClutter } from '../../engine/memory/units';
import { type Preset, PRESETS } from '../../engine/methods/presets';
import { type AlignedPair, isTwoSided } from '../../engine/model/bitext';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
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
  readonly clean?: boolean;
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

/** Leaves out what a memory is better without, and says how much that was. */
function withoutClutter(pairs: readonly AlignedPair[], texts: Sides<InputText>, minConfidence: number): AlignedPair[] {
  const clutter = findClutter(
    pairs.map((pair) => toAlignmentRow(texts, pair)),
    minConfidence,
  );
  const counts = CLUTTER_KINDS.map((kind) => {
    const count = countClutter(clutter, kind);
    return `${count} ${CLUTTER_NAMES[kind][count === 1 ? 0 : 1]}`;
  });
  warn([`Left out ${new Intl.ListFormat(INTERFACE_LANGUAGE).format(counts)}.`]);
  return pairs.filter((_, k) => !clutter[k]);
}

async function align(source: string, target: string | undefined, options: AlignOptions): Promise<void> {
  const { minConfidence = 0, out } = options;
  const format = chooseFormat(ALIGNMENT_FORMATS, options);
  const { bitext, alignment, original, warnings } = await runJob(options, (context) =>
    alignFiles([source, target], options.method, options, context),
  );
  warn(warnings);
  const languages = { sourceLanguage: bitext.source.language, targetLanguage: bitext.target.language };
  const all = restoreOrder(listPairs(bitext, alignment, options.segments === 'lines'), bitext, original);
  const pairs = options.clean ? withoutClutter(all, original, minConfidence) : all;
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
      .option('--clean', 'leave out copies of the source, repeats and pairs without letters')
      .addOption(new Option('--format <name>', 'the format to write').choices(ALIGNMENT_FORMATS.map(({ id }) => id))),
  ).action(align);
