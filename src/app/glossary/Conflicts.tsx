import { useMemo } from 'react';
import { headword, type Entry } from '../../engine/glossary/entry';
import { isSame, type Conflict, type Settlement } from '../../engine/glossary/import';
import { SIDES } from '../../engine/model/sides';
import { Button } from '../ui/Button';
import { VirtualList } from '../ui/VirtualList';
import { countConflicts, settleConflicts, useEntries } from './store';
import { TermsCell } from './TermsCell';

const ROW_HEIGHT = 44;
const SETTLEMENTS: Record<Settlement, string> = { mine: 'Keep mine', theirs: 'Take theirs', both: 'Keep both' };
const FOR_ALL: Partial<Record<Settlement, string>> = { mine: 'Keep all mine', theirs: 'Take all theirs' };

/** The terms, and those texts in which it differs from the other version. */
function Version({ entry, other, missing }: { entry?: Entry; other?: Entry; missing: string }) {
  if (!entry) return <em className="muted">{missing}</em>;
  const texts = (['definition', 'note'] as const).filter((part) => entry[part] && !isSame(entry[part], other?.[part]));
  return (
    <div>
      {SIDES.map((side) => (
        <span key={side}>
          {side === 'target' && <span className="muted">→ </span>}
          <TermsCell entry={entry} side={side} />
        </span>
      ))}
      {texts.map((part) => (
        <p key={part} className="muted small">
          {part === 'note' ? 'Note' : 'Definition'}: <bdi>{entry[part]}</bdi>
        </p>
      ))}
    </div>
  );
}

/** What imports say against the glossary, each beside the entry as it stands. */
export function Conflicts({ conflicts }: { readonly conflicts: readonly Conflict[] }) {
  const entries = useEntries();
  const byId = useMemo(() => new Map(entries.map((entry) => [entry.id, entry])), [entries]);
  const origins = [...new Set(conflicts.map(({ origin }) => origin))];
  return (
    <section className="pane conflicts" aria-label="Conflicts">
      <div className="conflict conflict-headings">
        <strong>Yours</strong>
        <strong className="truncate">Theirs: {origins.join(', ')}</strong>
        <span className="row">
          {conflicts.length > 1 &&
            Object.entries(FOR_ALL).map(([settlement, label]) => (
              <Button key={label} small onClick={() => settleConflicts(conflicts, settlement as Settlement, label)}>
                {label}
              </Button>
            ))}
        </span>
      </div>
      <VirtualList label={countConflicts(conflicts)} count={conflicts.length} rowHeight={ROW_HEIGHT}>
        {(index) => {
          const conflict = conflicts[index];
          const [mine, { theirs }] = [byId.get(conflict.entryId), conflict];
          const either = mine ?? theirs;
          const term = either ? headword(either) : conflict.entryId;
          const choices = Object.entries(SETTLEMENTS).filter(([name]) => name !== 'both' || (mine && theirs));
          return (
            <div className="conflict" role="group" aria-label={term}>
              <Version entry={mine} other={theirs} missing="not in your glossary" />
              <Version entry={theirs} other={mine} missing="deleted" />
              <span className="row">
                {choices.map(([settlement, label]) => (
                  <Button
                    key={label}
                    small
                    onClick={() => settleConflicts([conflict], settlement as Settlement, `${label} for ${term}`)}
                  >
                    {label}
                  </Button>
                ))}
              </span>
            </div>
          );
        }}
      </VirtualList>
    </section>
  );
}
