import { setParams, useParam } from '../frame/route';
import { Button } from '../ui/Button';
import { useKeys } from '../ui/use-keys';
import './presenting.css';

/** The style sheet enlarges the page for as long as this button is pressed. */
export function PresentButton() {
  const isPresenting = useParam('present') !== undefined;
  const toggle = () => setParams({ present: isPresenting ? undefined : 'on' }, { replace: true });
  useKeys({ Escape: isPresenting ? toggle : undefined });
  return (
    <Button
      className="present"
      title="Large type and marks, for a projector"
      aria-pressed={isPresenting}
      onClick={toggle}
    >
      Present
    </Button>
  );
}
