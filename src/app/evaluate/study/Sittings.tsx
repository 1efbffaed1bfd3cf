import { useState, type SubmitEvent } from 'react';
import { hasEvaluator } from '../../../engine/evaluation/merge';
import { currentSet, groupCount, questionCount } from '../../../engine/evaluation/sitting';
import type { Design, Sitting } from '../../../engine/evaluation/study';
import { Button } from '../../ui/Button';
import { confirmAction } from '../../ui/confirm';
import { Field } from '../../ui/Field';
import { openSitting, removeSitting, startSitting } from './edits';
import { exportAnswers } from './files';

interface SittingsProps {
  readonly design: Design & { readonly sittings: readonly Sitting[] };
}

async function remove(design: Design, { id, evaluator }: Sitting): Promise<void> {
  const question = { title: `Remove ${evaluator}?`, message: 'Their answers will be lost.', action: 'Remove' };
  if (await confirmAction(question)) removeSitting(design.id, id);
}

function SittingRow({ design, sitting }: SittingsProps & { readonly sitting: Sitting }) {
  const set = currentSet(design, sitting);
  return (
    <tr>
      <th scope="row">
        <bdi>{sitting.evaluator}</bdi>
      </th>
      <td className="muted">
        {groupCount(design) > 1 && `Group ${sitting.group} · `}
        {set ? `Paused in SET ${set}, after ${sitting.answers.length} of ${questionCount(design)}` : 'Finished'}
      </td>
      <td>
        <div className="row-actions row">
          {set ? (
            <Button small onClick={() => openSitting(sitting.id)}>
              Resume
            </Button>
          ) : (
            <Button small onClick={() => exportAnswers(design, sitting)}>
              Download the answers
            </Button>
          )}
          <Button small variant="quiet" onClick={() => remove(design, sitting)}>
            Remove
          </Button>
        </div>
      </td>
    </tr>
  );
}

export function SittingList({ design }: SittingsProps) {
  if (design.sittings.length === 0) return null;
  return (
    <table className="table" aria-label="Evaluators">
      <tbody>
        {design.sittings.map((sitting) => (
          <SittingRow key={sitting.id} design={design} sitting={sitting} />
        ))}
      </tbody>
    </table>
  );
}

export function NewSitting({ design, group }: SittingsProps & { readonly group: number }) {
  const [name, setName] = useState('');
  const isTaken = hasEvaluator(design.sittings, name);
  function start(event: SubmitEvent) {
    event.preventDefault();
    startSitting(design.id, name.trim(), group);
  }
  return (
    <form className="row wrap" onSubmit={start}>
      <Field label="Evaluator’s name or code">
        <input dir="auto" autoComplete="off" value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Button type="submit" variant="primary" disabled={name.trim() === '' || isTaken}>
        Start a sitting
      </Button>
      <span role="status" className="muted">
        {isTaken && 'That name has a sitting already.'}
      </span>
    </form>
  );
}
