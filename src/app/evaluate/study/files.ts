import { mergeAnswers, type Merged, mergeStudies } from '../../../engine/evaluation/merge';
import { groupCount } from '../../../engine/evaluation/sitting';
import { type Design, type Sitting, type Study, type Task, taskOf } from '../../../engine/evaluation/study';
import type { StudyReport } from '../../../engine/evaluation/study-report';
import type { StudyFile } from '../../../jobs/evaluation/study-files';
import type { ReportFormat } from '../../../jobs/evaluation/write-report';
import { downloadExport } from '../../files/files-worker';
import { navigate } from '../../frame/route';
import { emptyProject, updateProject, useProject } from '../../project/project';
import { askSession } from '../../session/analysis';
import { openProject, refreshSavedProjects, startProject, useSavedProjects } from '../../storage/projects';
import { download, fileNameOf } from '../../ui/download';
import { attempt, tell, tellFailure } from '../activity';
import { addStudy, editStudy, showStudy } from './edits';

const saveFile = (name: string, file: StudyFile) =>
  attempt('Exporting', async () => {
    const text = await askSession((views) => views.evaluation.writeFile(file));
    download(`${fileNameOf(name)}.${file.kind}.json`, text, 'application/json');
  });

export const exportStudy = (study: Study) => saveFile(study.name, { kind: 'study', content: study });

export const exportTask = (study: Study, group: number) =>
  saveFile(groupCount(study) > 1 ? `${study.name}, group ${group}` : study.name, {
    kind: 'task',
    content: taskOf(study, group),
  });

export const exportAnswers = ({ id, name }: Design, sitting: Sitting) =>
  saveFile(`${name}, ${sitting.evaluator}`, { kind: 'answers', content: { study: { id, name }, sitting } });

export const exportReport = (report: StudyReport, format: ReportFormat) =>
  attempt('Exporting', async () => {
    const name = `${fileNameOf(report.name)} report`;
    downloadExport(await askSession((views) => views.evaluation.writeReport(report, format, name)));
  });

const findStudy = (wanted: string | undefined) =>
  useProject.getState().evaluate.studies.find(({ id }) => id === wanted);

/**
 * A task gets a project of its own, apart from any texts and references that would give its answers away.
 * Opening the file again finds that project, and so the sitting that was paused in it.
 */
async function openTask(task: Task): Promise<void> {
  const id = `task ${task.id} ${task.group}`;
  const blank = emptyProject();
  const project = { ...blank, id, name: task.name, evaluate: { ...blank.evaluate, task: { ...task, sittings: [] } } };
  await refreshSavedProjects();
  const isSaved = useSavedProjects.getState().some((saved) => saved.id === id);
  const isOpen = useProject.getState().id === id || (await (isSaved ? openProject(id) : startProject(project)));
  if (isOpen) showStudy(task.id);
}

function keepMerged({ study, warning }: Merged, fileName: string): void {
  if (study !== findStudy(study.id)) editStudy(study.id, () => study, `Import ${fileName}`);
  tell(warning ? 'warning' : 'info', warning ?? `Imported ${fileName} into ${study.name}.`);
}

function openStudy(study: Study, fileName: string): void {
  const known = findStudy(study.id);
  if (known) return keepMerged(mergeStudies(known, study, fileName), fileName);
  if (useProject.getState().name === '') updateProject({ name: study.name });
  addStudy(study);
}

async function openFile(file: File, into: string | undefined): Promise<void> {
  const { kind, content } = await askSession<StudyFile>((views) => views.evaluation.readFile(file));
  if (kind === 'study') return openStudy(content, file.name);
  if (kind === 'task') {
    if (into === undefined) return openTask(content);
    throw new Error(`${file.name} is a task file. Ask the evaluator for the answers file that they get at the end.`);
  }
  const study = findStudy(into ?? content.study.id);
  if (!study) throw new Error(`${file.name} holds answers to ${content.study.name}. Open that study’s project first.`);
  keepMerged(mergeAnswers(study, content, file.name), file.name);
}

/** Opens study, task and answers files, each on its own. With `into`, answers must belong to that study. */
export const openStudyFiles = (files: readonly File[], into?: string) =>
  attempt('Reading', async () => {
    for (const file of files) await openFile(file, into).catch(tellFailure);
  });

/** For a file that was dropped on another panel. */
export function showStudyFile(file: File): Promise<void> {
  navigate('evaluate', { tab: 'study' });
  return openStudyFiles([file]);
}
