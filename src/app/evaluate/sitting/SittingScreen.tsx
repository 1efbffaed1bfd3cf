import './sitting.css';
import { useEffect } from 'react';
import { currentSet } from '../../../engine/evaluation/sitting';
import { navigate, useRoute } from '../../frame/route';
import { useProject } from '../../project/project';
import { StorageNotice } from '../../storage/StorageNotice';
import { Button } from '../../ui/Button';
import { Activity } from '../activity';
import { findOpenSitting, type OpenSitting } from '../section';
import { openSitting } from '../study/edits';
import { exportAnswers } from '../study/files';
import { Card } from './Card';
import { SetSitting } from './SetSitting';

function Finished({ design, sitting }: OpenSitting) {
  const isReceived = useProject((project) => project.evaluate.task) === design;
  return (
    <Card title="Thank you">
      <p className="reading">
        {isReceived
          ? 'Download your answers, and send the file to whoever sent you the task.'
          : 'Your answers are now part of the study.'}
      </p>
      <Activity />
      <div className="row">
        {isReceived && (
          <Button variant="primary" onClick={() => exportAnswers(design, sitting)}>
            Download the answers
          </Button>
        )}
        <Button onClick={() => openSitting(null)}>Close the sitting</Button>
      </div>
    </Card>
  );
}

function Sitting({ design, sitting }: OpenSitting) {
  const set = currentSet(design, sitting);
  const route = useRoute();
  // The back button could put a translation in the address bar, or leave the evaluator at the references.
  useEffect(() => navigate('evaluate', { tab: 'study', study: design.id }, { replace: true }), [route, design.id]);
  return (
    <main className="sitting stack">
      <h1 className="eyebrow">
        Termwarp study · <bdi>{sitting.evaluator}</bdi>
      </h1>
      <StorageNotice />
      {set ? <SetSitting key={set} {...{ design, sitting, set }} /> : <Finished design={design} sitting={sitting} />}
    </main>
  );
}

/** Stands in for the whole frame: any panel, toast or title could give an answer away. */
export default function SittingScreen() {
  const open = findOpenSitting(useProject((project) => project.evaluate));
  return open && <Sitting key={open.sitting.id} {...open} />;
}
