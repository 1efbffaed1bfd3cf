import { useEffect, useState } from 'react';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { listProjects, readProject, type ProjectSummary } from '../storage/database';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { shortLanguageName } from '../ui/format';
import { Notice } from '../ui/states';
import { importFromProject } from './import-files';

/** Copies the glossary of another project that is saved in this browser. */
export function ProjectImport({ onClose }: { readonly onClose: () => void }) {
  const ownId = useProject((project) => project.id);
  const [saved, setSaved] = useState<readonly ProjectSummary[]>();
  const [error, setError] = useState<string>();
  const fail = (failure: unknown) => setError(failureOf(failure).message);
  useEffect(() => void listProjects().then(setSaved, fail), []);
  const others = saved?.filter(({ id }) => id !== ownId);

  async function choose({ id, name }: ProjectSummary) {
    const stored = await readProject(id);
    if (!stored) throw new Error(`${name} has been deleted.`);
    importFromProject(stored.project);
    onClose();
  }

  return (
    <Dialog title="Import from another project" onClose={onClose}>
      <p className="muted">
        {others?.length === 0 ? 'This browser holds no other project.' : 'Its entries are copied into this glossary.'}{' '}
        For a project file, use Import….
      </p>
      {others?.map((summary) => (
        <div key={summary.id} className="row">
          <bdi className="grow truncate">{summary.name}</bdi>
          <span className="muted small">{summary.languages.map(shortLanguageName).join(' → ')}</span>
          <Button aria-label={`Import from ${summary.name}`} onClick={() => choose(summary).catch(fail)}>
            Import
          </Button>
        </div>
      ))}
      {error && <Notice tone="error">{error}</Notice>}
    </Dialog>
  );
}
