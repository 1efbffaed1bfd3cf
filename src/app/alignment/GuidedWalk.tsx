import { useMemo, useState } from 'react';
import { setParams, useChoiceParam } from '../frame/route';
import { Answered } from '../session/Answered';
import { Button } from '../ui/Button';
import { useKeys } from '../ui/use-keys';
import { FilterControls } from './map/FilterControls';
import { MapPlot } from './map/MapPlot';
import { useMap } from './map/use-map';
import { WALK, type WalkStep } from './walk-steps';
import { MatchingWordList } from './words/MatchingWordList';
import { SignalPlots } from './words/SignalPlots';
import { pathOnMap, useShownWords, useWordSignals } from './words/word-signals';

const STEPS = Object.keys(WALK) as WalkStep[];

/** The method's stages one by one, on the loaded texts. */
export function GuidedWalk() {
  const step = useChoiceParam('step', STEPS);
  const index = STEPS.indexOf(step);
  const { title, stage, explain, tryThis } = WALK[step];
  const view = useMap();
  const words = useShownWords();
  const signals = useWordSignals(words ?? undefined);
  const [marked, setMarked] = useState<number>();
  const hasFilter = step === 'anchors' || step === 'segments';
  const options = useMemo(
    () => ({
      stage: stage ?? 'both',
      marked: hasFilter ? marked : undefined,
      ringed: step === 'points' && signals.data ? pathOnMap(signals.data) : undefined,
    }),
    [stage, step, hasFilter, marked, signals.data],
  );

  const go = (to: number) => void (to in STEPS && setParams({ step: STEPS[to] }));
  useKeys({ PageDown: () => go(index + 1), PageUp: () => go(index - 1) });

  return (
    <Answered view={view}>
      {(map) => (
        <>
          <section className="pane alignment-lesson" aria-label="Lesson">
            <div className="row">
              <nav className="row grow" aria-label="Stages">
                {STEPS.map((name, k) => (
                  <Button key={name} variant="quiet" aria-pressed={k === index} onClick={() => go(k)}>
                    {k + 1}. {WALK[name].title}
                  </Button>
                ))}
              </nav>
              <Button title="Page Up" disabled={index === 0} onClick={() => go(index - 1)}>
                Back
              </Button>
              <Button variant="primary" title="Page Down" onClick={() => go((index + 1) % STEPS.length)}>
                {index + 1 < STEPS.length ? 'Next' : 'Start again'}
              </Button>
            </div>
            <div aria-live="polite">
              <p className="reading">{explain(map)}</p>
              <p className="muted">
                <strong>Try this.</strong> {tryThis(map)}
              </p>
            </div>
          </section>
          <div className="alignment-columns">
            {stage ? (
              <MapPlot title={title} map={map} options={options}>
                <h2>{title}</h2>
              </MapPlot>
            ) : (
              <SignalPlots words={words} view={signals} subject={step === 'warping' ? step : 'signals'} />
            )}
            {hasFilter ? (
              <FilterControls map={map} marked={marked} onMark={setMarked} />
            ) : (
              <MatchingWordList chosen={words} onChoose={(words) => setParams({ ...words }, { replace: true })} />
            )}
          </div>
        </>
      )}
    </Answered>
  );
}
