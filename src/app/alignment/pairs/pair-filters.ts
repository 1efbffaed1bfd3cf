import type { PairTable } from '../../../engine/corrections/pair-table';

/** Pairs with a lower confidence are worth a look. */
export const DOUBTFUL_BELOW = 0.8;

type EditedRows = ReadonlyMap<number, unknown>;

interface PairFilter {
  readonly label: string;
  readonly matches: (table: PairTable, row: number, edited: EditedRows) => boolean;
  /** Shown when no row matches. */
  readonly whenEmpty: string;
}

const isPaired = ({ source, target }: PairTable, row: number) => source.from[row] >= 0 && target.from[row] >= 0;

export const PAIR_FILTERS = {
  all: { label: 'All', matches: () => true, whenEmpty: 'The texts have no words.' },
  doubtful: {
    label: 'Doubtful',
    matches: (table, row) => isPaired(table, row) && table.confidence[row] < DOUBTFUL_BELOW,
    whenEmpty: 'No pair is in doubt.',
  },
  untranslated: {
    label: 'Untranslated',
    matches: (table, row) => !isPaired(table, row),
    whenEmpty: 'Every passage has a counterpart.',
  },
  pinned: {
    label: 'Pinned',
    matches: (table, row) => table.isPinned[row] === 1,
    whenEmpty: 'Pairs that you pin or correct are listed here.',
  },
  edited: {
    label: 'Edited or left out',
    matches: (_, row, edited) => edited.has(row),
    whenEmpty: 'Pairs that you edit, or leave out of the memory, are listed here.',
  },
} satisfies Record<string, PairFilter>;

export type FilterName = keyof typeof PAIR_FILTERS;

export const FILTER_NAMES = Object.keys(PAIR_FILTERS) as FilterName[];

/** A plain loop, as a typed array's own `filter` would hold up the page on a book's rows. */
function rowsWhere(count: number, passes: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(count);
  let length = 0;
  for (let row = 0; row < count; row++) if (passes(row)) rows[length++] = row;
  return rows.subarray(0, length);
}

/** By filter: the rows that it and the search let through, ascending. */
export function filterRows(
  table: PairTable,
  edited: EditedRows,
  isFound: (row: number) => boolean,
): Record<FilterName, Uint32Array> {
  const found = rowsWhere(table.confidence.length, isFound);
  const entries = FILTER_NAMES.map((name) => {
    const { matches }: PairFilter = PAIR_FILTERS[name];
    const passing = rowsWhere(found.length, (k) => matches(table, found[k], edited));
    for (let k = 0; k < passing.length; k++) passing[k] = found[passing[k]];
    return [name, passing];
  });
  return Object.fromEntries(entries);
}
