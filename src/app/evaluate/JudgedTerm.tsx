import { type Verdict, VERDICTS } from '../../engine/evaluation/study';
import { OUTCOME_LABELS } from '../../engine/evaluation/study-tables';
import type { PooledTerm } from '../../jobs/evaluation/assess';
import { Button } from '../ui/Button';
import type { Languages } from './FigureTable';

interface JudgedTermProps extends PooledTerm {
  readonly languages: Partial<Languages>;
  /** Pressing the verdict that stands takes it back. */
  readonly onJudge: (text: string, verdict: Verdict | undefined) => void;
}

/** A term with its references, and translations that each take a verdict. */
export function JudgedTerm({ term, references, candidates, languages, onJudge }: JudgedTermProps) {
  return (
    <div className="judged-term">
      <div>
        <strong lang={languages.sourceLanguage} dir="auto">
          {term}
        </strong>
        <span className="muted" lang={languages.targetLanguage} dir="auto">
          {references.join(' | ')}
        </span>
      </div>
      <div>
        {candidates.map(({ text, verdict }) => (
          <div key={text} className="verdicts row" role="group" aria-label={`${term}: ${text}`}>
            {VERDICTS.map((choice) => (
              <Button
                key={choice}
                small
                aria-pressed={choice === verdict}
                onClick={() => onJudge(text, choice === verdict ? undefined : choice)}
              >
                {OUTCOME_LABELS[choice]}
              </Button>
            ))}
            <bdi className="reading" lang={languages.targetLanguage}>
              {text}
            </bdi>
          </div>
        ))}
      </div>
    </div>
  );
}
