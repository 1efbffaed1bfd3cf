import type { PickedFile } from '../../../workers/files';
import { SIDES, type Side, type Sides } from '../../engine/model/sides';
import type { RecordOptions } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { updateProject, useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { showWork } from '../storage/projects';
import { importProject, isProjectFile, isStudyFile } from '../storage/transfer';
import { replaceTexts, swapTexts } from './change-texts';
import { chooseLanguages } from './LanguageChoice';
import { changeSlot, originOf, readInto, useLoading, type Origin, type Slot } from './slots';

const asOptions = ({ source, target }: Sides<string | undefined>) => ({
  sourceLanguage: source,
  targetLanguage: target,
});

async function readBilingual(
  picked: readonly PickedFile[],
  options: RecordOptions,
  signal: AbortSignal,
): Promise<void> {
  const { reading, question } = await askFiles((files) => files.readBilingual(picked, options), signal);
  if (question) {
    const choice = await chooseLanguages(question.fileName, question.languages);
    return choice && readBilingual(picked, { ...options, ...asOptions(choice) }, signal);
  }
  if (!reading || !(await replaceTexts({ source: reading.source, target: reading.target }, reading.pairs))) return;
  for (const side of SIDES) changeSlot(side, { origin: undefined, error: undefined });
  changeSlot('bilingual', { origin: originOf(picked, reading, options) });
}

async function readSide(side: Side, picked: readonly PickedFile[], signal: AbortSignal, encoding?: string) {
  const reading = await askFiles((files) => files.readSide(picked, { encoding }), signal);
  if (!(await replaceTexts({ [side]: reading.text }))) return;
  changeSlot(side, { origin: originOf(picked, reading) });
  changeSlot('bilingual', { origin: undefined });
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
    if (found?.kind === 'bilingual') return readBilingual(picked, {}, signal);
    return readSide(side, picked, signal);
  });

export const loadPastedText = (side: Side, text: string): Promise<void> => {
  const path = side === 'source' ? 'Pasted text' : 'Pasted translation';
  return readInto(side, async (signal) => {
    await readSide(side, [{ path, file: new File([text], path) }], signal, 'UTF-8');
    changeSlot(side, { origin: undefined });
  });
};

async function onlyFile(dropped: PickedFile[] | Promise<PickedFile[]>): Promise<PickedFile> {
  const picked = await dropped;
  if (picked.length !== 1) throw new Error(`One file is needed here, not ${picked.length}.`);
  return picked[0];
}

export const loadBilingual = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('bilingual', async (signal) => readBilingual(await dropped, {}, signal));

async function readGlossary(picked: PickedFile, options: RecordOptions, signal: AbortSignal): Promise<void> {
  const { source, target } = useProject.getState().texts;
  const texts = source && target ? { source, target } : undefined;
  const reading = await askFiles((files) => files.readGlossary(picked.file, options, texts), signal);
  updateProject({ glossary: reading.entries });
  changeSlot('glossary', { origin: originOf([picked], reading, options) });
}

function languagesOfTexts(): RecordOptions {
  const { source, target } = useProject.getState().texts;
  return asOptions({ source: source?.language, target: target?.language });
}

export const loadGlossary = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('glossary', async (signal) => {
    const picked = await onlyFile(dropped);
    await readGlossary(picked, languagesOfTexts(), signal).catch(async (error) => {
      if (failureOf(error).reason !== 'usage') throw error;
      const { languages } = await askFiles((files) => files.inspect(picked.file), signal);
      if (languages.length < 2) throw error;
      const choice = await chooseLanguages(picked.path, languages);
      if (choice) await readGlossary(picked, asOptions(choice), signal);
    });
  });

/** Reads a slot's files again, with some options changed. */
export function readAgain(slot: Slot, { files, options }: Origin, changes: RecordOptions): Promise<void> {
  return readInto(slot, (signal) => {
    if (slot === 'source' || slot === 'target') return readSide(slot, files, signal, changes.encoding);
    // Languages would outrank the order of the chosen columns.
    const kept = changes.columns ? { encoding: options?.encoding } : options;
    if (slot === 'glossary') return readGlossary(files[0], { ...kept, ...changes }, signal);
    return readBilingual(files, { ...kept, ...changes }, signal);
  });
}

export function removeGlossary(): void {
  updateProject({ glossary: [] });
  useLoading.setState({ glossary: {} });
}

/** A table is swapped by its columns, since it may not name their languages. */
function swappedOrigin(origin: Origin | undefined): Origin | undefined {
  if (!origin) return undefined;
  const { table, options: { encoding } = {} } = origin;
  if (!table) return { ...origin, options: { encoding, ...languagesOfTexts() } };
  const columns = [table.columns[1], table.columns[0]] as const;
  return { ...origin, table: { ...table, columns }, options: { encoding, columns } };
}

export async function swapLoadedTexts(): Promise<void> {
  const { source, target, bilingual, glossary } = useLoading.getState();
  for (const slot of [source, target, bilingual, glossary]) slot.reading?.abort();
  if (!(await swapTexts())) return;
  useLoading.setState({
    source: { origin: target.origin },
    target: { origin: source.origin },
    bilingual: { origin: swappedOrigin(bilingual.origin) },
    glossary: { origin: swappedOrigin(glossary.origin) },
  });
}
