import { type Slot, useOrigin } from './slots';
import './left-out.css';

/** The reader's account of the text that it did not take, so that a loss does not pass unseen. */
export function LeftOut({ slot }: { readonly slot: Slot }) {
  const leftOut = useOrigin(slot)?.leftOut;
  return leftOut ? <p className="left-out muted small">Left out: {leftOut}</p> : null;
}
