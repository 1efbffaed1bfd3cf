import { Bar, BarChart, CartesianGrid, ErrorBar, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import { type SetName, setsOf } from '../../../engine/evaluation/study';
import { CHART_CAPTION, type ChartBar, chartGroups } from '../../../engine/evaluation/study-chart';
import type { StudyReport } from '../../../engine/evaluation/study-report';
import { formatPercent } from '../../ui/format';
import { AXIS, GRID, LEGEND, SHARE_AXIS, TOOLTIP } from '../chart-style';
import { Block } from '../Block';

const COLOURS: Record<SetName, string> = { A: 'var(--line-strong)', B: 'var(--accent)', C: 'var(--target)' };

const withWhiskers = ({ share, interval }: ChartBar) => ({
  share,
  whiskers: interval && [share - interval.low, interval.high - share],
});

export function ReportChart({ report }: { readonly report: StudyReport }) {
  const groups = chartGroups(report).map(({ name, bars }) => ({ name, bars: bars.map(withWhiskers) }));
  return (
    <Block title="Unaided and aided" note={CHART_CAPTION}>
      <BarChart responsive className="evaluate-chart" data={groups} aria-label="The share right in each set">
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="name" />
        <YAxis {...SHARE_AXIS} tickFormatter={formatPercent} />
        <Tooltip {...TOOLTIP} cursor={{ fill: 'var(--sunken)' }} formatter={(share) => formatPercent(Number(share))} />
        <Legend {...LEGEND} />
        {setsOf(report).map((set, k) => (
          <Bar key={set} name={`SET ${set}`} dataKey={`bars.${k}.share`} fill={COLOURS[set]} isAnimationActive={false}>
            <ErrorBar dataKey={`bars.${k}.whiskers`} stroke="var(--ink)" isAnimationActive={false} />
          </Bar>
        ))}
      </BarChart>
    </Block>
  );
}
