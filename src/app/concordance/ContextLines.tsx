import type { MouseEvent, ReactNode } from 'react';
import { tidyPhrase } from '../../engine/concordance/tidy-phrase';
import { SIDES, type Side } from '../../engine/sides';
import type { Search } from '../../jobs/session/desk/search';
import { Answered } from '../session/Answered';
import { formatNumber } from '../ui/format';
import { GroupName } from './GroupName';
import { LineList } from './LineList';
import { useLines } from './use-lines';

interface ContextLinesProps extends Pick<Search, 'feedback' | 'preferred' | 'group' | 'only'> {
  readonly term: string;
  readonly onGroup: (group?: string) => void;
  /** Told of a phrase that the user has selected inside one passage. */
  readonly onSelect?: (side: Side, phrase: string) => void;
  /** Stands below the lines. */
  readonly children?: ReactNode;
}

/** A longer selection is a passage that is being copied. */
const MAX_SELECTION = 80;

function selectedPhrase(): { side: Side; phrase: string } | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount) return undefined;
  const range = selection.getRangeAt(0);
  const holder = range.commonAncestorContainer;
  const passage = (holder instanceof HTMLElement ? holder : holder.parentElement)?.closest<HTMLElement>('.passage');
  const side = SIDES.find((name) => name === passage?.dataset.side);
  const phrase = tidyPhrase(range.toString());
  return side && phrase && phrase.length <= MAX_SELECTION ? { side, phrase } : undefined;
}

/** A source term's occurrences beside their translations, all of them or one group. */
export function ContextLines({ term, onGroup, onSelect, children, ...search }: ContextLinesProps) {
  const { view, onRange } = useLines({ side: 'source', query: term, matching: 'term', order: 'examples', ...search });
  function onMouseUp({ target, button }: MouseEvent) {
    const selected = button === 0 && !(target as Element).closest('button, a') && selectedPhrase();
    if (selected) onSelect?.(selected.side, selected.phrase);
  }
  return (
    <section
      className="context-lines"
      aria-label="In context"
      data-stale={view.data?.query !== term}
      onMouseUp={onMouseUp}
    >
      <Answered view={view}>
        {(page) => (
          <>
            <div className="toolbar" role="group" aria-label="Lines to show">
              <h3 className="eyebrow">In context</h3>
              <button type="button" className="chip" aria-pressed={!page.group} onClick={() => onGroup()}>
                All <span className="muted number">{formatNumber(page.hitCount)}</span>
              </button>
              {page.groups.map((group) => (
                <button
                  type="button"
                  key={group.id}
                  className="chip"
                  aria-pressed={page.group === group.id}
                  onClick={() => onGroup(group.id)}
                >
                  <GroupName group={group} side="target" />{' '}
                  <span className="muted number">{formatNumber(group.count)}</span>
                </button>
              ))}
            </div>
            <LineList page={page} onRange={onRange} />
          </>
        )}
      </Answered>
      {children}
    </section>
  );
}
