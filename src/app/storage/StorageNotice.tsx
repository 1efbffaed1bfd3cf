import { useProject } from '../project/project';
import { Button } from '../ui/Button';
import { Notice } from '../ui/states';
import { save, useSaving } from './autosave';
import { ChosenFileNotice } from './ChosenFile';
import { keepAsCopy, loadProject } from './projects';
import { exportProject } from './transfer';

const CAUSES = {
  full: 'This browser’s storage is full, so your latest work is not saved. Delete an old project, or export this one.',
  unavailable:
    'This browser does not let Termwarp save, so your work will be lost when the tab closes. Export it to keep it.',
};

export function StorageNotice() {
  const status = useSaving((saving) => saving.status);
  const id = useProject((project) => project.id);
  if (status === 'conflict') {
    const actions = (
      <>
        <Button onClick={keepAsCopy}>Keep mine as a copy</Button>
        <Button onClick={() => loadProject(id)}>Drop mine</Button>
      </>
    );
    return (
      <Notice tone="error" actions={actions}>
        Another tab has changed or deleted this project, so this tab has stopped saving.
      </Notice>
    );
  }
  if (status !== 'full' && status !== 'unavailable') return <ChosenFileNotice />;
  const actions = (
    <>
      <Button onClick={exportProject}>Export the project</Button>
      <Button onClick={save}>Try again</Button>
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      {CAUSES[status]}
    </Notice>
  );
}
