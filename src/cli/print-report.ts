import { formatRows, type Table } from '../engine/evaluation/table';
import { formatTable } from './print';

/** Wide enough for the longest name of a method with its measure. */
const MAX_WIDTH = 52;

const formatLines = (lines: readonly (string | undefined)[]) =>
  lines.map((line) => (line ? formatTable([[line]]) : '')).join('');

/** Some opening lines, and then each table under its title. */
export function formatReport(opening: readonly string[], tables: readonly Table[]): string {
  const blocks = tables.map(
    (table) => formatLines([table.title, table.note]) + formatTable(formatRows(table), MAX_WIDTH),
  );
  return [formatLines(opening), ...blocks].filter(Boolean).join('\n');
}
