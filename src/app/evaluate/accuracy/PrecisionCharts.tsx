import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import type { SystemAccuracy } from '../../../engine/evaluation/accuracy';
import { measureLabel, methodLabel } from '../../../engine/evaluation/systems';
import { DEFAULT_MEASURE } from '../../../engine/stats/measures';
import { formatPercent } from '../../ui/format';
import { AXIS, GRID, LEGEND, SHARE_AXIS, TOOLTIP } from '../chart-style';
import { Block } from '../Block';

/** Curves often coincide, and not everyone tells colours apart, so the dashes differ too. */
const STROKES = [
  { stroke: 'var(--accent)' },
  { stroke: 'var(--source)', strokeDasharray: '8 3' },
  { stroke: 'var(--target)', strokeDasharray: '2 3' },
  { stroke: 'var(--danger)', strokeDasharray: '10 3 2 3' },
  { stroke: 'var(--ink)', strokeDasharray: '4 4' },
  { stroke: 'var(--line-strong)' },
  { stroke: 'var(--good)', strokeDasharray: '14 6' },
];

interface Curve extends Pick<SystemAccuracy, 'curve'> {
  readonly name: string;
}

function PrecisionChart({ title, curves }: { readonly title: string; readonly curves: readonly Curve[] }) {
  const points = curves[0].curve.map(({ rank }, k) => ({ rank, of: curves.map(({ curve }) => curve[k].precision) }));
  return (
    <figure className="grow">
      <figcaption className="eyebrow">{title}</figcaption>
      <LineChart responsive className="evaluate-chart" data={points} aria-label={`Precision by rank: ${title}`}>
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="rank" type="number" domain={[1, 'dataMax']} allowDecimals={false} />
        <YAxis {...SHARE_AXIS} tickFormatter={formatPercent} />
        <Tooltip
          {...TOOLTIP}
          formatter={(share) => formatPercent(Number(share))}
          labelFormatter={(rank) => `The first ${rank}`}
        />
        <Legend {...LEGEND} iconType="plainline" iconSize={24} height={64} />
        {curves.map(({ name }, k) => (
          <Line
            key={name}
            name={name}
            dataKey={`of.${k}`}
            {...STROKES[k % STROKES.length]}
            strokeWidth={2}
            dot={points.length === 1}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
    </figure>
  );
}

/** Fung and McKeown, figures 10 and 11. */
export function PrecisionCharts({ systems }: { readonly systems: readonly SystemAccuracy[] }) {
  const methods = systems
    .filter(({ measure = DEFAULT_MEASURE }) => measure === DEFAULT_MEASURE)
    .map(({ method, curve }) => ({ name: methodLabel(method), curve }));
  const measures = systems.flatMap(({ measure, curve }) => (measure ? { name: measureLabel(measure), curve } : []));
  return (
    <Block
      title="Precision by rank"
      note="How often the first candidate is right, if only that many terms with the highest scores are translated."
    >
      <div className="row">
        <PrecisionChart title="Methods" curves={methods} />
        {measures.length > 0 && <PrecisionChart title="Measures for the word list" curves={measures} />}
      </div>
    </Block>
  );
}
