import type { SystemAccuracy } from '../../engine/evaluation/accuracy';
import { accuracyTables } from '../../engine/evaluation/accuracy-tables';
import type { StudyReport } from '../../engine/evaluation/study-report';
import { describeDesign, describeResult, reportCaveats } from '../../engine/evaluation/study-summary';
import { rawTables, studyTables } from '../../engine/evaluation/study-tables';
import { FILE_TYPES } from '../../formats/writers';
import { type Export, writeTable } from '../files';
import { writeReportPage } from './report-page';
import { toSheet } from './sheets';

export const SHEET_FORMATS = [
  { id: 'xlsx', label: 'Excel', ...FILE_TYPES.xlsx },
  { id: 'csv', label: 'CSV', ...FILE_TYPES.csv },
] as const;
const PAGE_FORMAT = { id: 'html', label: 'Printable page', extension: 'html', mediaType: 'text/html' } as const;
export const REPORT_FORMATS = [...SHEET_FORMATS, PAGE_FORMAT] as const;

export type SheetFormat = (typeof SHEET_FORMATS)[number]['id'];
export type ReportFormat = (typeof REPORT_FORMATS)[number]['id'];

/** Enough points of a curve to draw it again in a spreadsheet. */
const SHEET_RANKS = 50;

export async function writeStudyReport(
  report: StudyReport,
  format: ReportFormat,
  baseName = 'report',
): Promise<Export> {
  if (format === 'html') {
    const bytes = new TextEncoder().encode(writeReportPage(report));
    const file = { name: `${baseName}.html`, suffix: '.html', mediaType: PAGE_FORMAT.mediaType, bytes };
    return { files: [file], warnings: [] };
  }
  const lines = [report.name, describeResult(report), describeDesign(report), ...reportCaveats(report)];
  const about = { name: 'About', rows: lines.map((line) => [line]) };
  return writeTable([...[...studyTables(report), ...rawTables(report)].map(toSheet), about], format, baseName);
}

export const writeAccuracy = (systems: readonly SystemAccuracy[], format: SheetFormat, baseName = 'accuracy') =>
  writeTable(accuracyTables(systems, SHEET_RANKS).map(toSheet), format, baseName);
