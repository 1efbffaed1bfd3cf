import { CHART_CAPTION } from '../../engine/evaluation/study-chart';
import type { StudyReport } from '../../engine/evaluation/study-report';
import { describeDesign, describeResult, reportCaveats } from '../../engine/evaluation/study-summary';
import { studyTables } from '../../engine/evaluation/study-tables';
import { type Column, formatCell, isNumeric, type Table } from '../../engine/evaluation/table';
import { element, TOOL, type Xml } from '../../formats/writers/xml';
import { drawChart } from './report-chart';

/** It is escaped like any text, so it does without quotes and child selectors. */
const STYLE = `
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; color: #1f2128; background: #fff; font: 10.5pt/1.5 system-ui, sans-serif; }
h1 { font-size: 1.6em; overflow-wrap: anywhere; }
h2 { margin: 1.8em 0 0.3em; font-size: 1.1em; break-after: avoid; }
table { width: 100%; border-block: 1.5px solid; border-collapse: collapse; }
th, td { padding: 0.25em 0.6em; text-align: start; vertical-align: top; }
th { border-bottom: 1px solid; vertical-align: bottom; }
td[dir] { overflow-wrap: anywhere; min-width: 6em; }
tr, figure { break-inside: avoid; }
figure { margin: 1.5em 0; }
svg text { font-size: 12px; }
svg line { stroke: #ddd; }
svg path { fill: none; stroke: #1f2128; }
.number { text-align: end; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.note, figcaption { color: #555; font-size: 0.9em; }
.caveat { padding-left: 0.8em; border-left: 3px solid #b57b00; }
@page { margin: 18mm; }
@media print { body { margin: 0; padding: 0; } }
`;

const METHOD =
  'An answer is right if it matches a reference but for case, width and spacing, or was judged right without sight ' +
  'of its evaluator or set. Near misses do not count as right. The design follows Fung and McKeown, “A Technical Word ' +
  'and Term Translation Aid using Noisy Parallel Corpora across Language Groups”, section 12.';

/** HTML would take an empty `<td/>` for an open tag. */
const NOTHING = ' ';

function drawTable({ title, note, columns, rows }: Table, report: StudyReport): Xml {
  const alignment = (column: Column): Record<string, string> => (isNumeric(column) ? { class: 'number' } : {});
  const attributes = (column: Column) =>
    column.kind === 'source' || column.kind === 'target'
      ? { lang: report[`${column.kind}Language`], dir: 'auto' }
      : alignment(column);
  const headings = columns.map((column) => element('th', { scope: 'col', ...alignment(column) }, column.label));
  const body = rows.map((row) =>
    columns.map((column, k) => element('td', attributes(column), formatCell(row[k], column) || NOTHING)),
  );
  const section = (name: string, lines: Xml[][]) =>
    element(
      name,
      {},
      lines.map((cells) => element('tr', {}, cells)),
    );
  return element('section', {}, [
    element('h2', {}, title),
    element('table', {}, [section('thead', [headings]), section('tbody', body)]),
    note === undefined ? undefined : element('p', { class: 'note' }, note),
  ]);
}

/** One printable page that needs no other file and runs no script. */
export function writeReportPage(report: StudyReport): string {
  const title = report.name.trim() || 'Study';
  const [first, ...others] = studyTables(report).map((table) => drawTable(table, report));
  const head = element('head', {}, [
    element('meta', { charset: 'utf-8' }, ''),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }, ''),
    element('title', {}, title),
    element('style', {}, STYLE),
  ]);
  const main = element('main', {}, [
    element('h1', { dir: 'auto' }, title),
    element('p', {}, describeResult(report)),
    element('p', {}, describeDesign(report)),
    ...reportCaveats(report).map((caveat) => element('p', { class: 'caveat' }, caveat)),
    first,
    element('figure', {}, [drawChart(report), element('figcaption', {}, CHART_CAPTION)]),
    ...others,
    element('p', { class: 'note' }, `${METHOD} Made with ${TOOL.name} ${TOOL.version}.`),
  ]);
  return `<!doctype html>\n${element('html', { lang: 'en' }, [head, element('body', {}, [main])]).lines.join('\n')}\n`;
}
