import { otherSide } from '../../engine/model/sides';
import type { Search } from '../../jobs/session/terms/search';
import { hrefOf, setParams } from '../frame/route';
import { Answered } from '../session/Answered';
import { formatNumber } from '../ui/format';
import { GroupName } from './GroupName';
import { LineList } from './LineList';
import { useLines, type LinePage } from './use-lines';

function Groups({ page: { groups, group: shown, hitCount, side, query } }: { readonly page: LinePage }) {
  const show = (group?: string) => setParams({ group }, { replace: true });
  return (
    <div className="hit-groups scroll" role="group" aria-label="Translations">
      <h2 className="eyebrow">{side === 'source' ? 'Translated as' : 'Translates'}</h2>
      <button type="button" className="hit-group" aria-pressed={!shown} onClick={() => show()}>
        <span>All lines</span> <span className="muted number">{formatNumber(hitCount)}</span>
      </button>
      {groups.map((group) => (
        <button
          type="button"
          key={group.id}
          className="hit-group"
          aria-pressed={shown === group.id}
          onClick={() => show(group.id)}
        >
          <GroupName group={group} side={otherSide(side)} />{' '}
          <span className="muted number">{formatNumber(group.count)}</span>
          <span className="hit-share" data-kind={group.kind} style={{ width: `${(100 * group.count) / hitCount}%` }} />
        </button>
      ))}
      {side === 'source' && <a href={hrefOf('terms', { term: query })}>Review as a term</a>}
    </div>
  );
}

export function Hits({ search }: { readonly search: Search }) {
  const { view, onRange } = useLines(search);
  return (
    <Answered view={view}>
      {(page) => (
        <div className="hits grow" aria-busy={view.busy}>
          {page.groups.length > 0 && <Groups page={page} />}
          <LineList page={page} onRange={onRange} centred />
        </div>
      )}
    </Answered>
  );
}
