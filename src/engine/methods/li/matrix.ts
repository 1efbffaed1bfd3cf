import type { TitleMatch } from './title-match';

/** A row is a title read as words (Li's E), a column one read as characters (C). */
export interface Cell extends TitleMatch {
  readonly row: number;
  readonly column: number;
}

/** Ratios that differ only by rounding are a tie. */
const EPSILON = 1e-9;

const ratioDifference = (cell: Cell) => Math.abs(cell.wordRatio - cell.characterRatio);

const compare = (a: Cell, b: Cell) =>
  b.matchedCharacters - a.matchedCharacters || ratioDifference(a) - ratioDifference(b);

function bestBy(cells: readonly Cell[], line: 'row' | 'column'): Map<number, { cell: Cell; isTied: boolean }> {
  const best = new Map<number, { cell: Cell; isTied: boolean }>();
  for (const cell of cells) {
    const leader = best.get(cell[line]);
    const order = leader ? compare(cell, leader.cell) : -1;
    if (order < -EPSILON) best.set(cell[line], { cell, isTied: false });
    else if (leader && order <= EPSILON) leader.isTied = true;
  }
  return best;
}

/**
 * The cells that lead both their row and their column: by matched characters, then by the smaller difference of the
 * ratios (Li, equation 16). The thesis leaves a complete tie open; here it is marked.
 */
export function chooseCounterparts(cells: readonly Cell[]): { cell: Cell; isTied: boolean }[] {
  const columns = bestBy(cells, 'column');
  return [...bestBy(cells, 'row').values()].flatMap(({ cell, isTied }) => {
    const column = columns.get(cell.column);
    return column?.cell === cell ? [{ cell, isTied: isTied || column.isTied }] : [];
  });
}
