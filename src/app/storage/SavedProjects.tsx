import { useEffect, useState } from 'react';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { confirmAction } from '../ui/confirm';
import { Dialog } from '../ui/Dialog';
import { FileButton } from '../ui/FileButton';
import { languageName } from '../ui/format';
import { Notice } from '../ui/states';
import { useSaving } from './autosave';
import type { ProjectSummary } from './database';
import {
  deleteProject,
  openProject,
  refreshSavedProjects,
  renameProject,
  showWork,
  useSavedProjects,
} from './projects';
import { importProject } from './transfer';

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const titleOf = ({ name }: ProjectSummary) => name || 'Untitled project';

function RenameDialog({
  name,
  onRename,
  onClose,
}: {
  name: string;
  onRename: (name: string) => void;
  onClose: () => void;
}) {
  const submit = (form: FormData) => {
    onRename(String(form.get('name')).trim());
    onClose();
  };
  return (
    <Dialog title="Rename the project" onClose={onClose}>
      <form className="row" action={submit}>
        <input className="grow" name="name" aria-label="Name" dir="auto" defaultValue={name} required data-autofocus />
        <Button type="submit" variant="primary">
          Rename
        </Button>
      </form>
    </Dialog>
  );
}

async function deleteAfterAsking(project: ProjectSummary): Promise<void> {
  const message = `The texts, decisions and studies of “${titleOf(project)}” will be removed from this browser for good.`;
  if (await confirmAction({ title: 'Delete the project?', message, action: 'Delete' })) await deleteProject(project.id);
}

export function SavedProjects() {
  const projects = useSavedProjects();
  const openId = useProject((project) => project.id);
  const revision = useSaving((saving) => saving.revision);
  const [renaming, setRenaming] = useState<ProjectSummary>();
  const [error, setError] = useState<string>();
  useEffect(() => void refreshSavedProjects(), [revision, openId]);

  const attempt = (action: Promise<unknown>) =>
    action.then(
      () => setError(undefined),
      (error) => setError(failureOf(error).message),
    );
  const open = (opening: Promise<boolean>) => attempt(opening.then((opened) => opened && showWork()));

  return (
    <section className="stack" aria-labelledby="saved-projects">
      <div className="row">
        <h2 id="saved-projects" className="eyebrow grow">
          Your projects
        </h2>
        <FileButton small onFiles={([file]) => open(importProject(file))}>
          Open a project file…
        </FileButton>
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {projects.length === 0 ? (
        <p className="muted">Your work saves by itself in this browser, and will be listed here.</p>
      ) : (
        <ul className="pane saved-projects">
          {projects.map((project) => (
            <li key={project.id} className="row">
              <button className="saved-project truncate" dir="auto" onClick={() => open(openProject(project.id))}>
                {titleOf(project)}
              </button>
              {project.id === openId && <span className="badge">Current</span>}
              <span className="muted grow truncate">
                {project.languages.every(Boolean) && project.languages.map(languageName).join(' → ')}
              </span>
              <span className="muted small number">{dates.format(project.savedAt)}</span>
              <Button
                small
                variant="quiet"
                aria-label={`Rename ${titleOf(project)}`}
                onClick={() => setRenaming(project)}
              >
                Rename
              </Button>
              <Button
                small
                variant="quiet"
                aria-label={`Delete ${titleOf(project)}`}
                onClick={() => attempt(deleteAfterAsking(project))}
              >
                Delete
              </Button>
            </li>
          ))}
        </ul>
      )}
      {renaming && (
        <RenameDialog
          name={renaming.name}
          onRename={(name) => attempt(renameProject(renaming.id, name))}
          onClose={() => setRenaming(undefined)}
        />
      )}
    </section>
  );
}
