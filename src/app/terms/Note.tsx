import { type KeyboardEvent, useState } from 'react';
import { isComposing } from '../ui/use-keys';
import { focusPart, PART_IDS } from './focus';

/** Saved on leaving the field, so that a note is one step to undo. */
export function Note({ note, onChange }: { readonly note: string; readonly onChange: (note: string) => void }) {
  const [typed, setTyped] = useState<string>();
  function save() {
    if (typed !== undefined) onChange(typed);
    setTyped(undefined);
  }
  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    focusPart('list');
  }
  return (
    <div className="sheet-row">
      <label className="muted" htmlFor={PART_IDS.note}>
        Note
      </label>
      <input
        id={PART_IDS.note}
        dir="auto"
        autoComplete="off"
        value={typed ?? note}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={save}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
