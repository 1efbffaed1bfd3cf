import { create } from 'zustand';
import type { PickedFile } from '../../../workers/files';
import { SIDES, type Side, type Sides } from '../../engine/sides';
import type { ReadReport, RecordOptions } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { updateProject, useProject } from '../project/store';
import { failureOf } from '../session/worker-bridge';
import { showWork } from '../storage/projects';
import { importProject, isProjectFile, isStudyFile } from '../storage/transfer';
import { replaceTexts, swapTexts } from './change-texts';
import { chooseLanguages } from './LanguageChoice';

export type Slot = Side | 'bilingual' | 'glossary';

/** Where a text came from. It lasts as long as the files are at hand, which is until a reload. */
export interface Origin extends ReadReport {
  readonly files: readonly PickedFile[];
  readonly encodings?: readonly { readonly id: string; readonly label: string }[];
  readonly options?: RecordOptions;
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

function change(slot: Slot, changes: SlotState): void {
  useLoading.setState((slots) => ({ [slot]: { ...slots[slot], ...changes } }));
}

/** Shows a slot as busy, in place of any earlier reading. A failure leaves what the slot held. */
async function readInto(slot: Slot, read: (signal: AbortSignal) => Promise<void>): Promise<void> {
  useLoading.getState()[slot].reading?.abort();
  const reading = new AbortController();
  change(slot, { reading, error: undefined });
  try {
    await read(reading.signal);
  } catch (error) {
    if (!reading.signal.aborted) change(slot, { error: failureOf(error).message });
  }
  if (useLoading.getState()[slot].reading === reading) change(slot, { reading: undefined });
}

const originOf = (
  files: readonly PickedFile[],
  { format, encoding, encodings, warnings }: Omit<Origin, 'files'>,
): Origin => ({
  files,
  format,
  encoding,
  encodings,
  warnings,
});

async function readBilingual(picked: PickedFile, options: RecordOptions, signal: AbortSignal): Promise<void> {
  const reading = await askFiles((files) => files.readBilingual(picked.file, options), signal);
  if (!(await replaceTexts({ source: reading.source, target: reading.target }, reading.pairs))) return;
  for (const side of SIDES) change(side, { origin: undefined, error: undefined });
  change('bilingual', { origin: { ...originOf([picked], reading), options } });
}

const asOptions = ({ source, target }: Sides<string | undefined>) => ({
  sourceLanguage: source,
  targetLanguage: target,
});

async function readBilingualAfterChoice(picked: PickedFile, languages: string[], signal: AbortSignal): Promise<void> {
  if (languages.length <= 2) return readBilingual(picked, {}, signal);
  const choice = await chooseLanguages(picked.path, languages);
  if (choice) await readBilingual(picked, asOptions(choice), signal);
}

async function readSide(side: Side, picked: readonly PickedFile[], signal: AbortSignal, encoding?: string) {
  const reading = await askFiles((files) => files.readSide(picked, { encoding }), signal);
  if (!(await replaceTexts({ [side]: reading.text }))) return;
  change(side, { origin: originOf(picked, reading) });
  change('bilingual', { origin: undefined });
}

/** A project, a study's file or a bilingual file that lands on one side is taken for what it is. */
export const loadSide = (side: Side, dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto(side, async (signal) => {
    const picked = await dropped;
    if (picked.length !== 1) return readSide(side, picked, signal);
    const { file } = picked[0];
    if (await isProjectFile(file)) return void ((await importProject(file)) && showWork());
    if (await isStudyFile(file)) return (await import('../evaluate/study/files')).showStudyFile(file);
    // What cannot be inspected may still be read as a document, and is refused there if not.
    const found = await askFiles((files) => files.inspect(file), signal).catch(() => undefined);
    if (found?.kind === 'bilingual') return readBilingualAfterChoice(picked[0], found.languages, signal);
    return readSide(side, picked, signal);
  });

export const loadPastedText = (side: Side, text: string): Promise<void> => {
  const path = side === 'source' ? 'Pasted text' : 'Pasted translation';
  return readInto(side, async (signal) => {
    await readSide(side, [{ path, file: new File([text], path) }], signal, 'UTF-8');
    change(side, { origin: undefined });
  });
};

async function onlyFile(dropped: PickedFile[] | Promise<PickedFile[]>): Promise<PickedFile> {
  const picked = await dropped;
  if (picked.length !== 1) throw new Error(`One file is needed here, not ${picked.length}.`);
  return picked[0];
}

export const loadBilingual = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('bilingual', async (signal) => {
    const picked = await onlyFile(dropped);
    const { languages } = await askFiles((files) => files.inspect(picked.file), signal);
    await readBilingualAfterChoice(picked, languages, signal);
  });

export const loadGlossary = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('glossary', async (signal) => {
    const picked = await onlyFile(dropped);
    const { source, target } = useProject.getState().texts;
    const known = { source: source?.language, target: target?.language };
    const read = (languages: typeof known) =>
      askFiles((files) => {
        const options = asOptions(languages);
        if (!source || !target) return files.readGlossary(picked.file, options);
        return files.readGlossaryFor({ source, target }, picked.file, options);
      }, signal);
    const reading = await read(known).catch(async (error) => {
      if (failureOf(error).reason !== 'usage') throw error;
      const { languages } = await askFiles((files) => files.inspect(picked.file), signal);
      if (languages.length < 2) throw error;
      const choice = await chooseLanguages(picked.path, languages);
      return choice && read(choice);
    });
    if (!reading) return;
    updateProject({ glossary: reading.entries });
    change('glossary', { origin: originOf([picked], reading) });
  });

export function changeEncoding(slot: Side | 'bilingual', { files, options }: Origin, encoding: string): Promise<void> {
  return readInto(slot, (signal) =>
    slot === 'bilingual'
      ? readBilingual(files[0], { ...options, encoding }, signal)
      : readSide(slot, files, signal, encoding),
  );
}

export function removeGlossary(): void {
  updateProject({ glossary: [] });
  useLoading.setState({ glossary: {} });
}

export async function swapLoadedTexts(): Promise<void> {
  const { source, target, bilingual } = useLoading.getState();
  for (const slot of [source, target, bilingual]) slot.reading?.abort();
  if (!(await swapTexts())) return;
  const { texts } = useProject.getState();
  const options = asOptions({ source: texts.source?.language, target: texts.target?.language });
  useLoading.setState({
    source: { origin: target.origin },
    target: { origin: source.origin },
    bilingual: { origin: bilingual.origin && { ...bilingual.origin, options } },
  });
}
