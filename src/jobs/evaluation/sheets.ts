import type { Column, ColumnKind, Table, TableCell } from '../../engine/evaluation/table';
import type { Cell, Sheet } from '../files';

const UNITS: Partial<Record<ColumnKind, string>> = { percent: ' (%)', points: ' (points)', seconds: ' (s)' };

/** A fraction takes two columns, since a spreadsheet would read 3/12 as a date. */
const headings = ({ label, kind }: Column) =>
  kind === 'fraction' ? [label, `${label}, out of`] : [label + (UNITS[kind] ?? '')];

function cells(cell: TableCell, { kind }: Column): Cell[] {
  if (cell === null || typeof cell === 'string') return [cell];
  if (typeof cell !== 'number') return cell.map((part) => Number(part.toFixed(2)));
  if (kind === 'percent' || kind === 'points') return [Number((100 * cell).toFixed(1))];
  return [kind === 'p' ? Number(cell.toPrecision(3)) : Number(cell.toFixed(3))];
}

/** Figures stay numbers, with their units in the headings. */
export const toSheet = ({ title, columns, rows }: Table): Sheet => ({
  name: title,
  rows: [columns.flatMap(headings), ...rows.map((row) => row.flatMap((cell, k) => cells(cell, columns[k])))],
});
