import type { MouseEvent } from 'react';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { SIDES, type Side } from '../../engine/model/sides';

/** Told of a phrase that the user has selected inside one passage. */
export type OnSelect = (side: Side, phrase: string) => void;

/** A longer selection is a passage that is being copied. */
const MAX_SELECTION = 80;

function selectedPhrase(): { side: Side; phrase: string } | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount) return undefined;
  const range = selection.getRangeAt(0);
  const holder = range.commonAncestorContainer;
  const passage = (holder instanceof HTMLElement ? holder : holder.parentElement)?.closest<HTMLElement>('.passage');
  const side = SIDES.find((name) => name === passage?.dataset.side);
  const phrase = tidyPhrase(range.toString());
  return side && phrase && phrase.length <= MAX_SELECTION ? { side, phrase } : undefined;
}

/** For the `mouseup` of an element that holds passages. */
export function reportSelection({ target, button }: MouseEvent, onSelect?: OnSelect): void {
  const selected = button === 0 && !(target as Element).closest('button, a') && selectedPhrase();
  if (selected) onSelect?.(selected.side, selected.phrase);
}
