import { create } from 'zustand';
import { forgetPanelParams, navigate, useRoute } from '../frame/route';
import { clearHistory } from '../project/history';
import { canBeAnalysed, emptyProject, newId, type Project, updateProject, useProject } from '../project/project';
import { discardAnalysis, forgetAnalysis } from '../session/analysis';
import { confirmAction } from '../ui/confirm';
import { recall, remember } from '../ui/preferences';
import { betweenSaves, hasUnsavedWork, otherTabs, save, type SaveNews, useSaving } from './autosave';
import {
  type Annotations,
  countsOf,
  eraseProject,
  listProjects,
  type ProjectSummary,
  readProject,
  type StoredProject,
  writeAnnotations,
  writeProject,
} from './database';

/** Holds the id of the project that this tab had open, across a reload. */
const TAB_KEY = 'termwarp.project';

export const useSavedProjects = create<readonly ProjectSummary[]>(() => []);

/** A project that version 1 saved is read once, to count what it holds. */
async function withCounts(summary: ProjectSummary): Promise<ProjectSummary> {
  const stored = summary.counts ? undefined : await readProject(summary.id).catch(() => undefined);
  if (!stored) return summary;
  const counts = countsOf(stored.project);
  await writeAnnotations(summary.id, { counts }).catch(() => undefined);
  return { ...summary, counts };
}

export async function refreshSavedProjects(): Promise<void> {
  const summaries = await listProjects().catch(() => []);
  useSavedProjects.setState(await Promise.all(summaries.map(withCounts)), true);
}

/** Nothing depends on a note being kept, so this does not fail with the storage. */
export async function annotateProject(id: string, annotations: Annotations): Promise<void> {
  await betweenSaves(() => writeAnnotations(id, annotations)).catch(() => undefined);
  await refreshSavedProjects();
}

function show({ project, revision }: StoredProject): void {
  useSaving.setState({
    project: revision > 0 ? project : emptyProject(),
    revision,
    status: revision > 0 ? 'saved' : 'new',
  });
  useProject.setState(project, true);
  discardAnalysis();
  clearHistory();
  forgetPanelParams();
}

function showEmpty(): void {
  show({ project: emptyProject(), revision: 0 });
  useSaving.setState({ project: useProject.getState() });
}

async function mayLeave(): Promise<boolean> {
  await save();
  if (!hasUnsavedWork()) return true;
  return confirmAction({
    title: 'Leave unsaved work?',
    message: 'The open project could not be saved in this browser. To keep it, stay and export it as a file.',
    action: 'Leave it',
  });
}

export async function startEmptyProject(): Promise<void> {
  if (await mayLeave()) await betweenSaves(showEmpty);
}

/** Opens a project that is not in storage yet. False if the user chose to stay. */
export async function startProject(project: Project): Promise<boolean> {
  if (!(await mayLeave())) return false;
  await betweenSaves(() => show({ project, revision: 0 }));
  return true;
}

/** Drops whatever this tab has not saved. */
export const loadProject = (id: string): Promise<void> =>
  betweenSaves(async () => {
    const stored = await readProject(id);
    if (stored) show(stored);
    else showEmpty();
  });

export async function openProject(id: string): Promise<boolean> {
  if (!(await mayLeave())) return false;
  await loadProject(id);
  return true;
}

export const keepAsCopy = (): Promise<void> =>
  betweenSaves(() => {
    const project = useProject.getState();
    show({ project: { ...project, id: newId(), name: `${project.name} (copy)` }, revision: 0 });
  });

export async function renameProject(id: string, name: string): Promise<void> {
  if (id === useProject.getState().id) return updateProject({ name });
  const stored = await readProject(id);
  if (stored && !(await writeProject({ ...stored.project, name }, ['name'], stored.revision)))
    return renameProject(id, name);
  otherTabs.postMessage({ id, fields: ['name'] } satisfies SaveNews);
  await refreshSavedProjects();
}

export async function deleteProject(id: string): Promise<void> {
  await betweenSaves(async () => {
    await eraseProject(id);
    if (id === useProject.getState().id) showEmpty();
  });
  otherTabs.postMessage({ id, fields: [] } satisfies SaveNews);
  await forgetAnalysis(id);
  await refreshSavedProjects();
}

/** Takes over what another tab saved, unless that would drop work of our own. */
async function followOtherTab({ id, fields }: SaveNews): Promise<void> {
  if (id !== useProject.getState().id) return;
  const stored = await readProject(id);
  const { revision } = useSaving.getState();
  if (!stored || hasUnsavedWork()) return useSaving.setState({ status: 'conflict' });
  if (stored.revision === revision) return;
  if (fields.includes('documents')) return show(stored);
  const known = stored.revision === revision + 1 ? fields : (Object.keys(stored.project) as typeof fields);
  useProject.setState(Object.fromEntries(known.map((field) => [field, stored.project[field]])));
  useSaving.setState({ project: useProject.getState(), revision: stored.revision });
  clearHistory();
}

/** Reopens this tab's project after a reload. A link to a panel opens the latest project. */
export async function resumeProjects(): Promise<void> {
  otherTabs.onmessage = ({ data }: MessageEvent<SaveNews>) => {
    void betweenSaves(() => followOtherTab(data)).catch(() => useSaving.setState({ status: 'conflict' }));
    void refreshSavedProjects();
  };
  const remembered = recall('sessionStorage', TAB_KEY);
  useProject.subscribe(({ id }) => remember('sessionStorage', TAB_KEY, id));
  await refreshSavedProjects();
  const id = remembered ?? (useRoute.getState().panel === 'texts' ? undefined : useSavedProjects.getState().at(0)?.id);
  if (id) await loadProject(id);
}

/** Goes to the terms of a project that has texts, or to the study of one that has only that. */
export function showWork(): void {
  const project = useProject.getState();
  const { evaluate } = project;
  const hasStudy = evaluate.task !== null || evaluate.studies.length > 0;
  navigate(canBeAnalysed(project) ? 'terms' : hasStudy ? 'evaluate' : 'texts', {});
}
