import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { Notice } from '../ui/states';
import { toast } from '../ui/toast';
import { openProject, showWork, useSavedProjects } from './projects';

/** Brings the latest project to the top of the first screen. */
export function Resume() {
  const latest = useSavedProjects((projects) => projects.at(0));
  if (!latest) return null;
  const resume = () =>
    openProject(latest.id).then(
      (opened) => opened && showWork(),
      (error) => toast(failureOf(error).message),
    );
  return (
    <Notice actions={<Button onClick={resume}>Continue</Button>}>
      You last worked on <strong dir="auto">{latest.name || 'an untitled project'}</strong>.
    </Notice>
  );
}
