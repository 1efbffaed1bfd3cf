/** Tables that the page, the terminal, the printable report and the spreadsheets all draw from. */

/** `source` and `target` are the user's text in that language. `points` is a difference between two shares. */
export type ColumnKind = 'text' | 'source' | 'target' | 'count' | 'fraction' | 'percent' | 'points' | 'seconds' | 'p';

export interface Column {
  readonly label: string;
  readonly kind: ColumnKind;
}

/** A pair is a part and its whole. */
export type TableCell = string | number | readonly [number, number] | null;

export interface Table {
  readonly title: string;
  /** How to read it. */
  readonly note?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly TableCell[])[];
}

export const column = (label: string, kind: ColumnKind = 'text'): Column => ({ label, kind });

export const isNumeric = ({ kind }: Column): boolean => !['text', 'source', 'target'].includes(kind);

export const formatShare = (share: number, digits = 0): string => `${(share * 100).toFixed(digits)}%`;

export function formatPoints(difference: number): string {
  const points = Math.round(Math.abs(difference) * 100);
  return points === 0 ? '0' : `${difference < 0 ? '−' : '+'}${points}`;
}

export function formatCell(cell: TableCell, { kind }: Column): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return cell;
  if (typeof cell !== 'number') return cell.map((part) => Number(part.toFixed(1))).join('/');
  if (kind === 'percent') return formatShare(cell);
  if (kind === 'points') return formatPoints(cell);
  if (kind === 'seconds') return `${cell.toFixed(1)} s`;
  if (kind === 'p') return cell < 0.001 ? '< 0.001' : cell.toFixed(3);
  return String(cell);
}

/** The heading and the rows, as they are read. */
export const formatRows = ({ columns, rows }: Table): string[][] => [
  columns.map(({ label }) => label),
  ...rows.map((row) => row.map((cell, k) => formatCell(cell, columns[k]))),
];
