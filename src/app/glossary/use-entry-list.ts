import { useDeferredValue, useMemo, useState } from 'react';
import type { Entry } from '../../engine/glossary/entry';
import { ENTRY_KINDS, filterEntries, sortEntries, type EntryColumn, type EntryKind } from '../../engine/glossary/table';
import { setParams, useChoiceParam, useParam } from '../frame/route';
import { useLanguage } from '../project/project';
import { useEntries } from './store';
import { useTermCounts } from './use-counts';

const KINDS = Object.keys(ENTRY_KINDS) as EntryKind[];
const SORTS = ['added', 'term', 'translation', 'count', 'definition', 'note', 'origin'] as const;

/** Undefined if an entry has no rank. */
function placeByRank(entries: readonly Entry[], rankOf: ReadonlyMap<string, number>): Entry[] | undefined {
  const placed = new Array<Entry>(entries.length);
  for (const entry of entries) {
    const rank = rankOf.get(entry.id);
    if (rank === undefined) return undefined;
    placed[rank] = entry;
  }
  return placed;
}

/** The entries in an order that holds while they are edited, so that a row does not jump from under the cursor. */
function useSorted(entries: readonly Entry[], sort: (entries: readonly Entry[]) => readonly Entry[]) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- sorted again only when entries come or go
  const sorted = useMemo(() => sort(entries), [sort, entries.length]);
  const rankOf = useMemo(() => new Map(sorted.map(({ id }, rank) => [id, rank])), [sorted]);
  return useMemo(() => placeByRank(entries, rankOf) ?? sort(entries), [entries, rankOf, sort]);
}

/** The glossary as the table shows it. The filters, the order and the open entry stand in the address. */
export function useEntryList() {
  const entries = useEntries();
  const counts = useTermCounts(entries);
  const countOf = useMemo(
    () => counts && (({ source }: Entry) => source.reduce((sum, { text }) => sum + (counts.get(text) ?? 0), 0)),
    [counts],
  );
  const typed = useParam('q') ?? '';
  const query = useDeferredValue(typed);
  const [kind, origin] = [useChoiceParam('kind', KINDS), useParam('from')];
  const [column, isReversed] = [useChoiceParam('sort', SORTS), useParam('reversed') !== undefined];
  const language = useLanguage(column === 'translation' ? 'target' : 'source');
  const sortCounts = column === 'count' ? countOf : undefined;
  const sort = useMemo(
    () => (all: readonly Entry[]) =>
      column === 'added' ? all : sortEntries(all, column, { isReversed, language, countOf: sortCounts }),
    [column, isReversed, language, sortCounts],
  );
  const sorted = useSorted(entries, sort);
  const shown = useMemo(
    () => filterEntries(sorted, { query, kind, origin }, countOf),
    [sorted, query, kind, origin, countOf],
  );

  const openId = useParam('entry');
  const open = useMemo(() => entries.find(({ id }) => id === openId), [entries, openId]);
  const selected = open ? shown.indexOf(open) : -1;
  const [ticks, setTicks] = useState<{ ids: ReadonlySet<string>; last: number }>({ ids: new Set(), last: 0 });
  // Only what is shown counts, so that a bulk change never reaches rows that a filter hides.
  const ticked = useMemo(() => (ticks.ids.size ? shown.filter(({ id }) => ticks.ids.has(id)) : []), [shown, ticks]);

  return {
    entries,
    shown,
    /** False while `shown` has not caught up with the search field. */
    isSearched: query === typed,
    counts,
    countOf,
    filter: { kind, origin },
    sort: { column, isReversed },
    /** Up, then down, then in the order of adding again. */
    sortBy(name: EntryColumn) {
      const isAgain = name === column;
      setParams(
        { sort: isAgain && isReversed ? null : name, reversed: isAgain && !isReversed ? 1 : null },
        { replace: true },
      );
    },
    open,
    selected,
    select: (entry: Entry | undefined) => setParams({ entry: entry?.id }, { replace: true }),
    ticked,
    isTicked: ({ id }: Entry) => ticks.ids.has(id),
    /** `isRange` reaches back to the row that was ticked last. */
    tick(index: number, isRange: boolean) {
      const from = isRange ? ticks.last : index;
      const ids = new Set(ticks.ids);
      const change = ids.has(shown[index].id) ? 'delete' : 'add';
      for (const { id } of shown.slice(Math.min(from, index), Math.max(from, index) + 1)) ids[change](id);
      setTicks({ ids, last: index });
    },
    tickAll: (isTicked: boolean) => setTicks({ ids: new Set(isTicked ? shown.map(({ id }) => id) : []), last: 0 }),
  };
}

export type EntryList = ReturnType<typeof useEntryList>;
