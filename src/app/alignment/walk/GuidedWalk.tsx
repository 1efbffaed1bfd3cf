import type { ReactNode } from 'react';
import type { Exercises } from '../../../jobs/session/alignment/exercises';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { setParams, useChoiceParam } from '../../frame/route';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { Text } from '../../ui/Text';
import { useKeys } from '../../ui/use-keys';
import { useMap } from '../map/use-map';
import { useChosenWords } from '../params';
import { useShownWords } from '../words/word-signals';
import { FilterStage, PointsStage, SignalsStage, VectorsStage } from './stages';
import { type Lesson, LESSONS, type Step } from './lessons';
import { WordListStage } from './WordListStage';
import './walk.css';

const STEPS = Object.keys(LESSONS) as Step[];

interface StageProps {
  readonly map: AlignmentMap;
  readonly exercises: Exercises;
}

const STAGES: Record<Step, (props: StageProps) => ReactNode> = {
  signals: () => <SignalsStage subject="signals" />,
  warping: () => <SignalsStage subject="warping" />,
  points: ({ map }) => <PointsStage title={LESSONS.points.title} map={map} />,
  anchors: ({ map }) => <FilterStage title={LESSONS.anchors.title} map={map} stage="both" />,
  segments: ({ map }) => <FilterStage title={LESSONS.segments.title} map={map} stage="segments" />,
  vectors: () => <VectorsStage withCounts={false} />,
  counts: () => <VectorsStage withCounts />,
  list: ({ exercises }) => <WordListStage example={exercises.term} />,
};

/** Puts an exercise's word in the place of the translation, and takes it out again. */
function WordButton({ word }: { readonly word: string }) {
  const source = useShownWords()?.source;
  const isIn = useChosenWords()?.target === word;
  const toggle = () =>
    setParams(isIn ? { source: undefined, target: undefined } : { source, target: word }, { replace: true });
  return (
    <Button small disabled={source === undefined} aria-pressed={isIn} onClick={toggle}>
      Try <Text side="target">{word}</Text>
    </Button>
  );
}

function Walk({ map, exercises }: StageProps) {
  const step = useChoiceParam('step', STEPS);
  const index = STEPS.indexOf(step);
  const { explain, tryThis, word }: Lesson = LESSONS[step];
  const offered = word && exercises[word];
  const { target } = useChosenWords() ?? {};

  function go(to: number) {
    // The next step starts from a right pair again, unless the user chose this one.
    const isExercise = offered !== undefined && target === offered;
    if (to in STEPS) setParams({ step: STEPS[to], ...(isExercise && { source: undefined, target: undefined }) });
  }
  useKeys({ PageDown: () => go(index + 1), PageUp: () => go(index - 1) });

  return (
    <>
      <section className="pane alignment-lesson" aria-label="Lesson">
        <div className="row">
          <nav className="walk-stages grow" aria-label="Stages">
            {STEPS.map((name, k) => (
              <Button
                key={name}
                className="walk-stage"
                variant="quiet"
                aria-pressed={k === index}
                onClick={() => go(k)}
              >
                {k + 1}. <span>{LESSONS[name].title}</span>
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
            <strong>Try this.</strong> {tryThis(map)} {offered && <WordButton word={offered} />}
          </p>
        </div>
      </section>
      {STAGES[step]({ map, exercises })}
    </>
  );
}

/** The method's stages one by one, on the loaded texts. */
export function GuidedWalk() {
  const exercises = useView((views) => views.alignment.exercises(), []).data ?? {};
  return <Answered view={useMap()}>{(map) => <Walk map={map} exercises={exercises} />}</Answered>;
}
