import type { ReactNode } from 'react';
import type { Line } from '../../engine/concordance/line';
import type { Search } from '../../jobs/session/terms/search';
import { Answered } from '../session/Answered';
import { formatNumber } from '../ui/format';
import { GroupName } from './GroupName';
import { LineList } from './LineList';
import { type OnSelect, reportSelection } from './report-selection';
import { useLines } from './use-lines';

interface ContextLinesProps extends Pick<Search, 'feedback' | 'preferred' | 'group' | 'only'> {
  readonly term: string;
  readonly onGroup: (group?: string) => void;
  readonly onSelect?: OnSelect;
  /** One more button for each line. */
  readonly lineTool?: (line: Line) => ReactNode;
  /** Stands below the lines. */
  readonly children?: ReactNode;
}

/** A source term's occurrences beside their translations, all of them or one group. */
export function ContextLines({ term, onGroup, onSelect, lineTool, children, ...search }: ContextLinesProps) {
  const { view, onRange } = useLines({ side: 'source', query: term, matching: 'term', order: 'examples', ...search });
  return (
    <section
      className="context-lines"
      aria-label="In context"
      aria-busy={view.busy}
      data-stale={view.data?.query !== term}
      onMouseUp={(event) => reportSelection(event, onSelect)}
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
            <LineList page={page} onRange={onRange} lineTool={lineTool} />
          </>
        )}
      </Answered>
      {children}
    </section>
  );
}
