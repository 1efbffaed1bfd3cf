import { readProjectFile, writeProjectFile } from '../project/project-file';
import { useProject } from '../project/project';
import { download, fileNameOf } from '../ui/download';
import { annotateProject, startProject } from './projects';

export const PROJECT_EXTENSION = '.termwarp';

/** Knows our own files by how they start, since mail programs rename attachments. */
const formatOf = async (file: File) =>
  /^\s*\{\s*"format":\s*"termwarp-(\w+)"/.exec(await file.slice(0, 80).text())?.[1];

export const isProjectFile = async (file: File): Promise<boolean> =>
  file.name.endsWith(PROJECT_EXTENSION) || (await formatOf(file)) === 'project';

export const isStudyFile = async (file: File): Promise<boolean> =>
  ['study', 'task', 'answers'].includes((await formatOf(file)) ?? '');

export const projectFileName = (name: string): string => fileNameOf(name) + PROJECT_EXTENSION;

export function exportProject(): void {
  const project = useProject.getState();
  download(projectFileName(project.name), writeProjectFile(project), 'application/json');
  void annotateProject(project.id, { exportedAt: Date.now() });
}

/** Always adds a project, so that a file never replaces work in this browser. */
export const importProject = async (file: File): Promise<boolean> =>
  startProject(readProjectFile(file.name, await file.text()));
