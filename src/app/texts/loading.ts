import type { PickedFile } from '../../../workers/files';
import { otherSide, type Side, SIDES, type Sides } from '../../engine/model/sides';
import { type InputText, primaryLanguage } from '../../engine/model/text';
import type { RecordOptions, SideOptions } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { followSwap, importAgain } from '../glossary/import-files';
import { type IncomingTexts, setsLanguage, swapped } from '../project/document-changes';
import { useProject } from '../project/project';
import { showWork } from '../storage/projects';
import { importProject, isProjectFile, isStudyFile } from '../storage/transfer';
import { languageDoubt, placeTexts } from './DropQuestion';
import { chooseLanguages } from './LanguageChoice';
import { openDocument, putTexts, swapDocument } from './change-documents';
import { changeSlot, type Origin, originIn, originOf, readInto, setOrigin, type Slot, useLoading } from './slots';
import { pairOpenStrings } from './string-pairs';

const asOptions = ({ source, target }: Partial<Sides<string>>) => ({
  sourceLanguage: source,
  targetLanguage: target,
});

/** One reading of files, for the document `replaced` if the user has said so already. */
interface Load {
  readonly signal: AbortSignal;
  readonly replaced?: string;
}

async function putInProject(slot: Side | 'bilingual', texts: IncomingTexts, origin: Origin | undefined, load: Load) {
  const id = load.replaced ? putTexts(texts, load.replaced) : await placeTexts(texts);
  if (!id) return;
  const doubt = languageDoubt(texts, id);
  setOrigin(slot, origin && doubt ? { ...origin, warnings: [doubt, ...origin.warnings] } : origin);
}

/** Whether a memory goes the other way than the documents that it joins. */
function isReversed(texts: Sides<InputText>, { replaced }: Load): boolean {
  const project = useProject.getState();
  const [source, target] = SIDES.map((side) => primaryLanguage(texts[side].language ?? ''));
  const [from, into] = SIDES.map((side) => primaryLanguage(project.languages[side] ?? ''));
  return !setsLanguage(project, replaced, 'source') && source !== target && source === into && target === from;
}

async function readBilingual(picked: readonly PickedFile[], options: RecordOptions, load: Load): Promise<void> {
  const { reading, question } = await askFiles((files) => files.readBilingual(picked, options), load.signal);
  if (question) {
    const choice = await chooseLanguages(question.fileName, question.languages);
    return choice && readBilingual(picked, { ...options, ...asOptions(choice) }, load);
  }
  if (!reading) return;
  const texts = { source: reading.source, target: reading.target, givenPairs: reading.pairs };
  const origin = originOf(picked, reading, options);
  if (options.columns || !isReversed(texts, load)) return putInProject('bilingual', texts, origin, load);
  return putInProject(
    'bilingual',
    { ...swapped(texts), givenPairs: reading.pairs?.map(swapped) },
    swappedOrigin(origin),
    load,
  );
}

/** A file in two languages supplies both sides, unless one of them is there already and waits for the other. */
function languageWanted(side: Side, held: readonly string[], { replaced }: Load): string | undefined {
  const open = openDocument();
  if (!open?.[otherSide(side)] || (open[side] && !replaced)) return undefined;
  const taken = primaryLanguage(useProject.getState().languages[otherSide(side)] ?? '');
  const free = held.filter((language) => primaryLanguage(language) !== taken);
  return free.length === 1 ? free[0] : undefined;
}

async function readSide(side: Side, picked: readonly PickedFile[], load: Load, options?: SideOptions): Promise<void> {
  const reading = await askFiles((files) => files.readSide(picked, options), load.signal);
  const held = options?.language || options?.ocr ? undefined : reading.heldLanguages;
  if (held) {
    const language = languageWanted(side, held, load);
    return language
      ? readSide(side, picked, load, { ...options, language })
      : readBilingual(picked, { encoding: options?.encoding }, load);
  }
  await putInProject(side, { [side]: reading.text }, originOf(picked, reading), load);
  pairOpenStrings();
}

/** A project, a study's file or a bilingual file that lands on one side is taken for what it is. */
export const loadSide = (side: Side, dropped: PickedFile[] | Promise<PickedFile[]>, replaced?: string): Promise<void> =>
  readInto(side, async (signal) => {
    const [picked, load] = [await dropped, { signal, replaced }];
    if (picked.length !== 1) return readSide(side, picked, load);
    const { file } = picked[0];
    if (await isProjectFile(file)) return void ((await importProject(file)) && showWork());
    if (await isStudyFile(file)) return (await import('../evaluate/study/files')).showStudyFile(file);
    // What cannot be inspected may still be read as a document, and is refused there if not.
    const found = await askFiles((files) => files.inspect(file), signal).catch(() => undefined);
    if (found?.kind === 'bilingual') return readBilingual(picked, {}, load);
    return readSide(side, picked, load);
  });

/** Numbered from the second on, so that pasted texts are not taken for versions of each other. */
function pastedName(side: Side): string {
  const name = side === 'source' ? 'Pasted text' : 'Pasted translation';
  const taken = new Set(useProject.getState().documents.map((document) => document[side]?.name));
  let numbered = name;
  for (let number = 2; taken.has(numbered); number++) numbered = `${name} ${number}`;
  return numbered;
}

export const loadPastedText = (side: Side, text: string): Promise<void> =>
  readInto(side, async (signal) => {
    const path = pastedName(side);
    const picked = [{ path, file: new File([text], path) }];
    const reading = await askFiles((files) => files.readSide(picked, { encoding: 'UTF-8' }), signal);
    await putInProject(side, { [side]: reading.text }, originOf([], { ...reading, encoding: null }), { signal });
  });

export const loadBilingual = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('bilingual', async (signal) => readBilingual(await dropped, {}, { signal }));

function languagesOfTexts(): RecordOptions {
  return asOptions(useProject.getState().languages);
}

/** Reads a slot's files again, with some options changed. */
export function readAgain(slot: Slot, { files, options }: Origin, changes: RecordOptions): Promise<void> {
  return readInto(slot, (signal) => {
    const load = { signal, replaced: openDocument()?.id };
    if (slot === 'source' || slot === 'target') return readSide(slot, files, load, { encoding: changes.encoding });
    // Languages would outrank the order of the chosen columns.
    const kept = changes.columns ? { encoding: options?.encoding } : options;
    if (slot === 'glossary') return importAgain(files[0], { ...kept, ...changes }, signal);
    return readBilingual(files, { ...kept, ...changes }, load);
  });
}

export const readByOcr = (side: Side, { files }: Origin): Promise<void> =>
  readInto(side, (signal) => readSide(side, files, { signal, replaced: openDocument()?.id }, { ocr: true }));

/** A table is swapped by its columns, since it may not name their languages. */
function swappedOrigin(origin: Origin | undefined): Origin | undefined {
  if (!origin) return undefined;
  const { table, options: { encoding } = {} } = origin;
  if (!table) return { ...origin, options: { encoding, ...languagesOfTexts() } };
  const columns = [table.columns[1], table.columns[0]] as const;
  return { ...origin, table: { ...table, columns }, options: { encoding, columns } };
}

export function swapLoadedTexts(): void {
  const document = openDocument();
  if (!document) return;
  const slots = useLoading.getState();
  for (const { reading } of Object.values(slots)) reading?.abort();
  const { glossary } = useProject.getState();
  swapDocument(document.id);
  followSwap(glossary);
  setOrigin('bilingual', swappedOrigin(originIn(document, 'bilingual')));
  const takesGlossary = useProject.getState().documents.length === 1;
  if (takesGlossary) changeSlot('glossary', { origin: swappedOrigin(slots.glossary.origin) });
}
