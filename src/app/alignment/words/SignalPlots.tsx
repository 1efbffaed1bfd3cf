import { type SubmitEvent, useMemo, useState } from 'react';
import { mapSides, SIDES, type Sides } from '../../../engine/model/sides';
import type { WordSignals } from '../../../jobs/session/alignment/word-signals';
import { setParams } from '../../frame/route';
import { useProject } from '../../project/project';
import type { View } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { formatCount, formatNumber, formatPercent } from '../../ui/format';
import { Busy, Empty } from '../../ui/states';
import { Text } from '../../ui/Text';
import { openPassage } from '../params';
import { SaveMenu } from '../plot/SaveMenu';
import { gridPlot, overlayPlot, signalPlot, type StepPlot } from './signal-pictures';
import { StepFigure } from './StepFigure';
import { pairName, positionsAt } from './word-signals';

const FIELD_LABELS = { source: 'Source word', target: 'Translated word' };

export function WordForm({ words }: { readonly words: Sides<string> | null | undefined }) {
  const languages = useProject((project) => project.languages);
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    setParams({ ...mapSides(FIELD_LABELS, (_, side) => String(fields.get(side)).trim()) });
  }
  return (
    <form className="row alignment-words" onSubmit={submit}>
      {SIDES.map((side) => (
        <input
          key={`${side} ${words?.[side]}`}
          name={side}
          aria-label={FIELD_LABELS[side]}
          placeholder={FIELD_LABELS[side]}
          defaultValue={words?.[side]}
          lang={languages[side]}
          dir="auto"
          autoComplete="off"
          required
        />
      ))}
      <Button type="submit">Compare</Button>
    </form>
  );
}

function Distance({ signals }: { readonly signals: WordSignals }) {
  const { positions, distance, threshold, nearest, words, shownShare } = signals;
  return (
    <p className="small grow" role="status">
      <strong>DTW distance {distance.toFixed(3)}</strong>
      {threshold !== undefined && ` (the primary lexicon ends at ${threshold.toFixed(3)})`}, from{' '}
      {formatNumber(positions.source.length)} and {formatNumber(positions.target.length)} occurrences
      {shownShare < 1 && ` in the first ${formatPercent(shownShare)} of the texts`}.
      {nearest !== undefined && nearest !== words.target && (
        <>
          {' '}
          The method’s choice is{' '}
          <Button small onClick={() => setParams({ source: words.source, target: nearest })}>
            <Text side="target">{nearest}</Text>
          </Button>
        </>
      )}
    </p>
  );
}

function describeStep({ positions, path }: WordSignals, step: number): string {
  const [source, target] = SIDES.map((side, column) => {
    const gap = path[step][column];
    return `gap ${gap + 1} (${formatCount(positions[side][gap + 1] - positions[side][gap], 'word')})`;
  });
  return `Source ${source} ↔ translation ${target}`;
}

/** The line plots for each subject. All but `signals` stand beside the cost grid. */
const LINE_PLOTS = {
  signals: (signals: WordSignals) => SIDES.map((side) => signalPlot(signals, side)),
  warping: (signals: WordSignals) => [overlayPlot(signals, 'before'), overlayPlot(signals, 'after')],
  both: (signals: WordSignals) => [...SIDES.map((side) => signalPlot(signals, side)), overlayPlot(signals, 'after')],
};
type Subject = keyof typeof LINE_PLOTS;

function Figures({ signals, subject }: { readonly signals: WordSignals; readonly subject: Subject }) {
  const [pointed, setStep] = useState(0);
  const step = Math.min(pointed, signals.path.length - 1);
  const lines = useMemo(() => LINE_PLOTS[subject](signals), [signals, subject]);
  const grid = useMemo(() => gridPlot(signals), [signals]);
  const withWarping = subject !== 'signals';
  const open = (step: number) => void openPassage('source', positionsAt(signals, step).source);

  const pane = (title: string, plots: readonly StepPlot[]) => (
    <section className="pane" aria-label={title}>
      <div className="toolbar">
        <h2 className="grow">{title}</h2>
        <SaveMenu title={`${title}, ${pairName(signals.words)}`} plots={plots.map(({ draw }) => draw)} />
      </div>
      {plots.map((plot, k) => (
        <StepFigure key={k} plot={plot} step={step} onStep={setStep} onOpen={open} />
      ))}
    </section>
  );
  return (
    <>
      <div className="alignment-halves">
        {pane('Recency signals', lines)}
        {withWarping && pane('DTW path', [grid])}
      </div>
      {withWarping && (
        <div className="row">
          <input
            type="range"
            aria-label="Step along the path"
            aria-valuetext={describeStep(signals, step)}
            max={signals.path.length - 1}
            value={step}
            onChange={({ target }) => setStep(target.valueAsNumber)}
          />
          <span className="muted small number grow truncate">{describeStep(signals, step)}</span>
          <Button small onClick={() => open(step)}>
            Read it
          </Button>
          <Button small onClick={() => setParams({ ...signals.words, view: 'plot' })}>
            Ring on the plot
          </Button>
        </div>
      )}
    </>
  );
}

/** What stands in place of a figure while there are no two words to draw it for. */
export function WordsState({
  words,
  view: { data, error },
}: Pick<SignalPlotsProps, 'words'> & { readonly view: View<unknown> }) {
  if (error !== undefined) {
    return (
      <div className="state" role="alert">
        {error}
      </div>
    );
  }
  if (words === null) return <Empty title="Type two words">Any that occur at least twice, one from each text.</Empty>;
  return data ? null : <Busy />;
}

interface SignalPlotsProps {
  readonly words: Sides<string> | null | undefined;
  readonly view: View<WordSignals | undefined>;
  readonly subject: Subject;
}

export function SignalPlots({ words, view, subject }: SignalPlotsProps) {
  const signals = view.data;
  return (
    <div className="alignment-main">
      <div className="row wrap">
        <WordForm words={words} />
        {signals && <Distance signals={signals} />}
      </div>
      {signals && <Figures signals={signals} subject={subject} />}
      <WordsState words={words} view={view} />
    </div>
  );
}
