import { type Verdict, VERDICTS } from '../../engine/evaluation/study';
import { OUTCOME_LABELS } from '../../engine/evaluation/study-tables';
import { Button } from '../ui/Button';

interface VerdictButtonsProps {
  /** What is being judged, for screen readers. */
  readonly label: string;
  readonly verdict: Verdict | undefined;
  /** Pressing the verdict that stands takes it back. */
  readonly onChange: (verdict: Verdict | undefined) => void;
}

export function VerdictButtons({ label, verdict, onChange }: VerdictButtonsProps) {
  return (
    <div className="verdicts row" role="group" aria-label={label}>
      {VERDICTS.map((choice) => (
        <Button
          key={choice}
          small
          aria-pressed={choice === verdict}
          onClick={() => onChange(choice === verdict ? undefined : choice)}
        >
          {OUTCOME_LABELS[choice]}
        </Button>
      ))}
    </div>
  );
}
