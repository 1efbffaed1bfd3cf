import './tools.css';
import { useState } from 'react';
import { hrefOf } from '../../frame/route';
import { useProject } from '../../project/store';
import { Button } from '../../ui/Button';
import { useKeys } from '../../ui/use-keys';
import { focusPart } from '../focus';
import { KeysDialog } from './KeysDialog';
import { METHODS, MethodDialog } from './MethodDialog';
import { AddTermsDialog, StopListDialog } from './term-list-dialogs';

const DIALOGS = { add: AddTermsDialog, stop: StopListDialog, method: MethodDialog, keys: KeysDialog };

export function Tools() {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const method = useProject((project) => project.terms.method);
  const comparable = useProject((project) => project.pairing.comparable);
  useKeys({ '?': () => setOpen('keys') });
  const OpenDialog = open && DIALOGS[open];
  function close() {
    setOpen(undefined);
    // After the dialog has handed the focus back to its button, where Enter would open it again.
    setTimeout(() => focusPart('list'));
  }
  return (
    <div className="row terms-tools">
      <Button variant="quiet" onClick={() => setOpen('add')}>
        Add terms…
      </Button>
      <Button variant="quiet" onClick={() => setOpen('stop')}>
        Stop list…
      </Button>
      {!comparable && (
        <Button variant="quiet" onClick={() => setOpen('method')}>
          {method === 'default' ? 'Method…' : `Method: ${METHODS[method].label}`}
        </Button>
      )}
      <Button variant="quiet" onClick={() => setOpen('keys')}>
        Keys <kbd aria-hidden>?</kbd>
      </Button>
      <a className="button" href={hrefOf('new-text')}>
        New text
      </a>
      {OpenDialog && <OpenDialog onClose={close} />}
    </div>
  );
}
