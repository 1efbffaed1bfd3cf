import { Fragment } from 'react';
import { Dialog } from '../../ui/Dialog';

const KEYS: Record<string, readonly (readonly [keys: string, action: string])[]> = {
  Move: [
    ['J ↓', 'Next term'],
    ['K ↑', 'Previous term'],
    ['Home End', 'First or last term'],
    ['/', 'Filter, or ask about a new term'],
    ['1–9 ← →', 'Pick a candidate and see its lines'],
    ['W', 'Why this translation?'],
  ],
  Decide: [
    ['Enter', 'Accept, and go to the next open term'],
    ['A Shift+Enter', 'Accept and stay, or take it back'],
    ['X', 'Reject the candidate as a bad guess'],
    ['F', 'Forbid it in the glossary'],
    ['D', 'Do not translate this term'],
    ['Shift+X', 'Not a term, and go on'],
    ['Ctrl+Z', 'Undo'],
    ['Ctrl+Shift+Z', 'Redo'],
  ],
  Write: [
    ['E', 'Edit the translation'],
    ['N', 'Write a note'],
    ['Esc', 'Drop your own wording'],
  ],
  'Longer, shorter': [
    ['[ ]', 'Add the word before, or after'],
    ['{ }', 'Drop the first word, or the last'],
  ],
};

export function KeysDialog({ onClose }: { readonly onClose: () => void }) {
  return (
    <Dialog wide title="Keys" onClose={onClose}>
      <div className="key-groups">
        {Object.entries(KEYS).map(([title, keys]) => (
          <section key={title}>
            <h3 className="eyebrow">{title}</h3>
            <dl>
              {keys.map(([chords, action]) => (
                <Fragment key={chords}>
                  <dt className="row">
                    {chords.split(' ').map((chord) => (
                      <kbd key={chord}>{chord}</kbd>
                    ))}
                  </dt>
                  <dd>{action}</dd>
                </Fragment>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="muted">
        Selecting words in a line makes them the translation; on the source side, it adds them as a term. On a Mac, ⌘
        stands for Ctrl.
      </p>
    </Dialog>
  );
}
