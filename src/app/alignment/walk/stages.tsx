/** What the steps of the guided walk show below their text. */
import { type ReactNode, useMemo, useState } from 'react';
import { lowerBound } from '../../../engine/stats/sorted';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { setParams } from '../../frame/route';
import { useView } from '../../session/use-view';
import { Counts, Scores, Vectors } from '../../terms/association';
import { formatCount, formatNumber } from '../../ui/format';
import { FilterControls } from '../map/FilterControls';
import type { Stage } from '../map/map-picture';
import { MapPlot } from '../map/MapPlot';
import type { Positions } from '../map/scatter';
import { MatchingWordList } from '../words/MatchingWordList';
import { SignalPlots, WordForm, WordsState } from '../words/SignalPlots';
import { pathOnMap, useShownWords, useWordSignals } from '../words/word-signals';

function BesideWordList({ children }: { readonly children: ReactNode }) {
  return (
    <div className="alignment-columns">
      {children}
      <MatchingWordList chosen={useShownWords()} onChoose={(words) => setParams({ ...words }, { replace: true })} />
    </div>
  );
}

export function SignalsStage({ subject }: { readonly subject: 'signals' | 'warping' }) {
  const words = useShownWords();
  return (
    <BesideWordList>
      <SignalPlots words={words} view={useWordSignals(words ?? undefined)} subject={subject} />
    </BesideWordList>
  );
}

/** As a share of the translation: about a ring's width on the plot. */
const LINE_WIDTH = 0.01;

/** How many of some places lie in or beside the segments that were paired in the end. */
function countOnLine({ segments: { source, target }, size }: AlignmentMap, places: Positions): number {
  const slack = LINE_WIDTH * size.target;
  return places.source.filter((token, k) => {
    const row = lowerBound(source.end, token + 1);
    return target.start[row] - slack <= places.target[k] && places.target[k] < target.end[row] + slack;
  }).length;
}

interface MapStageProps {
  readonly title: string;
  readonly map: AlignmentMap;
}

export function PointsStage({ title, map }: MapStageProps) {
  const signals = useWordSignals(useShownWords() ?? undefined).data;
  const options = useMemo(() => ({ stage: 'before' as const, ringed: signals && pathOnMap(signals) }), [signals]);
  const rings = options.ringed?.positions;
  return (
    <BesideWordList>
      <MapPlot title={title} map={map} options={options}>
        <h2>{title}</h2>
        <span className="muted number" role="status">
          {rings &&
            `${formatNumber(countOnLine(map, rings))} of ${formatCount(rings.source.length, 'ring')} on the line`}
        </span>
      </MapPlot>
    </BesideWordList>
  );
}

export function FilterStage({ title, map, stage }: MapStageProps & { readonly stage: Stage }) {
  const [marked, setMarked] = useState<number>();
  const options = useMemo(() => ({ stage, marked }), [stage, marked]);
  return (
    <div className="alignment-columns">
      <MapPlot title={title} map={map} options={options}>
        <h2>{title}</h2>
      </MapPlot>
      <FilterControls map={map} marked={marked} onMark={setMarked} />
    </div>
  );
}

export function VectorsStage({ withCounts }: { readonly withCounts: boolean }) {
  const words = useShownWords();
  const view = useView(
    (views) => (words ? views.alignment.wordVectors(words) : undefined),
    [words?.source, words?.target],
  );
  const { data } = view;
  return (
    <BesideWordList>
      <div className="alignment-main">
        <WordForm words={words} />
        {data && (
          <section className="pane walk-figure scroll" aria-label={withCounts ? 'Counts' : 'Vectors'} tabIndex={0}>
            <div className="why">
              {withCounts ? (
                <>
                  <Counts phrases={data.words} explanation={data} />
                  <Scores explanation={data} />
                </>
              ) : (
                <Vectors phrases={data.words} explanation={data} />
              )}
            </div>
            {!withCounts && (
              <p className="reading" role="status">
                {formatNumber(data.table.a)} of the source word’s {formatCount(data.vectors.source.length, 'stroke')}{' '}
                are coloured.
              </p>
            )}
          </section>
        )}
        <WordsState words={words} view={view} />
      </div>
    </BesideWordList>
  );
}
