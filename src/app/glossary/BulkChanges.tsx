import { type SubmitEvent, useId, useState } from 'react';
import {
  type EntryEdit,
  replaceInTerms,
  setDoNotTranslate,
  setText,
  setUsage,
  uniteTexts,
} from '../../engine/glossary/edit';
import { type Entry, findTerm } from '../../engine/glossary/entry';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { Menu } from '../ui/Menu';
import { formatNumber } from '../ui/format';
import { toast } from '../ui/toast';
import { changeEntries, countEntries, mergeIntoFirst, reverseEntries } from './store';
import type { EntryList } from './use-entry-list';

/** More than this many are surely a slip, such as ticking all. */
const MAX_MERGED = 20;

interface BulkChange {
  readonly title: string;
  /** The labels of what it asks for. The first must be filled in. */
  readonly asks: readonly string[];
  readonly edit: (answers: readonly string[]) => EntryEdit;
}

const CHANGES: readonly BulkChange[] = [
  {
    title: 'Replace in the translations',
    asks: ['Find', 'Replace with'],
    edit: ([sought, replacement]) => replaceInTerms('target', sought, replacement),
  },
  {
    title: 'Replace in the terms',
    asks: ['Find', 'Replace with'],
    edit: ([sought, replacement]) => replaceInTerms('source', sought, replacement),
  },
  {
    title: 'Forbid a translation',
    asks: ['Translation'],
    edit:
      ([typed]) =>
      (entry) =>
        setUsage('target', findTerm(entry.target, typed)?.text ?? tidyPhrase(typed), 'forbidden')(entry),
  },
  {
    title: 'Add a note',
    asks: ['Note'],
    edit:
      ([note]) =>
      (entry) => ({ ...entry, note: uniteTexts(entry.note, note.trim()) }),
  },
  { title: 'Remove the notes', asks: [], edit: () => setText('note', '') },
  { title: 'Do not translate', asks: [], edit: () => setDoNotTranslate(true) },
  { title: 'Translate again', asks: [], edit: () => setDoNotTranslate(false) },
];

function apply({ title, edit }: BulkChange, answers: readonly string[], entries: readonly Entry[]): void {
  const ids = entries.map(({ id }) => id);
  const count = changeEntries(ids, edit(answers), `${title} (${countEntries(ids.length)})`);
  toast(count > 0 ? `Changed ${countEntries(count)}. Ctrl+Z takes it back.` : 'That changed no entry.');
}

function ChangeDialog({
  change,
  entries,
  onClose,
}: {
  change: BulkChange;
  entries: readonly Entry[];
  onClose: () => void;
}) {
  const formId = useId();
  const [answers, setAnswers] = useState(change.asks.map(() => ''));
  function submit(event: SubmitEvent) {
    event.preventDefault();
    apply(change, answers, entries);
    onClose();
  }
  const actions = (
    <Button variant="primary" type="submit" form={formId} disabled={!answers[0].trim()}>
      Change {countEntries(entries.length)}
    </Button>
  );
  return (
    <Dialog title={change.title} actions={actions} onClose={onClose}>
      <form id={formId} className="glossary-fields" onSubmit={submit}>
        {change.asks.map((label, k) => (
          <Field key={label} label={label}>
            <input
              dir="auto"
              data-autofocus={k === 0 || undefined}
              value={answers[k]}
              onChange={({ target }) => setAnswers(answers.with(k, target.value))}
            />
          </Field>
        ))}
      </form>
    </Dialog>
  );
}

/** What can be done with the ticked entries. */
export function BulkChanges({ list, onDelete }: { readonly list: EntryList; readonly onDelete: () => void }) {
  const { ticked } = list;
  const [asking, setAsking] = useState<BulkChange>();
  const actions = CHANGES.map((change) => ({
    label: change.title + (change.asks.length > 0 ? '…' : ''),
    run: () => (change.asks.length > 0 ? setAsking(change) : apply(change, [], ticked)),
  }));
  actions.push({ label: 'Swap term and translation', run: () => reverseEntries(ticked.map(({ id }) => id)) });
  function merge() {
    mergeIntoFirst(ticked.map(({ id }) => id));
    list.tickAll(false);
    list.select(ticked[0]);
  }
  return (
    <div className="entry-footer row wrap" role="group" aria-label="Ticked entries">
      <strong className="number">{formatNumber(ticked.length)} ticked</strong>
      <Menu label="Change" actions={actions} />
      <Button
        title={`Make one entry of 2 to ${MAX_MERGED}. The topmost one’s terms stay preferred.`}
        disabled={ticked.length < 2 || ticked.length > MAX_MERGED}
        onClick={merge}
      >
        Merge
      </Button>
      <Button variant="danger" onClick={onDelete}>
        Delete
      </Button>
      {asking && <ChangeDialog change={asking} entries={ticked} onClose={() => setAsking(undefined)} />}
    </div>
  );
}
