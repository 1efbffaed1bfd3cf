import { DEEPEST_RANK } from '../../../engine/evaluation/accuracy';
import { type Aid, SETS } from '../../../engine/evaluation/study';
import { aidBy, listKind, type System, systemLabel } from '../../../engine/evaluation/systems';
import { Select } from '../../ui/Select';
import { Switch } from '../../ui/Switch';
import { changeDraft } from './draft';
import { NumberField } from './NumberField';

interface AidFieldsProps {
  readonly set: string;
  readonly aid: Aid;
  readonly systems: readonly System[];
  /** Texts that only share a subject have no pair of sentences to show. */
  readonly hasContext: boolean;
  readonly onChange: (aid: Aid) => void;
}

function AidFields({ set, aid, systems, hasContext, onChange }: AidFieldsProps) {
  const options = systems.map((system, value) => ({
    value,
    label: `${listKind(system.method) === 'words' ? 'Word list' : 'Whole phrases'} · ${systemLabel(system)}`,
  }));
  return (
    <div className="row wrap" role="group" aria-label={`SET ${set}`}>
      <Select
        label={`SET ${set} shows`}
        value={systems.findIndex(({ method, measure }) => method === aid.method && measure === aid.measure)}
        options={options}
        onChange={(k) => onChange({ ...aidBy(systems[k]), context: aid.context })}
      />
      <NumberField
        label="How many"
        value={aid.size}
        min={1}
        max={DEEPEST_RANK}
        onChange={(size) => onChange({ ...aid, size })}
      />
      {hasContext && (
        <Switch checked={aid.context} onChange={(context) => onChange({ ...aid, context })}>
          With context
        </Switch>
      )}
    </div>
  );
}

type AidChoiceProps = Pick<AidFieldsProps, 'systems' | 'hasContext'> & { readonly aids: readonly Aid[] };

export function AidChoice({ aids, systems, hasContext }: AidChoiceProps) {
  const [first] = aids;
  const second =
    systems.find(({ method }) => listKind(method) !== first.kind) ??
    systems.find(({ method }) => method !== first.method) ??
    first;
  return (
    <>
      {aids.map((aid, k) => (
        <AidFields
          key={k}
          {...{ aid, systems, hasContext }}
          set={SETS[k + 1]}
          onChange={(changed) => changeDraft({ aids: aids.with(k, changed) })}
        />
      ))}
      <Switch checked={aids.length > 1} onChange={(on) => changeDraft({ aids: on ? [first, aidBy(second)] : [first] })}>
        Add a SET C, with a second kind of list
      </Switch>
    </>
  );
}
