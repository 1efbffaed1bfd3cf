import type { Unit } from '../../../engine/memory/units';
import { mapSides, SIDES } from '../../../engine/model/sides';
import { tidyPhrase } from '../../../engine/text/find-phrase';
import { useProject } from '../../project/project';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { editUnit } from './memory';

const LABELS = { source: 'Source', target: 'Translation' };

interface EditDialogProps {
  /** As the documents have it. */
  readonly unit: Unit;
  /** As it was edited before. */
  readonly text?: Unit;
  readonly onClose: () => void;
}

export function EditDialog({ unit, text, onClose }: EditDialogProps) {
  const languages = useProject((project) => project.languages);
  function save(form?: FormData) {
    const edited = form && mapSides(unit, (_, side) => tidyPhrase(String(form.get(side))));
    editUnit(unit, { text: edited }, 'Edit a pair');
    onClose();
  }
  return (
    <Dialog wide title="Edit the pair" onClose={onClose}>
      <form className="stack pair-edit" action={save}>
        {SIDES.map((side) => (
          <label key={side}>
            <span className="eyebrow">{LABELS[side]}</span>
            <textarea
              name={side}
              className="reading"
              rows={3}
              lang={languages[side]}
              dir="auto"
              required
              defaultValue={(text ?? unit)[side] ?? ''}
              data-autofocus={side === 'target' || undefined}
            />
          </label>
        ))}
        <p className="muted small">
          This changes the pair and its repeats in the exported memory, in New text and in checks. The documents stay as
          they are.
        </p>
        <div className="dialog-actions row">
          {text && <Button onClick={() => save()}>Back to the original</Button>}
          <Button type="submit" variant="primary">
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
