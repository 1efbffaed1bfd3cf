import { useState } from 'react';
import { emptyProject } from '../project/project';
import { showWork, startProject } from '../storage/projects';
import { languageName } from '../ui/format';
import { Notice } from '../ui/states';

const COMPILER_MESSAGES = { name: 'Compiler messages', credit: 'From TypeScript, © Microsoft, Apache-2.0' };

const SAMPLES = [
  { ...COMPILER_MESSAGES, language: 'ja', ownName: '日本語', load: () => import('virtual:sample-ja') },
  {
    name: 'Build tool manual',
    credit: 'From Modern.js, © its authors, MIT',
    language: 'zh-Hans',
    ownName: '中文',
    load: () => import('virtual:sample-zh'),
  },
  { ...COMPILER_MESSAGES, language: 'de', ownName: 'Deutsch', load: () => import('virtual:sample-de') },
];

async function startSample({ name, language, load }: (typeof SAMPLES)[number]): Promise<void> {
  const { source, target } = (await load()).default;
  const texts = {
    source: { name: `${name} (English)`, content: source, language: 'en' },
    target: { name: `${name} (${languageName(language)})`, content: target, language },
  };
  if (await startProject({ ...emptyProject(), name, texts })) showWork();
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
            <strong>English → {languageName(sample.language.slice(0, 2))}</strong>
            <span className="sample-script" lang={sample.language}>
              {sample.ownName}
            </span>
            <span>{sample.name}</span>
            <span className="muted small">{sample.credit}</span>
          </button>
        ))}
      </div>
      {failed && (
        <Notice tone="error">The sample could not be fetched. Check the connection and reload the page.</Notice>
      )}
    </section>
  );
}
