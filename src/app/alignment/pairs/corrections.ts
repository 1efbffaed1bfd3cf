import { useEffect, useMemo } from 'react';
import type { Correction } from '../../../engine/corrections/correction';
import { freesPassages, type Pins, samePins } from '../../../engine/corrections/pins';
import { type DocumentPin, inDocument } from '../../../engine/documents/project-documents';
import { editSection } from '../../project/history';
import { useProject } from '../../project/project';
import { analyse, askSession, useAnalysis } from '../../session/analysis';
import { failureOf } from '../../session/worker-bridge';
import { toast } from '../../ui/toast';

const LABELS: Record<Correction['kind'], { readonly undo: string; readonly done: string }> = {
  merge: { undo: 'Merge pairs', done: 'Merged and pinned.' },
  split: { undo: 'Split a pair', done: 'Split and pinned.' },
  link: { undo: 'Link passages', done: 'Linked and pinned.' },
  unlink: { undo: 'Unlink a pair', done: 'Unlinked. Neither passage has a counterpart now.' },
  pin: { undo: 'Pin a pair', done: 'Pinned. Every new analysis keeps it.' },
  unpin: { undo: 'Unpin a pair', done: 'Unpinned.' },
};
const NO_PINS: readonly DocumentPin[] = [];

let lastCorrection = Promise.resolve(true);

/** False if the correction was refused; a toast says why. Each waits for the one before, whose pins it builds on. */
export function correct(correction: Correction): Promise<boolean> {
  lastCorrection = lastCorrection.then(async () => {
    try {
      const pinnedPairs = await askSession((views) => views.alignment.pinsAfter(correction));
      editSection('alignment', () => ({ pinnedPairs }), LABELS[correction.kind].undo);
      toast(LABELS[correction.kind].done);
      return true;
    } catch (error) {
      toast(failureOf(error).message);
      return false;
    }
  });
  return lastCorrection;
}

/** Whether `compare` holds for the pins of any document. */
function useChangeOfPins(compare: (analysed: Pins, present: Pins) => boolean): boolean {
  const analysed = useAnalysis((analysis) => analysis.order?.request.pinnedPairs ?? NO_PINS);
  const present = useProject((project) => project.alignment.pinnedPairs);
  return useMemo(() => {
    const ids = new Set([...analysed, ...present].map(({ document }) => document));
    return [...ids].some((id) => compare(inDocument(analysed, id), inDocument(present, id)));
  }, [compare, analysed, present]);
}

const differ = (a: Pins, b: Pins) => !samePins(a, b);

/** Whether there are corrections that the last analysis did not know of. */
export const useHasNewPins = (): boolean => useChangeOfPins(differ);

/** Taking back a pin that the texts were aligned around would change nothing until they are aligned again. */
export function useRealignWhenFreed(): void {
  const isFreed = useChangeOfPins(freesPassages);
  useEffect(() => {
    if (isFreed) void analyse();
  }, [isFreed]);
}
