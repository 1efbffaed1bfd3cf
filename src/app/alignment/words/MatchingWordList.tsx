import { type KeyboardEvent, useId, useState } from 'react';
import type { Sides } from '../../../engine/model/sides';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { formatNumber } from '../../ui/format';
import { Text } from '../../ui/Text';
import { VirtualList } from '../../ui/VirtualList';

interface MatchingWordListProps {
  readonly chosen: Sides<string> | null | undefined;
  readonly onChoose: (words: Sides<string>) => void;
}

const MOVES: Readonly<Record<string, number | undefined>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  End: Infinity,
  Home: -Infinity,
};

/** The primary lexicon, closest pairs first. */
export function MatchingWordList({ chosen, onChoose }: MatchingWordListProps) {
  const view = useView((views) => views.alignment.matchingWords(), []);
  const entries = view.data ?? [];
  const chosenIndex = entries.findIndex(({ source, target }) => source === chosen?.source && target === chosen.target);
  const [focused, setFocused] = useState<number>();
  const active = Math.min(focused ?? Math.max(0, chosenIndex), entries.length - 1);
  const id = useId();

  function choose(index: number) {
    setFocused(undefined);
    onChoose({ source: entries[index].source, target: entries[index].target });
  }
  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (move !== undefined) setFocused(Math.max(0, Math.min(entries.length - 1, active + move)));
    else if (event.key === 'Enter' || event.key === ' ') choose(active);
    else return;
    event.preventDefault();
  }

  function option(index: number) {
    const { source, target, occurrences, distance } = entries[index];
    return (
      <div
        id={`${id}-${index}`}
        className="alignment-match"
        role="option"
        aria-selected={index === chosenIndex}
        aria-posinset={index + 1}
        aria-setsize={entries.length}
        data-active={index === active || undefined}
        title={`${formatNumber(occurrences.source)} and ${formatNumber(occurrences.target)} occurrences`}
        onClick={() => choose(index)}
      >
        <Text side="source" className="truncate">
          {source}
        </Text>
        <Text side="target" className="truncate">
          {target}
        </Text>
        <span className="muted small number">{distance.toFixed(3)}</span>
      </div>
    );
  }

  return (
    <section className="pane grow" aria-label="Matching words">
      <div className="alignment-heading">
        <h2>Matching words {view.data && <span className="badge">{formatNumber(entries.length)}</span>}</h2>
        <p className="muted small">Primary lexicon, by DTW distance</p>
      </div>
      <Answered view={view}>
        {() =>
          entries.length === 0 ? (
            <p className="muted padded">
              No word occurs often enough to be matched by its rhythm. Longer texts have some.
            </p>
          ) : (
            <VirtualList
              role="listbox"
              label="Word pairs"
              aria-activedescendant={focused === undefined ? undefined : `${id}-${active}`}
              count={entries.length}
              rowHeight={28}
              activeIndex={active}
              onKeyDown={onKeyDown}
            >
              {option}
            </VirtualList>
          )
        }
      </Answered>
    </section>
  );
}
