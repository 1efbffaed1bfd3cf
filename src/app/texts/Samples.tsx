import { useState } from 'react';
import { navigate } from '../frame/route';
import { showWork, startProject } from '../storage/projects';
import { shortLanguageName } from '../ui/format';
import { Notice } from '../ui/states';
import { type Sample, sampleProject, SAMPLES, WALK_SAMPLE } from './sample-projects';

async function startSample(sample: Sample): Promise<void> {
  if (await startProject(await sampleProject(sample))) showWork();
}

async function startWalk(): Promise<void> {
  if (await startProject(await sampleProject(WALK_SAMPLE))) navigate('alignment', { view: 'walk' });
}

export function Samples() {
  const [failed, setFailed] = useState(false);
  return (
    <section className="stack" aria-labelledby="samples">
      <div className="row">
        <h2 id="samples" className="eyebrow">
          Or try a sample
        </h2>
        <span className="muted small">
          Real translations. We cut a stretch out of each side, to show that gaps do no harm.
        </span>
      </div>
      <div className="samples">
        {SAMPLES.map((sample) => (
          <button
            key={sample.language}
            className="sample"
            onClick={() => startSample(sample).catch(() => setFailed(true))}
          >
            <strong>English → {shortLanguageName(sample.language)}</strong>
            <span className="sample-script" lang={sample.language}>
              {sample.ownName}
            </span>
            <span>{sample.name}</span>
            <span className="muted small">{sample.credit}</span>
          </button>
        ))}
      </div>
      <button className="sample" onClick={() => startWalk().catch(() => setFailed(true))}>
        <strong>How does it work? Take the guided walk</strong>
        <span>
          Eight steps with plots to play with, on a sample that has a moved section, missing passages and OCR errors.
        </span>
      </button>
      {failed && (
        <Notice tone="error">The sample could not be fetched. Check the connection and reload the page.</Notice>
      )}
    </section>
  );
}
