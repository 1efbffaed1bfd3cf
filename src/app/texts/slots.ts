import { create } from 'zustand';
import type { PickedFile } from '../../../workers/files';
import type { ProjectDocument } from '../../engine/documents/project-documents';
import type { KeyedSpan } from '../../engine/documents/string-keys';
import type { Side } from '../../engine/model/sides';
import type { ReadReport, RecordOptions, TablePreview } from '../../jobs/files';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { openDocument, useOpenDocument } from './change-documents';

export type Slot = Side | 'bilingual' | 'glossary';

/** Where a text came from. It lasts as long as the files are at hand, which is until a reload. */
export interface Origin extends ReadReport {
  readonly files: readonly PickedFile[];
  readonly encodings?: readonly { readonly id: string; readonly label: string }[];
  /** What it takes to read the file the same way again. */
  readonly options?: RecordOptions;
  readonly table?: TablePreview;
  /** Of a program's strings. */
  readonly keys?: readonly KeyedSpan[];
  /** Those that no file named, and that were found from the text. */
  readonly guessedLanguages?: readonly string[];
}

interface SlotState {
  readonly reading?: AbortController;
  readonly error?: string;
  /** The glossary's. Those of texts are kept by text. */
  readonly origin?: Origin;
}

const NOTHING_LOADED: Record<Slot, SlotState> = { source: {}, target: {}, bilingual: {}, glossary: {} };

export const useLoading = create(() => NOTHING_LOADED);

useProject.subscribe((project, before) => {
  if (project.id === before.id) return;
  for (const { reading } of Object.values(useLoading.getState())) reading?.abort();
  useLoading.setState(NOTHING_LOADED);
});

/** By text, or by a bilingual file's pairs, so that an origin follows them through a swap or an undo. */
const origins = { side: new WeakMap<object, Origin>(), bilingual: new WeakMap<object, Origin>() };

type TextSlot = Exclude<Slot, 'glossary'>;

const contentOf = (document: ProjectDocument | undefined, slot: TextSlot) =>
  slot === 'bilingual' ? (document?.givenPairs ?? document?.source) : document?.[slot];

const originsOf = (slot: TextSlot) => (slot === 'bilingual' ? origins.bilingual : origins.side);

export function originIn(document: ProjectDocument | undefined, slot: TextSlot): Origin | undefined {
  const content = contentOf(document, slot);
  return content ? originsOf(slot).get(content) : undefined;
}

/** Notes where the open document's text in a slot came from. */
export function setOrigin(slot: TextSlot, origin: Origin | undefined): void {
  const content = contentOf(openDocument(), slot);
  if (content && origin) originsOf(slot).set(content, origin);
  changeSlot(slot, { error: undefined });
}

export function useOrigin(slot: Slot): Origin | undefined {
  const document = useOpenDocument();
  return useLoading((slots) => (slot === 'glossary' ? slots.glossary.origin : originIn(document, slot)));
}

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
  { format, encoding, encodings, warnings, leftOut, table, keys, guessedLanguages }: Omit<Origin, 'files'>,
  options?: RecordOptions,
): Origin => ({
  files,
  format,
  encoding,
  encodings,
  warnings,
  leftOut,
  table,
  keys,
  guessedLanguages,
  options,
});
