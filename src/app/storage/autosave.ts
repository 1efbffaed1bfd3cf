import { create } from 'zustand';
import { type Project, useProject } from '../project/project';
import { forgetAnalysis } from '../session/analysis';
import { writeProject } from './database';
import type { Field } from './records';

export type SaveStatus = 'new' | 'saving' | 'saved' | 'full' | 'unavailable' | 'conflict';

/** What storage holds of the open project, as far as this tab knows. */
interface Saved {
  readonly project: Project;
  /** 0 until the project is first written. */
  readonly revision: number;
}

export const useSaving = create<Saved & { readonly status: SaveStatus }>(() => ({
  project: useProject.getState(),
  revision: 0,
  status: 'new',
}));

/** Tells other tabs which fields of which project were saved. */
export const otherTabs = new BroadcastChannel('termwarp.saves');

export interface SaveNews {
  readonly id: string;
  readonly fields: readonly Field[];
}

/** Trying these out on the first screen does not yet make a project. */
const PREFERENCES: readonly Field[] = ['settings', 'pairing'];

function unsavedFields(): Field[] {
  const [project, saved] = [useProject.getState(), useSaving.getState()];
  const fields = Object.keys(project) as Field[];
  const changed = fields.filter((field) => project[field] !== saved.project[field]);
  if (saved.revision > 0) return changed;
  return changed.every((field) => PREFERENCES.includes(field)) ? [] : fields;
}

export const hasUnsavedWork = (): boolean => unsavedFields().length > 0;

const isStorageFull = (error: unknown) => error instanceof DOMException && error.name === 'QuotaExceededError';

/** Cached analyses can be computed again, so they give way to work that cannot. */
async function writeMakingRoom(project: Project, fields: readonly Field[], revision: number): Promise<boolean> {
  try {
    return await writeProject(project, fields, revision);
  } catch (error) {
    if (!isStorageFull(error)) throw error;
    await forgetAnalysis().catch(() => undefined);
    return writeProject(project, fields, revision);
  }
}

async function writeUntilSaved(): Promise<void> {
  while (hasUnsavedWork() && useSaving.getState().status !== 'conflict') {
    const [project, fields, { revision, status }] = [useProject.getState(), unsavedFields(), useSaving.getState()];
    if (status === 'new' || status === 'saved') useSaving.setState({ status: 'saving' });
    try {
      if (!(await writeMakingRoom(project, fields, revision))) return useSaving.setState({ status: 'conflict' });
    } catch (error) {
      return useSaving.setState({ status: isStorageFull(error) ? 'full' : 'unavailable' });
    }
    useSaving.setState({ project, revision: revision + 1 });
    otherTabs.postMessage({ id: project.id, fields } satisfies SaveNews);
    if (!hasUnsavedWork()) useSaving.setState({ status: 'saved' });
  }
}

let queue = Promise.resolve();

/** Runs after the writes that are under way, and before any later one. */
export function betweenSaves(action: () => void | Promise<void>): Promise<void> {
  const done = queue.then(action);
  queue = done.catch(() => undefined);
  return done;
}

export const save = (): Promise<void> => betweenSaves(writeUntilSaved);

/** Saves each change at once, and asks before the tab closes on work that could not be saved. */
export function startAutosave(): void {
  useProject.subscribe(() => void save());
  window.addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
}
