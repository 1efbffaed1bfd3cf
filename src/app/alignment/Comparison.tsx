import { useMemo } from 'react';
import { type Preset, PRESETS } from '../../engine/methods/presets';
import { useProject } from '../project/project';
import { useView } from '../session/use-view';
import { Button } from '../ui/Button';
import { formatCount, formatNumber, formatPercent } from '../ui/format';
import { Busy, Failed } from '../ui/states';
import { MapPlot } from './map/MapPlot';
import { StageSelect, useStage } from './map/StageSelect';
import { applySettings, PRESET_NAMES } from './settings';

const SUMMARIES: Record<Preset, string> = {
  default: 'Several chains of anchors, and sentence pairs along each. It follows moved and missing passages.',
  'fung-mckeown': 'One rising path of anchors, as published. The stretches between them are its segments.',
};

function MethodColumn({ preset }: { readonly preset: Preset }) {
  const { data: map, error, retry } = useView((views) => views.alignment.mapUnder(preset), [preset]);
  const settings = useProject((project) => project.settings);
  const stage = useStage();
  const options = useMemo(() => ({ stage }), [stage]);
  const name = PRESET_NAMES[preset];
  if (error !== undefined) return <Failed message={`${name} found no alignment. ${error}`} onRetry={retry} />;
  if (!map) return <Busy>Aligning with the method “{name}”…</Busy>;

  const { figures } = map;
  const rows = {
    'Matching words': formatNumber(figures.matchingWords),
    Points: formatNumber(map.verdicts.length),
    Anchors: formatNumber(figures.anchors),
    Segments: formatNumber(figures.segments),
    'Median segment': formatCount(figures.medianSegment, 'word'),
    'Source paired': formatPercent(figures.pairedShare.source),
  };
  return (
    <div className="alignment-main">
      <MapPlot title={`Alignment plot, ${name}`} map={map} options={options}>
        <h2 className="truncate">{name}</h2>
      </MapPlot>
      <section className="pane alignment-figures" aria-label={`Figures, ${name}`}>
        <dl>
          {Object.entries(rows).map(([label, value]) => (
            <div key={label}>
              <dt className="muted small">{label}</dt>
              <dd className="number">{value}</dd>
            </div>
          ))}
        </dl>
        <div className="row">
          <p className="muted small grow">{SUMMARIES[preset]}</p>
          <Button disabled={settings.preset === preset} onClick={() => void applySettings({ ...settings, preset })}>
            {settings.preset === preset ? 'In use' : 'Use this method'}
          </Button>
        </div>
      </section>
    </div>
  );
}

export function Comparison() {
  return (
    <>
      <div className="row">
        <StageSelect />
        <p className="muted">Both methods on the same texts, without your corrections. The plots zoom together.</p>
      </div>
      <div className="alignment-halves">
        {PRESETS.map((preset) => (
          <MethodColumn key={preset} preset={preset} />
        ))}
      </div>
    </>
  );
}
