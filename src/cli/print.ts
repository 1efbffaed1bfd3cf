import { formatRows, type Table } from '../engine/evaluation/table';
import { dictionaryCredit } from '../engine/lexicon/dictionary';
import { isWideCode } from '../engine/model/characters';
import type { Sides } from '../engine/model/sides';

/** Control characters in a user's text must not reach the terminal as commands. */
const printable = (text: string) => text.replace(/\p{Cc}+/gu, ' ');

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`termwarp: warning: ${printable(warning)}`);
}

export function creditDictionary(languages: Sides<string>): void {
  console.error(`termwarp: dictionary: ${dictionaryCredit(languages)}`);
}

function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text) if (!/\p{M}/u.test(character)) columns += isWideCode(character.charCodeAt(0)) ? 2 : 1;
  return columns;
}

/** A few long cells should not push every row's next column off the screen. */
const MAX_COLUMN_WIDTH = 40;

/** Rows as lined-up columns, the first row being the header. */
export function formatTable(rows: readonly (readonly (string | number)[])[], maxWidth = MAX_COLUMN_WIDTH): string {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell))));
  const widths = cells[0].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(maxWidth, columnsOf(row[column] ?? ''))), 0),
  );
  const pad = (cell: string, column: number) => cell + ' '.repeat(Math.max(0, widths[column] - columnsOf(cell)));
  return cells.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

export const formatJson = (value: unknown): string => `${JSON.stringify(value)}\n`;

/** Four significant digits are more than any score here deserves. */
export const rounded = (score: number): number => Number(score.toPrecision(4));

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
