import { Command } from 'commander';
import type { CheckResult } from '../../engine/checks/check';
import { type Finding, KIND_NAMES } from '../../engine/checks/finding';
import { spanMover } from '../../engine/documents/arrangement';
import { documentsOf } from '../../engine/documents/documents';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import { counted } from '../../formats/file';
import { checkAligned, findingsSheet, type QuotedFinding, quoteFindings } from '../../jobs/check-translation';
import { GLOSSARY_FORMATS, writeTable } from '../../jobs/files';
import { type AlignedFiles, alignFiles, type AnalysisOptions, withAnalysisOptions } from '../analysis-options';
import { runJob } from '../job';
import { withCommonOptions } from '../options';
import { formatJson, formatTable, warn } from '../print';
import { chooseFormat, writeExport, writeResult } from '../write-files';

/** The exit status when there are findings. A refusal has 1, so that a script can tell the two apart. */
const FINDINGS_STATUS = 2;

const REPORT_FORMATS = GLOSSARY_FORMATS.filter(({ id }) => id === 'xlsx' || id === 'csv');

/** Spans count in the texts as they were read, where two folders' documents are not yet in paired order. */
function toJson(findings: readonly Finding[], quoted: readonly QuotedFinding[], { bitext, original }: AlignedFiles) {
  const move = mapSides(bitext, (text, side) => spanMover(documentsOf(text), documentsOf(original[side])));
  const place = (span: Span, side: keyof typeof move) => [move[side](span).from, move[side](span).to];
  const places = (spans: Sides<Span | null>) => mapSides(spans, (span, side) => span && place(span, side));
  return findings.map((finding, k) => ({
    kind: finding.kind,
    ...places(finding),
    term: finding.term ?? null,
    message: quoted[k].explanation,
    marks: mapSides(finding.marks, (spans, side) => spans.map((span) => place(span, side))),
    expected: finding.expected,
    other: finding.other && places(finding.other),
  }));
}

function toTable(findings: readonly QuotedFinding[], { pairCount, termCount }: CheckResult): string {
  const lines = findings.flatMap(({ kind, explanation, source, target, document }) => [
    [`${document ? `${document}: ` : ''}${KIND_NAMES[kind]}. ${explanation}`],
    ...[source, target].flatMap((passage) => (passage ? [[`  ${passage.text}`]] : [])),
    [],
  ]);
  const found = findings.length > 0 ? counted(findings.length, 'finding') : 'No findings';
  return formatTable([
    ...lines,
    [`${found} in ${counted(pairCount, 'pair')}, with ${counted(termCount, 'glossary term')}.`],
  ]);
}

async function check(source: string, target: string | undefined, options: AnalysisOptions): Promise<void> {
  const { out, glossary } = options;
  const format = chooseFormat(REPORT_FORMATS, options);
  const aligned = await runJob(options, (context) =>
    alignFiles([source, target], 'default', { ...options, withUnfinished: true }, context),
  );
  const { bitext, entries, original } = aligned;
  const result = await checkAligned(aligned, { entries, isExact: original.givenPairs !== undefined });
  warn(aligned.warnings);
  if (glossary !== undefined && result.termCount === 0)
    warn([`${original.source.name} has none of the terms of ${glossary}.`]);

  const quoted = quoteFindings(bitext, result.findings);
  if (format === 'json') await writeResult(formatJson({ findings: toJson(result.findings, quoted, aligned) }), out);
  else if (format === 'xlsx' || format === 'csv')
    await writeExport(await writeTable([findingsSheet(quoted)], format), out);
  else await writeResult(toTable(quoted, result), out);
  if (quoted.length > 0) process.exitCode = FINDINGS_STATUS;
}

export const checkCommand = (): Command =>
  withCommonOptions(
    withAnalysisOptions(
      new Command('check').description('find what is wrong in a translation; exits with 2 if anything is'),
    ),
  ).action(check);
