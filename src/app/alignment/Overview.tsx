import { useMemo, useState } from 'react';
import { setParams } from '../frame/route';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Button } from '../ui/Button';
import { Deferred } from '../ui/Deferred';
import { FilterControls } from './map/FilterControls';
import { MapPlot } from './map/MapPlot';
import { StageSelect, useStage } from './map/StageSelect';
import { useMap } from './map/use-map';
import { PairList } from './pairs/PairList';
import { useChosenWords, usePlace } from './params';
import { MatchingWordList } from './words/MatchingWordList';
import { pathOnMap, useWordSignals } from './words/word-signals';

/** The plot with its filter and the primary lexicon beside it. */
export function Overview({ withPairs }: { readonly withPairs: boolean }) {
  const view = useMap();
  const stage = useStage();
  const [marked, setMarked] = useState<number>();
  const words = useChosenWords();
  const signals = useWordSignals(words).data;
  const place = usePlace();
  const cursor = useView((views) => place && views.alignment.startOfPair(place), [place]).data;
  const options = useMemo(
    () => ({ stage, marked, cursor, ringed: signals && pathOnMap(signals) }),
    [stage, marked, cursor, signals],
  );

  return (
    <Answered view={view}>
      {(map) => (
        <div className="alignment-columns">
          <div className="alignment-main">
            <MapPlot title="Alignment plot" map={map} options={options}>
              <StageSelect />
              {signals && (
                <Button variant="quiet" onClick={() => setParams({ source: undefined, target: undefined })}>
                  Hide the rings
                </Button>
              )}
            </MapPlot>
            {withPairs && <PairList />}
          </div>
          <div className="alignment-side">
            <Deferred>
              <FilterControls map={map} marked={marked} onMark={setMarked} />
              <MatchingWordList chosen={words} onChoose={(words) => setParams({ ...words, view: 'words' })} />
            </Deferred>
          </div>
        </div>
      )}
    </Answered>
  );
}
