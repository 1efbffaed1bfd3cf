import { useEffect } from 'react';
import { type Progress, type Stage, STAGE_NAMES, STAGES } from '../../engine/model/progress';
import type { PairingSection } from '../pairing/section';
import { editSection } from '../project/history';
import { canBeAnalysed, useProject } from '../project/project';
import { analyse, cancelAnalysis, useAnalysis } from '../session/analysis';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Meter } from '../ui/Meter';
import { Empty, Notice } from '../ui/states';

const COMPARABLE_STAGES: readonly Stage[] = ['tokens', 'lexicon'];

function Stages({ progress }: { readonly progress: Progress }) {
  const stages = useProject((project) => project.pairing.comparable) ? COMPARABLE_STAGES : STAGES;
  const current = stages.indexOf(progress.stage);
  return (
    <ol className="stages">
      {stages.map((stage, index) => (
        <li key={stage} className={index === current ? 'row' : 'row muted'} aria-current={index === current && 'step'}>
          <span className="stage-mark">
            {index < current && <Icon name="check" />}
            {index === current && <span className="spinner" />}
          </span>
          <span className="grow">{STAGE_NAMES[stage]}</span>
          {index === current && <Meter value={progress.done} label={STAGE_NAMES[stage]} />}
        </li>
      ))}
    </ol>
  );
}

function goOnAnyway(changes: Partial<PairingSection>): void {
  editSection('pairing', () => changes);
  void analyse();
}

const backToTexts = (
  <a className="button" href="#/texts">
    Back to the texts
  </a>
);

/** Stands in for a panel until the analysis that it needs is there. */
export function AnalysisStatus() {
  const { status, progress, failure, available } = useAnalysis();
  const hasTexts = useProject(canBeAnalysed);
  useEffect(() => {
    if (status === 'idle' && hasTexts) void analyse();
  }, [status, hasTexts]);

  if (!hasTexts) {
    return (
      <Empty
        title="No texts yet"
        actions={
          <a className="button primary" href="#/texts">
            Load texts
          </a>
        }
      >
        Load a text and its translation, or try a sample.
      </Empty>
    );
  }
  if (failure) {
    return (
      <div className="state">
        <h2>{failure.reason ? 'These texts cannot be used as they are' : 'The analysis did not finish'}</h2>
        <Notice tone="error">{failure.message}</Notice>
        <div className="row wrap">
          {backToTexts}
          {!failure.reason && (
            <Button variant="primary" onClick={analyse}>
              Retry
            </Button>
          )}
          {failure.reason === 'unrelated' && (
            <>
              <Button onClick={() => goOnAnyway({ force: true })}>They are translations: align them anyway</Button>
              <Button onClick={() => goOnAnyway({ comparable: true })}>They only share a subject: go on anyway</Button>
            </>
          )}
        </div>
      </div>
    );
  }
  if (status === 'cancelled') {
    return (
      <Empty
        title="Analysis cancelled"
        actions={
          <>
            {backToTexts}
            <Button variant="primary" onClick={analyse}>
              Start again
            </Button>
          </>
        }
      >
        Your texts and decisions are kept.
      </Empty>
    );
  }
  return (
    <div className="state">
      <h2>Analysing your texts</h2>
      <Stages progress={progress ?? { stage: 'tokens', done: 0 }} />
      <div className="row">
        <Button onClick={cancelAnalysis}>Cancel</Button>
        {available === 'alignment' && (
          <a className="button" href="#/alignment">
            See the alignment meanwhile
          </a>
        )}
      </div>
    </div>
  );
}
