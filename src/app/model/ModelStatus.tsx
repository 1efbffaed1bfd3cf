import './model.css';
import { useState } from 'react';
import { focusListAfterDialog } from '../terms/focus';
import { Button } from '../ui/Button';
import { formatPercent } from '../ui/format';
import { Meter } from '../ui/Meter';
import { ModelDialog } from './ModelDialog';
import { useOffer } from './offer';
import { useRefinement } from './refinement';

function useStatus(): { readonly text: string; readonly done?: number } | undefined {
  const { status, done, shareRead } = useRefinement();
  const offer = useOffer((state) => state.offer);
  if (status === 'idle') return undefined;
  if (status === 'reading') return { text: 'reading', done };
  if (status === 'failed') return { text: 'failed' };
  if (shareRead !== undefined) return { text: shareRead < 1 ? `used on ${formatPercent(shareRead)}` : 'used' };
  return offer?.state === 'downloading' ? { text: 'downloading', done: offer.done } : { text: 'not used' };
}

/** Says whether the candidates owe anything to the language model. */
export function ModelStatus() {
  const status = useStatus();
  const [isOpen, setOpen] = useState(false);
  function close() {
    setOpen(false);
    focusListAfterDialog();
  }
  if (!status) return null;
  return (
    <div className="model-status row">
      <Button small variant="quiet" onClick={() => setOpen(true)}>
        Language model: {status.text}
      </Button>
      {status.done !== undefined && <Meter value={status.done} label={`Language model: ${status.text}`} />}
      {isOpen && <ModelDialog onClose={close} />}
    </div>
  );
}
