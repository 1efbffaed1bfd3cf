import { Button } from '../ui/Button';
import { Notice } from '../ui/states';
import { canChooseFile, chooseFile, resumeSavingToFile, stopSavingToFile, useChosenFile } from './chosen-file';

export function ChosenFileButton() {
  const name = useChosenFile((saving) => saving?.handle.name);
  if (!canChooseFile()) return null;
  if (name === undefined) {
    return (
      <Button title="Every change is then also saved in a file of your choice" onClick={chooseFile}>
        Save to a file…
      </Button>
    );
  }
  return (
    <>
      <span className="muted small truncate">
        Also saves to <bdi>{name}</bdi>
      </span>
      <Button small variant="quiet" aria-label={`Stop saving to ${name}`} onClick={stopSavingToFile}>
        Stop
      </Button>
    </>
  );
}

const PROBLEMS = {
  locked: { cause: 'the browser needs your permission again', action: 'Allow saving' },
  changed: { cause: 'it was changed outside this browser. Open it to see that version', action: 'Overwrite it' },
  failed: { cause: 'it may have been moved, or the disk may be full', action: 'Try again' },
};

export function ChosenFileNotice() {
  const saving = useChosenFile();
  if (!saving?.problem) return null;
  const { cause, action } = PROBLEMS[saving.problem];
  const actions = (
    <>
      <Button onClick={resumeSavingToFile}>{action}</Button>
      <Button onClick={chooseFile}>Choose another…</Button>
      <Button onClick={stopSavingToFile}>Stop saving to it</Button>
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      Your latest work is not in <bdi>{saving.handle.name}</bdi>: {cause}.
    </Notice>
  );
}
