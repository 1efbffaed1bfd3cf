import { Command } from 'commander';
import { finishedSittings } from '../../engine/evaluation/judging';
import { mergeAnswers } from '../../engine/evaluation/merge';
import type { Study } from '../../engine/evaluation/study';
import { reportStudy } from '../../engine/evaluation/study-report';
import { describeDesign, describeResult, reportCaveats } from '../../engine/evaluation/study-summary';
import { studyTables } from '../../engine/evaluation/study-tables';
import { Refusal } from '../../engine/model/refusal';
import { readStudyFileAs } from '../../jobs/evaluation/study-files';
import { REPORT_FORMATS, writeStudyReport } from '../../jobs/evaluation/write-report';
import type { CommonOptions } from '../options';
import { formatJson, formatReport, warn } from '../print';
import { loadFile } from '../read-files';
import { chooseFormat, writeExport, writeResult } from '../write-files';

async function readWithAnswers(studyPath: string, answerPaths: readonly string[]): Promise<Study> {
  let study = readStudyFileAs('study', await loadFile(studyPath));
  for (const path of answerPaths) {
    const merged = mergeAnswers(study, readStudyFileAs('answers', await loadFile(path)), path);
    if (merged.warning) warn([merged.warning]);
    study = merged.study;
  }
  return study;
}

async function printReport(studyPath: string, answerPaths: string[], options: CommonOptions): Promise<void> {
  const format = chooseFormat(REPORT_FORMATS, options);
  const study = await readWithAnswers(studyPath, answerPaths);
  if (finishedSittings(study).length === 0)
    throw new Refusal(`${studyPath} has no finished sitting: name the answers files after it.`, 'empty');
  const report = reportStudy(study);
  warn(reportCaveats(report));
  if (format === 'json') return writeResult(formatJson(report), options.out);
  if (format !== 'table') return writeExport(await writeStudyReport(report, format), options.out);
  const opening = [report.name, describeResult(report), describeDesign(report)];
  await writeResult(formatReport(opening, studyTables(report)), options.out);
}

export const studyCommand = (): Command =>
  new Command('study')
    .description('report on a SET A versus SET B study')
    .argument('<study>', 'a study file, exported from the workbench')
    .argument('[answers...]', 'the answers files that evaluators sent back')
    .option('--out <file>', 'write to a file: .html, .xlsx, .csv, .json or .txt')
    .option('--json', 'print JSON')
    .action(printReport);
