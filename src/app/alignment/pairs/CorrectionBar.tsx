import { useState } from 'react';
import type { Cuts } from '../../../engine/corrections/cuts';
import { pairIn, type PairTable, type Place, placeOf, rowCount } from '../../../engine/corrections/pair-table';
import { isTwoSided } from '../../../engine/model/bitext';
import { SIDES, type Sides } from '../../../engine/model/sides';
import { hasOnlyGivenPairs, useProject } from '../../project/project';
import { analyse, askSession } from '../../session/analysis';
import { Button } from '../../ui/Button';
import { toast } from '../../ui/toast';
import { useKeys } from '../../ui/use-keys';
import { moveTo } from '../params';
import { SplitDialog } from './SplitDialog';
import { correct, useHasNewPins } from './corrections';

interface Action {
  readonly label: string;
  readonly key: string;
  readonly help: string;
  /** Why it cannot be done now. */
  readonly obstacle: string | false;
  readonly run: () => unknown;
}

interface CorrectionBarProps {
  readonly table: PairTable;
  /** The open row; -1 if there is none. */
  readonly row: number;
  readonly picks: readonly Place[];
  readonly onLinked: () => void;
}

export function CorrectionBar({ table, row, picks, onLinked }: CorrectionBarProps) {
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
      {splitting && <SplitDialog {...splitting} onClose={() => setSplitting(undefined)} />}
    </div>
  );
}
