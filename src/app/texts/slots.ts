import { create } from 'zustand';
import type { PickedFile } from '../../../workers/files';
import type { Side } from '../../engine/model/sides';
import type { ReadReport, RecordOptions, TablePreview } from '../../jobs/files';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';

export type Slot = Side | 'bilingual' | 'glossary';

/** Where a text came from. It lasts as long as the files are at hand, which is until a reload. */
export interface Origin extends ReadReport {
  readonly files: readonly PickedFile[];
  readonly encodings?: readonly { readonly id: string; readonly label: string }[];
  /** What it takes to read the file the same way again. */
  readonly options?: RecordOptions;
  readonly table?: TablePreview;
}

interface SlotState {
  readonly reading?: AbortController;
  readonly error?: string;
  readonly origin?: Origin;
}

const NOTHING_LOADED: Record<Slot, SlotState> = { source: {}, target: {}, bilingual: {}, glossary: {} };

export const useLoading = create(() => NOTHING_LOADED);

useProject.subscribe((project, before) => {
  if (project.id === before.id) return;
  for (const { reading } of Object.values(useLoading.getState())) reading?.abort();
  useLoading.setState(NOTHING_LOADED);
});

export function changeSlot(slot: Slot, changes: SlotState): void {
  useLoading.setState((slots) => ({ [slot]: { ...slots[slot], ...changes } }));
}

/** Shows a slot as busy, in place of any earlier reading. A failure leaves what the slot held. */
export async function readInto(slot: Slot, read: (signal: AbortSignal) => Promise<void>): Promise<void> {
  useLoading.getState()[slot].reading?.abort();
  const reading = new AbortController();
  changeSlot(slot, { reading, error: undefined });
  try {
    await read(reading.signal);
  } catch (error) {
    if (!reading.signal.aborted) changeSlot(slot, { error: failureOf(error).message });
  }
  if (useLoading.getState()[slot].reading === reading) changeSlot(slot, { reading: undefined });
}

export const originOf = (
  files: readonly PickedFile[],
  { format, encoding, encodings, warnings, table }: Omit<Origin, 'files'>,
  options?: RecordOptions,
): Origin => ({
  files,
  format,
  encoding,
  encodings,
  warnings,
  table,
  options,
});
