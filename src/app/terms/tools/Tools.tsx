import './tools.css';
import { createElement, useEffect } from 'react';
import { create } from 'zustand';
import { hrefOf } from '../../frame/route';
import { hasPairs, useProject } from '../../project/project';
import { Button } from '../../ui/Button';
import { useKeys } from '../../ui/use-keys';
import { focusListAfterDialog } from '../focus';
import { KeysDialog } from './KeysDialog';
import { METHODS, MethodDialog } from './MethodDialog';
import { AddTermsDialog, StopListDialog } from './term-list-dialogs';

const DIALOGS = { add: AddTermsDialog, stop: StopListDialog, method: MethodDialog, keys: KeysDialog };

const useOpenDialog = create<keyof typeof DIALOGS | null>(() => null);
const open = (dialog: keyof typeof DIALOGS) => () => useOpenDialog.setState(dialog);

function close(): void {
  useOpenDialog.setState(null, true);
  focusListAfterDialog();
}

/** Stands outside the tab bar, which React Aria draws a second time off the page. */
export function ToolDialogs() {
  const name = useOpenDialog();
  useKeys({ '?': open('keys') });
  useEffect(() => () => useOpenDialog.setState(null, true), []);
  return name && createElement(DIALOGS[name], { onClose: close });
}

export function Tools() {
  const method = useProject((project) => project.terms.method);
  const isAligned = useProject(hasPairs);
  return (
    <div className="row terms-tools">
      <Button variant="quiet" onClick={open('add')}>
        Add terms…
      </Button>
      <Button variant="quiet" onClick={open('stop')}>
        Stop list…
      </Button>
      {isAligned && (
        <Button variant="quiet" onClick={open('method')}>
          {method === 'default' ? 'Method…' : `Method: ${METHODS[method].label}`}
        </Button>
      )}
      <Button variant="quiet" onClick={open('keys')}>
        Keys <kbd aria-hidden>?</kbd>
      </Button>
      <a className="button" href={hrefOf('new-text')}>
        New text
      </a>
    </div>
  );
}
