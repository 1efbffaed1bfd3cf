/** What the user changed in the pairs as a memory: their text, and which are left out. */
import { useCallback, useMemo } from 'react';
import { pairIn, rowCount } from '../../../engine/corrections/pair-table';
import { editFinder, type Unit, type UnitEdit, withEdit } from '../../../engine/memory/units';
import { fold } from '../../../engine/model/characters';
import { mapSides } from '../../../engine/model/sides';
import { sliceSpan } from '../../../engine/model/span';
import { tidyPhrase } from '../../../engine/text/find-phrase';
import { unwrap } from '../../../engine/text/written';
import type { PairListing } from '../../../jobs/session/alignment-views';
import { editSection } from '../../project/history';
import { useProject } from '../../project/project';

export const useMemoryEdits = (): readonly UnitEdit[] => useProject((project) => project.alignment.memoryEdits);

export const editUnit = (unit: Unit, change: Omit<UnitEdit, 'unit'>, label: string): void =>
  editSection('alignment', ({ memoryEdits }) => ({ memoryEdits: withEdit(memoryEdits, unit, change) }), label);

/** A row's text as the documents have it, which is how an edit names it. */
export const unitIn = ({ table, texts }: PairListing, row: number): Unit =>
  mapSides(pairIn(table, row), (span, side) => span && unwrap(sliceSpan(texts[side].content, span)));

/** The user's edits, by row. */
export function useEditedRows(listing: PairListing): ReadonlyMap<number, UnitEdit> {
  const edits = useMemoryEdits();
  return useMemo(() => {
    const [editOf, edited] = [editFinder(edits), new Map<number, UnitEdit>()];
    for (let row = 0; row < rowCount(listing.table) && edits.length > 0; row++) {
      const edit = editOf(unitIn(listing, row));
      if (edit) edited.set(row, edit);
    }
    return edited;
  }, [listing, edits]);
}

/** Tells which rows have a phrase on either side, in any case or width. The texts are folded at the first search. */
export function useRowSearch(
  listing: PairListing,
  edited: ReadonlyMap<number, UnitEdit>,
  query: string,
): (row: number) => boolean {
  const phrase = fold(tidyPhrase(query));
  const isSearching = phrase !== '';
  const folded = useMemo(
    () =>
      Array.from({ length: isSearching ? rowCount(listing.table) : 0 }, (_, row) => {
        const { source, target } = edited.get(row)?.text ?? unitIn(listing, row);
        return fold(`${source ?? ''}\n${target ?? ''}`);
      }),
    [listing, edited, isSearching],
  );
  return useCallback((row) => phrase === '' || folded[row].includes(phrase), [folded, phrase]);
}
