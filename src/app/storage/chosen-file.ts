import { create } from 'zustand';
import { writeProjectFile } from '../project/project-file';
import { type Project, useProject } from '../project/project';
import { useSaving } from './autosave';
import { type ChosenFile, readSummary } from './database';
import { annotateProject } from './projects';
import { PROJECT_EXTENSION, projectFileName } from './transfer';

/** The whole file is written each time, so a run of decisions makes one write. */
const PAUSE_MILLISECONDS = 1500;

/** `locked`: the browser wants the user's permission again. `changed`: another program wrote the file. */
export type FileProblem = 'locked' | 'changed' | 'failed';

interface Saving extends ChosenFile {
  readonly projectId: string;
  readonly problem?: FileProblem;
}

/** The file that the open project saves itself to, beside the browser's storage. */
export const useChosenFile = create<Saving | null>(() => null);

export const canChooseFile = (): boolean => window.showSaveFilePicker !== undefined;

/** The problem that kept it from writing, or the file as written. */
async function write(project: Project, { handle, modifiedAt }: ChosenFile): Promise<FileProblem | ChosenFile> {
  if ((await handle.queryPermission({ mode: 'readwrite' })) !== 'granted') return 'locked';
  if (modifiedAt !== undefined) {
    const byAnyTab = [modifiedAt, (await readSummary(project.id).catch(() => undefined))?.file?.modifiedAt];
    if (!byAnyTab.includes((await handle.getFile()).lastModified)) return 'changed';
  }
  // The browser puts the new content in place only on closing, so a failure leaves the old.
  const stream = await handle.createWritable();
  await stream.write(writeProjectFile(project));
  await stream.close();
  const file = { handle, modifiedAt: (await handle.getFile()).lastModified };
  await annotateProject(project.id, { file, exportedAt: Date.now() });
  return file;
}

/** A lock keeps two tabs, or two writes of one, from taking each other for another program. */
async function saveToFile(project: Project, saving: Saving | null): Promise<void> {
  if (saving?.projectId !== project.id) return;
  const current = () => (useChosenFile.getState()?.handle === saving.handle ? useChosenFile.getState() : null);
  await navigator.locks.request(`termwarp.file.${project.id}`, async () => {
    const outcome = await write(project, current() ?? saving).catch(() => 'failed' as const);
    if (!current()) return;
    useChosenFile.setState(typeof outcome === 'string' ? { problem: outcome } : { ...outcome, problem: undefined });
  });
}

const saveNow = () => saveToFile(useProject.getState(), useChosenFile.getState());

export async function chooseFile(): Promise<void> {
  const { id, name } = useProject.getState();
  const types = [{ description: 'Termwarp project', accept: { 'application/x-termwarp': [PROJECT_EXTENSION] } }];
  // It rejects when the user cancels.
  const handle = await window.showSaveFilePicker?.({ suggestedName: projectFileName(name), types }).catch(() => null);
  if (!handle) return;
  useChosenFile.setState({ projectId: id, handle }, true);
  await saveNow();
}

/** Needs a click, for the browser to ask for permission. Overwrites the file only after the user was told of a change. */
export async function resumeSavingToFile(): Promise<void> {
  const saving = useChosenFile.getState();
  if (!saving) return;
  await saving.handle.requestPermission({ mode: 'readwrite' }).catch(() => undefined);
  if (saving.problem === 'changed') useChosenFile.setState({ modifiedAt: undefined });
  await saveNow();
}

export async function stopSavingToFile(): Promise<void> {
  useChosenFile.setState(null, true);
  const { id } = useProject.getState();
  await navigator.locks.request(`termwarp.file.${id}`, () => annotateProject(id, { file: undefined }));
}

/** Takes up the file of a project that was just opened, and writes what the last visit could not. */
async function recallFile(projectId: string): Promise<void> {
  const summary = await readSummary(projectId).catch(() => undefined);
  if (!summary?.file || useProject.getState().id !== projectId) return;
  useChosenFile.setState({ projectId, ...summary.file }, true);
  if (summary.savedAt > (summary.file.modifiedAt ?? 0)) await saveNow();
}

export function startSavingToFiles(): void {
  let timer: number | undefined;
  useProject.subscribe((project, before) => {
    const isPending = timer !== undefined;
    clearTimeout(timer);
    timer = undefined;
    if (project.id !== before.id) {
      if (isPending) void saveToFile(before, useChosenFile.getState());
      useChosenFile.setState(null, true);
      return void recallFile(project.id);
    }
    timer = window.setTimeout(() => {
      timer = undefined;
      if (useSaving.getState().status !== 'conflict') void saveNow();
    }, PAUSE_MILLISECONDS);
  });
}
