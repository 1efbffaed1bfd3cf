import { type KeyboardEvent, useDeferredValue, useMemo, useRef, useState } from 'react';
import { type Place, placeOf, rowAt, rowCount } from '../../../engine/corrections/pair-table';
import { type Side, SIDES } from '../../../engine/model/sides';
import { lowerBound } from '../../../engine/stats/sorted';
import type { PairListing } from '../../../jobs/session/alignment-views';
import { setParams, useChoiceParam, useParam } from '../../frame/route';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { Select } from '../../ui/Select';
import { VirtualList } from '../../ui/VirtualList';
import { formatNumber } from '../../ui/format';
import { Empty } from '../../ui/states';
import { isComposing, useKeys } from '../../ui/use-keys';
import { useWhenReady } from '../../ui/use-when-ready';
import { moveTo, usePlace } from '../params';
import { CorrectionBar } from './CorrectionBar';
import { PairRow, passageText } from './PairRow';
import { useEditedRows, useRowSearch } from './memory';
import { FILTER_NAMES, type FilterName, filterRows, PAIR_FILTERS } from './pair-filters';
import './pairs.css';

/** The matching rows, and the open one with its neighbours: a pair cannot be judged or merged without them. */
function withSurroundings(matching: Uint32Array, open: number, count: number): Uint32Array {
  if (open < 0 || matching.length === count) return matching;
  const around = [open - 1, open, open + 1].filter((row) => row >= 0 && row < count);
  const [before, after] = [lowerBound(matching, open - 1), lowerBound(matching, open + 2)];
  return Uint32Array.from([...matching.subarray(0, before), ...around, ...matching.subarray(after)]);
}

const search = (find: string) => setParams({ find, side: undefined, at: undefined }, { replace: true });

const showAll = () => setParams({ pairs: undefined, find: undefined }, { replace: true });

const chooseFilter = (pairs: FilterName) =>
  setParams(pairs === 'all' ? { pairs: undefined } : { pairs, side: undefined, at: undefined }, { replace: true });

function Pairs({ listing }: { readonly listing: PairListing }) {
  const { table } = listing;
  const filter = useChoiceParam('pairs', FILTER_NAMES);
  const query = useParam('find') ?? '';
  const edited = useEditedRows(listing);
  const searched = useDeferredValue(query);
  const isFound = useRowSearch(listing, edited, searched);
  const searchField = useRef<HTMLInputElement>(null);
  const rowsByFilter = useMemo(() => filterRows(table, edited, isFound), [table, edited, isFound]);
  const matching = rowsByFilter[filter];
  const place = usePlace();
  const open = place ? rowAt(table, place) : -1;
  const rows = useMemo(() => withSurroundings(matching, open, rowCount(table)), [matching, open, table]);
  const [picks, setPicks] = useState<readonly Place[]>([]);

  const isIn = (row: number, side: Side) => (pick: Place) =>
    pick.side === side && pick.at >= table[side].from[row] && pick.at < table[side].to[row];
  function togglePick(row: number, side: Side) {
    const others = picks.filter((pick) => !isIn(row, side)(pick));
    if (others.length < picks.length) setPicks(others);
    else if (table[side].from[row] >= 0) setPicks([...picks, placeOf(table, row, side)]);
  }
  function openMatch(index: number) {
    if (index in matching) moveTo(placeOf(table, matching[index]));
  }
  const next = () => openMatch(lowerBound(matching, open + 1));
  const previous = () => openMatch(lowerBound(matching, open) - 1);
  useKeys({
    j: next,
    ArrowDown: next,
    k: previous,
    ArrowUp: previous,
    Home: () => openMatch(0),
    End: () => openMatch(matching.length - 1),
    1: () => togglePick(open, 'source'),
    2: () => togglePick(open, 'target'),
    Escape: () => setPicks([]),
    '/': () => searchField.current?.select(),
  });
  // Enter may come before the list has caught up with what was typed.
  const openFirstMatch = useWhenReady(searched === query, () => openMatch(0));
  function leaveSearch(event: KeyboardEvent<HTMLInputElement>) {
    if (isComposing(event.nativeEvent) || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    event.currentTarget.blur();
    openFirstMatch();
  }

  const options = FILTER_NAMES.map((value) => ({
    value,
    label: `${PAIR_FILTERS[value].label} (${formatNumber(rowsByFilter[value].length)})`,
  }));
  return (
    <>
      <div className="toolbar pair-toolbar">
        <Select label="Pairs" hideLabel value={filter} options={options} onChange={chooseFilter} />
        <input
          ref={searchField}
          type="search"
          className="pair-search"
          aria-label="Search the pairs"
          placeholder="Search"
          dir="auto"
          spellCheck={false}
          value={query}
          onChange={({ target }) => search(target.value)}
          onKeyDown={leaveSearch}
        />
        <CorrectionBar
          listing={listing}
          edit={edited.get(open)}
          row={open}
          picks={picks}
          onLinked={() => setPicks([])}
        />
      </div>
      {rows.length === 0 ? (
        <Empty title="Nothing here" actions={<Button onClick={showAll}>Show all pairs</Button>}>
          {query ? 'No pair here has these words.' : PAIR_FILTERS[filter].whenEmpty}
        </Empty>
      ) : (
        <VirtualList
          key={`${filter} ${query}`}
          role="list"
          label="Pairs. Arrows move; 1 and 2 tick a passage for linking."
          count={rows.length}
          rowHeight={60}
          lookAhead={60}
          activeIndex={open < 0 ? undefined : lowerBound(rows, open)}
        >
          {(index) => {
            const row = rows[index];
            return (
              <PairRow
                listing={listing}
                row={row}
                isOpen={row === open}
                edit={edited.get(row)}
                isContext={row !== open && matching[lowerBound(matching, row)] !== row}
                isPicked={(side) => picks.some(isIn(row, side))}
                onPick={(side) => togglePick(row, side)}
                onOpen={() => moveTo(placeOf(table, row))}
              />
            );
          }}
        </VirtualList>
      )}
      <p className="visually-hidden" aria-live="polite">
        {open >= 0 && SIDES.map((side) => passageText(listing, open, side)).join(' — ')}
      </p>
    </>
  );
}

/** Every passage of both texts, beside its counterpart if it has one. */
export function PairList() {
  const view = useView((views) => views.alignment.pairListing(), []);
  return (
    <section className="pane pair-list" aria-label="Sentence pairs">
      <Answered view={view}>{(listing) => <Pairs listing={listing} />}</Answered>
    </section>
  );
}
