import { type KeyboardEvent, useState } from 'react';
import { otherSide, type Side, type Sides } from '../../engine/model/sides';
import { Dialog } from '../ui/Dialog';
import { isComposing } from '../ui/use-keys';
import { VirtualList } from '../ui/VirtualList';
import { decidePair } from './decide';
import { isInUse, type ListedDocument, mentions, type PairRow } from './pair-rows';
import { DocumentName } from './PairLine';

interface MendDialogProps {
  readonly folderId: string;
  readonly row: PairRow;
  readonly rows: readonly PairRow[];
  readonly documents: Sides<readonly ListedDocument[]>;
  readonly onClose: () => void;
}

/** Picks another counterpart for a row's document. Those that are still free come first. */
export function MendDialog({ folderId, row, rows, documents, onClose }: MendDialogProps) {
  const own: Side = row.source === null ? 'target' : 'source';
  const side = otherSide(own);
  const document = documents[own][row[own] ?? 0];
  const [query, setQuery] = useState('');
  const [index, setIndex] = useState(0);
  const holderOf = new Map(rows.filter(isInUse).map((pair) => [pair[side], documents[own][pair[own] ?? 0].name]));
  const choices = [...documents[side].keys()]
    .filter((place) => mentions(documents[side][place], query))
    .sort((a, b) => Number(holderOf.has(a)) - Number(holderOf.has(b)));

  function choose(place: number): void {
    const names = [document.name, documents[side][place].name];
    const [source, target] = own === 'source' ? names : names.reverse();
    decidePair({ document: folderId, source, target }, `Pair ${source} with ${target}`);
    onClose();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key) || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    if (choices.length === 0) return;
    if (event.key === 'Enter') choose(choices[index]);
    else setIndex(Math.max(0, Math.min(choices.length - 1, index + (event.key === 'ArrowDown' ? 1 : -1))));
  }
  const active = choices.length ? `counterpart-${index}` : undefined;

  return (
    <Dialog title={own === 'source' ? 'Choose its translation' : 'Choose its source'} onClose={onClose}>
      <DocumentName side={own} document={document} />
      <input
        role="combobox"
        aria-label="Title or file name"
        aria-expanded={choices.length > 0}
        aria-controls="counterparts"
        aria-activedescendant={active}
        placeholder="Title or file name"
        data-autofocus
        value={query}
        onChange={({ target }) => (setQuery(target.value), setIndex(0))}
        onKeyDown={onKeyDown}
      />
      <div className="pane pair-choices">
        {choices.length === 0 ? (
          <p className="muted padded">No title or file name has that in it.</p>
        ) : (
          <VirtualList
            id="counterparts"
            role="listbox"
            label="Documents"
            aria-activedescendant={active}
            count={choices.length}
            rowHeight={52}
            activeIndex={index}
            onKeyDown={onKeyDown}
          >
            {(k) => (
              <div
                id={`counterpart-${k}`}
                className="pair-line"
                role="option"
                aria-selected={k === index}
                onClick={() => choose(choices[k])}
              >
                <DocumentName side={side} document={documents[side][choices[k]]} />
                {holderOf.has(choices[k]) && (
                  <span className="muted small truncate">now with {holderOf.get(choices[k])}</span>
                )}
              </div>
            )}
          </VirtualList>
        )}
      </div>
    </Dialog>
  );
}
