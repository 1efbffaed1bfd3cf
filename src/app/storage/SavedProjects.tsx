import { useEffect, useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { confirmAction } from '../ui/confirm';
import { Dialog } from '../ui/Dialog';
import { FileButton } from '../ui/FileButton';
import { formatNumber } from '../ui/format';
import { formatDate, ListingHead } from '../ui/listing';
import { Notice } from '../ui/states';
import { useSaving } from './autosave';
import { canChooseFile } from './chosen-file';
import type { ProjectSummary } from './database';
import { useMayBeCleared } from './persistence';
import {
  deleteProject,
  openProject,
  refreshSavedProjects,
  renameProject,
  showWork,
  useSavedProjects,
} from './projects';
import { importProject } from './transfer';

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
  const message = `The documents, glossary and studies of “${titleOf(project)}” will be removed from this browser for good.`;
  if (await confirmAction({ title: 'Delete the project?', message, action: 'Delete' })) await deleteProject(project.id);
}

interface RowProps {
  readonly project: ProjectSummary;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  readonly onRename: () => void;
  readonly onDelete: () => void;
}

function ProjectRow({ project, isOpen, onOpen, onRename, onDelete }: RowProps) {
  const { languages, counts, savedAt, exportedAt } = project;
  const title = titleOf(project);
  return (
    <tr aria-current={isOpen || undefined}>
      <th scope="row" className="listing-name">
        <div className="row">
          <button className="truncate" dir="auto" title={title} onClick={onOpen}>
            {title}
          </button>
        </div>
      </th>
      <td className="listing-name truncate muted">{languages.filter(Boolean).map(languageName).join(' → ')}</td>
      <td className="number muted">{counts ? formatNumber(counts.documents) : '–'}</td>
      <td className="number muted">{counts ? formatNumber(counts.entries) : '–'}</td>
      <td className="number muted">{formatDate(savedAt)}</td>
      <td className="number muted">{exportedAt === undefined ? 'Never' : formatDate(exportedAt)}</td>
      <td className="number">
        <Button small variant="quiet" aria-label={`Rename ${title}`} onClick={onRename}>
          Rename
        </Button>
        <Button small variant="quiet" aria-label={`Delete ${title}`} onClick={onDelete}>
          Delete
        </Button>
      </td>
    </tr>
  );
}

export function SavedProjects() {
  const mayBeCleared = useMayBeCleared();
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
        <div className="pane listing scroll">
          <table className="table">
            <ListingHead texts={['Project', 'Languages']} numbers={['Documents', 'Entries', 'Saved', 'Last export']} />
            <tbody>
              {projects.map((project) => (
                <ProjectRow
                  key={project.id}
                  project={project}
                  isOpen={project.id === openId}
                  onOpen={() => open(openProject(project.id))}
                  onRename={() => setRenaming(project)}
                  onDelete={() => attempt(deleteAfterAsking(project))}
                />
              ))}
            </tbody>
          </table>
        </div>
      )}
      {mayBeCleared && projects.length > 0 && (
        <p className="muted small" role="status">
          This browser has not agreed to keep your projects for good. It may clear them when the disk is full, and
          Safari does after seven days without a visit. Keep a copy with{' '}
          {canChooseFile() && (
            <>
              <strong>Save to a file</strong> or{' '}
            </>
          )}
          <strong>Export → Whole project</strong>.
        </p>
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
