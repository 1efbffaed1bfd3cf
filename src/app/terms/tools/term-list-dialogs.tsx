import { useState, type ReactNode } from 'react';
import { tidyPhrase } from '../../../engine/text/find-phrase';
import { askFiles } from '../../files/files-worker';
import { setParams } from '../../frame/route';
import { editSection } from '../../project/history';
import { useLanguage, useProject } from '../../project/project';
import { failureOf } from '../../session/worker-bridge';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { FileButton } from '../../ui/FileButton';
import { formatCount } from '../../ui/format';
import { Notice } from '../../ui/states';
import { toast } from '../../ui/toast';
import { addTerms } from '../decisions';
import { clearFilter } from '../use-filter';

interface Closable {
  readonly onClose: () => void;
}

interface ListDialogProps extends Closable {
  readonly title: string;
  readonly terms: readonly string[];
  readonly onSave: (terms: string[]) => void;
  readonly children: ReactNode;
}

/** A longer list stays out of the text field, which would take seconds to lay it out. */
const MAX_EDITABLE = 5000;

const distinct = (terms: readonly string[]) => [...new Set(terms.map(tidyPhrase).filter(Boolean))];

/** A list of source terms, one a line, to edit or to fill from a file. */
function ListDialog({ title, terms, onSave, onClose, children }: ListDialogProps) {
  const sourceLanguage = useLanguage('source');
  const [long, setLong] = useState(terms.length > MAX_EDITABLE ? terms : []);
  const [typed, setTyped] = useState(long.length ? '' : terms.map((term) => `${term}\n`).join(''));
  const [messages, setMessages] = useState<{ tone: 'info' | 'warning' | 'error'; texts: readonly string[] }>();

  async function load([file]: File[]) {
    setMessages({ tone: 'info', texts: [`Reading ${file.name}…`] });
    try {
      const reading = await askFiles((files) => files.readTermList(file, { sourceLanguage }));
      if (reading.terms.length > MAX_EDITABLE) setLong((old) => [...old, ...reading.terms]);
      else setTyped((old) => `${[old.trim(), ...reading.terms].filter(Boolean).join('\n')}\n`);
      setMessages({ tone: 'warning', texts: reading.warnings });
    } catch (error) {
      setMessages({ tone: 'error', texts: [failureOf(error).message] });
    }
  }
  function save() {
    onSave(distinct([...typed.split('\n'), ...long]));
    onClose();
  }

  const actions = (
    <>
      <FileButton onFiles={load}>Load a list…</FileButton>
      <span className="grow" />
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={onClose}>
      <p className="muted">{children}</p>
      <textarea
        aria-label="Terms, one a line"
        rows={10}
        lang={sourceLanguage}
        dir="auto"
        spellCheck={false}
        data-autofocus
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {long.length > 0 && (
        <Notice actions={<Button onClick={() => setLong([])}>Remove them</Button>}>
          And a list of {formatCount(long.length, 'term')}, too long to show here.
        </Notice>
      )}
      {messages?.texts.map((text) => (
        <Notice key={text} tone={messages.tone}>
          {text}
        </Notice>
      ))}
    </Dialog>
  );
}

export function AddTermsDialog({ onClose }: Closable) {
  const added = useProject((project) => project.terms.addedTerms);
  function save(terms: string[]) {
    const before = new Set(added);
    const fresh = terms.filter((term) => !before.has(term));
    addTerms(fresh, 'Change your own terms', terms);
    if (fresh.length === 0) return;
    clearFilter();
    setParams({ tab: undefined }, { replace: true });
    toast(`Added ${formatCount(fresh.length, 'term')}.`);
  }
  return (
    <ListDialog title="Your own terms" terms={added} onSave={save} onClose={onClose}>
      One term a line, in the source language. They stand at the head of the list. A file may be a plain list, or a
      glossary whose source column is taken.
    </ListDialog>
  );
}

export function StopListDialog({ onClose }: Closable) {
  const stopped = useProject((project) => project.terms.stopList);
  function save(stopList: string[]) {
    setParams({ term: undefined }, { replace: true });
    editSection('terms', () => ({ stopList }), 'Change the stop list');
  }
  return (
    <ListDialog title="Stop list" terms={stopped} onSave={save} onClose={onClose}>
      One word or phrase a line. These are never listed as terms. Longer terms that hold them stay.
    </ListDialog>
  );
}
