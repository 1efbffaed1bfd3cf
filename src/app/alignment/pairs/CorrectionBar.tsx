import { useState } from 'react';
import type { Cuts } from '../../../engine/corrections/cuts';
import { pairIn, type Place, placeOf, rowCount } from '../../../engine/corrections/pair-table';
import type { Unit, UnitEdit } from '../../../engine/memory/units';
import { isTwoSided } from '../../../engine/model/bitext';
import { SIDES, type Sides } from '../../../engine/model/sides';
import type { PairListing } from '../../../jobs/session/alignment-views';
import { hasOnlyGivenPairs, useProject } from '../../project/project';
import { analyse, askSession } from '../../session/analysis';
import { Button } from '../../ui/Button';
import { toast } from '../../ui/toast';
import { useKeys } from '../../ui/use-keys';
import { moveTo } from '../params';
import { EditDialog } from './EditDialog';
import { SplitDialog } from './SplitDialog';
import { correct, useHasNewPins } from './corrections';
import { editUnit, unitIn } from './memory';

interface Action {
  readonly label: string;
  readonly key: string;
  readonly help: string;
  /** Why it cannot be done now. */
  readonly obstacle: string | false;
  readonly run: () => unknown;
}

interface CorrectionBarProps {
  readonly listing: PairListing;
  /** The open row; -1 if there is none. */
  readonly row: number;
  /** What the user has changed in it. */
  readonly edit?: UnitEdit;
  readonly picks: readonly Place[];
  readonly onLinked: () => void;
}

export function CorrectionBar({ listing, row, edit, picks, onLinked }: CorrectionBarProps) {
  const { table } = listing;
  const [editing, setEditing] = useState<Unit>();
  const [splitting, setSplitting] = useState<{ place: Place; cuts: Sides<Cuts> }>();
  const hasNewPins = useHasNewPins();
  const hasGivenPairs = useProject(hasOnlyGivenPairs);
  const place = placeOf(table, row);
  const needsRow = row < 0 && 'Choose a pair in the list first.';
  const needsPair = needsRow || (!isTwoSided(pairIn(table, row)) && 'This passage has no counterpart.');
  const isPinned = table.isPinned[row] === 1;

  async function startSplit() {
    const cuts = await askSession((views) => views.alignment.cutsAt(place));
    if (cuts) setSplitting({ place, cuts });
  }
  async function link() {
    moveTo(picks.find(({ side }) => side === 'source') ?? picks[0]);
    if (await correct({ kind: 'link', places: picks })) onLinked();
  }

  const actions: Action[] = [
    {
      label: 'Merge',
      key: 'm',
      help: 'Merge with the row below; with Shift, the row above',
      obstacle: needsRow || (row + 1 === rowCount(table) && 'This is the last row.'),
      run: () => correct({ kind: 'merge', place, neighbour: 'next' }),
    },
    { label: 'Split', key: 's', help: 'Cut the pair in two', obstacle: needsPair, run: startSplit },
    {
      label: 'Unlink',
      key: 'u',
      help: 'These passages do not translate each other',
      obstacle: needsPair,
      run: () => correct({ kind: 'unlink', place }),
    },
    {
      label: picks.length > 0 ? `Link ${picks.length}` : 'Link',
      key: 'l',
      help: 'Make one pair of the ticked passages',
      obstacle:
        !SIDES.every((side) => picks.some((pick) => pick.side === side)) &&
        'Tick a passage on each side first, with the mouse or the keys 1 and 2.',
      run: link,
    },
    {
      label: isPinned ? 'Unpin' : 'Pin',
      key: 'p',
      help: isPinned ? 'Leave this to the analysis again' : 'Keep this as it is in every analysis',
      obstacle: needsRow,
      run: () => correct({ kind: isPinned ? 'unpin' : 'pin', place }),
    },
    {
      label: 'Edit',
      key: 'e',
      help: 'Change its text in the memory',
      obstacle: needsRow,
      run: () => setEditing(unitIn(listing, row)),
    },
    {
      label: edit?.isLeftOut ? 'Put back' : 'Leave out',
      key: 'x',
      help: edit?.isLeftOut ? 'Export this pair again' : 'Keep this pair and its repeats out of the memory',
      obstacle: needsRow,
      run: () =>
        editUnit(
          unitIn(listing, row),
          { isLeftOut: !edit?.isLeftOut },
          edit?.isLeftOut ? 'Put a pair back' : 'Leave a pair out',
        ),
    },
    {
      label: 'Align again',
      key: 'a',
      help: 'Align the rest around the pinned pairs',
      obstacle: hasGivenPairs ? 'The pairs come from your file.' : !hasNewPins && 'Pin or correct a pair first.',
      run: analyse,
    },
  ];
  const attempt = ({ obstacle, run }: Pick<Action, 'obstacle' | 'run'>) => void (obstacle ? toast(obstacle) : run());
  useKeys({
    ...Object.fromEntries(actions.map((action) => [action.key, () => attempt(action)])),
    'Shift+m': () =>
      attempt({ obstacle: needsRow, run: () => correct({ kind: 'merge', place, neighbour: 'previous' }) }),
  });

  return (
    <div className="row pair-actions" role="group" aria-label="Corrections">
      {actions.map((action) => (
        <Button
          key={action.key}
          small
          title={action.obstacle || action.help}
          aria-keyshortcuts={action.key}
          aria-disabled={action.obstacle !== false}
          onClick={() => attempt(action)}
        >
          {action.label} <kbd aria-hidden>{action.key}</kbd>
        </Button>
      ))}
      {editing && <EditDialog unit={editing} text={edit?.text} onClose={() => setEditing(undefined)} />}
      {splitting && <SplitDialog {...splitting} onClose={() => setSplitting(undefined)} />}
    </div>
  );
}
