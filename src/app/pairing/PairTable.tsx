import { type KeyboardEvent, useMemo, useState } from 'react';
import { resolveDecisions } from '../../engine/documents/decisions';
import { inDocument } from '../../engine/documents/project-documents';
import type { ProposedPair } from '../../engine/documents/proposal';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { useProject } from '../project/project';
import { Button } from '../ui/Button';
import { Select } from '../ui/Select';
import { VirtualList } from '../ui/VirtualList';
import { formatCount, formatNumber } from '../ui/format';
import { Empty } from '../ui/states';
import { isComposing, latinKey } from '../ui/use-keys';
import { MendDialog } from './MendDialog';
import { PairDetail } from './PairDetail';
import { PairLine } from './PairLine';
import { decidePair } from './decide';
import { isInUse, listDocuments, mentions, type PairRow, pairRows } from './pair-rows';

const FILTERS = [
  { value: 'all', label: 'All', keeps: () => true },
  { value: 'doubtful', label: 'To check', keeps: ({ status }: PairRow) => status === 'doubtful' },
  { value: 'paired', label: 'Paired', keeps: isInUse },
  {
    value: 'alone',
    label: 'Without a counterpart',
    keeps: ({ source, target }: PairRow) => source === null || target === null,
  },
];

const ROW_HEIGHT = 52;
const PAGE_ROWS = 6;

function summary(rows: readonly PairRow[]): string {
  const [, doubtful, paired, alone] = FILTERS.map(({ keeps }) => rows.filter(keeps).length);
  const parts = [
    doubtful && `${formatNumber(doubtful)} to check`,
    alone && `${formatNumber(alone)} without a counterpart`,
  ];
  return [formatCount(paired, 'pair'), ...parts.filter(Boolean)].join(' · ');
}

interface PairTableProps {
  /** The id of the project's document that these two folders are. */
  readonly folderId: string;
  readonly texts: Sides<InputText>;
  readonly proposals: readonly ProposedPair[];
}

export function PairTable({ folderId, texts, proposals }: PairTableProps) {
  const decisions = useProject((project) => project.pairing.documentPairs);
  const documents = useMemo(() => mapSides(texts, listDocuments), [texts]);
  const decided = useMemo(() => resolveDecisions(texts, inDocument(decisions, folderId)), [texts, decisions, folderId]);
  const rows = useMemo(
    () =>
      pairRows(
        mapSides(documents, ({ length }) => length),
        proposals,
        decided,
      ),
    [documents, proposals, decided],
  );

  const [filter, setFilter] = useState('all');
  const [query, setQuery] = useState('');
  const [wanted, setWanted] = useState(0);
  const [isMending, setMending] = useState(false);
  const shown = useMemo(() => {
    const isSought = (row: PairRow) =>
      SIDES.some((side) => row[side] !== null && mentions(documents[side][row[side]], query));
    return rows.filter((row) => FILTERS.find(({ value }) => value === filter)?.keeps(row) && isSought(row));
  }, [rows, documents, filter, query]);
  const index = Math.max(0, Math.min(wanted, shown.length - 1));
  const row = shown.at(index);
  const names = row && mapSides(row, (place, side) => (place === null ? null : documents[side][place].name));
  const isPair = Boolean(names?.source && names.target);

  function confirm(): void {
    if (!names?.source || !names.target) return;
    decidePair(
      { document: folderId, source: names.source, target: names.target },
      `Confirm the pair of ${names.source}`,
    );
    if (filter !== 'doubtful') setWanted(index + 1);
  }
  function breakPair(): void {
    if (names?.source && names.target)
      decidePair({ document: folderId, source: names.source, target: null }, `Break the pair of ${names.source}`);
  }
  const step = (by: number) => () => setWanted(index + by);
  const keys: Record<string, (() => void) | undefined> = {
    ...{
      ArrowDown: step(1),
      j: step(1),
      ArrowUp: step(-1),
      k: step(-1),
      PageDown: step(PAGE_ROWS),
      PageUp: step(-PAGE_ROWS),
    },
    ...{ Home: step(-index), End: step(shown.length), Enter: confirm, x: breakPair, e: () => setMending(true) },
  };
  function onKeyDown(event: KeyboardEvent): void {
    const action = keys[latinKey(event)];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    action();
  }

  return (
    <div className="pane">
      <div className="toolbar">
        <strong className="grow" role="status">
          {summary(rows)}
        </strong>
        <input
          type="search"
          aria-label="Find a document"
          placeholder="Find a title or file name"
          value={query}
          onChange={({ target }) => (setQuery(target.value), setWanted(0))}
        />
        <Select label="Show" value={filter} options={FILTERS} onChange={(value) => (setFilter(value), setWanted(0))} />
      </div>
      {row ? (
        <>
          <div className="pair-line pair-heading eyebrow" aria-hidden>
            <span>Source</span>
            <span>Translation</span>
            <span>Confidence</span>
          </div>
          <VirtualList
            className="pair-list"
            role="listbox"
            label="Pairs of documents"
            aria-activedescendant={`pair-${index}`}
            count={shown.length}
            rowHeight={ROW_HEIGHT}
            activeIndex={index}
            onKeyDown={onKeyDown}
          >
            {(k) => (
              <div
                id={`pair-${k}`}
                className="pair-line"
                role="option"
                aria-selected={k === index}
                aria-posinset={k + 1}
                aria-setsize={shown.length}
                onClick={() => setWanted(k)}
              >
                <PairLine row={shown[k]} documents={documents} />
              </div>
            )}
          </VirtualList>
          <PairDetail row={row} texts={texts} documents={documents}>
            <Button disabled={!isPair || row.status === 'confirmed'} aria-keyshortcuts="Enter" onClick={confirm}>
              Confirm <kbd aria-hidden>⏎</kbd>
            </Button>
            <Button disabled={!isPair} aria-keyshortcuts="x" onClick={breakPair}>
              Break <kbd aria-hidden>x</kbd>
            </Button>
            <Button aria-keyshortcuts="e" onClick={() => setMending(true)}>
              Pair with… <kbd aria-hidden>e</kbd>
            </Button>
          </PairDetail>
          {isMending && (
            <MendDialog
              folderId={folderId}
              row={row}
              rows={rows}
              documents={documents}
              onClose={() => setMending(false)}
            />
          )}
        </>
      ) : (
        <Empty title={filter === 'doubtful' && !query ? 'Nothing is left to check' : 'No document matches'}>
          Show all documents, or go on to find the terms.
        </Empty>
      )}
    </div>
  );
}
