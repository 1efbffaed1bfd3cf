import { type SetName, setsOf } from '../../engine/evaluation/study';
import type { StudyReport } from '../../engine/evaluation/study-report';
import { CHART_CAPTION, chartGroups, type ChartBar } from '../../engine/evaluation/study-chart';
import { formatShare } from '../../engine/evaluation/table';
import { element, type Xml } from '../../formats/writers/xml';

/** They differ in lightness too, for printing in grey. */
const COLOURS: Record<SetName, string> = { A: '#c4c0b6', B: '#5c74d6', C: '#3aa683' };
/** In pixels. Bars lie on their sides, so that any number of evaluators fits the page's width. */
const PLOT = { left: 170, width: 460, top: 34, right: 60, bottom: 24 };
const BAR = { height: 16, gap: 14 };
const TICKS = [0, 0.25, 0.5, 0.75, 1];
const LONGEST_NAME = 14;

const xOf = (share: number) => PLOT.left + share * PLOT.width;

function shape(name: string, attributes: Record<string, string | number>, text = ''): Xml {
  const written = Object.entries(attributes).map(([key, value]) => [
    key,
    typeof value === 'number' ? value.toFixed(1) : value,
  ]);
  return element(name, Object.fromEntries(written), text);
}

function drawBar({ set, share, interval }: ChartBar, y: number): Xml[] {
  const middle = y + BAR.height / 2;
  const whisker =
    interval &&
    shape('path', {
      d: `M${xOf(interval.low).toFixed(1)} ${middle - 4}v8m0 -4H${xOf(interval.high).toFixed(1)}m0 -4v8`,
    });
  return [
    shape('rect', { x: PLOT.left, y, width: share * PLOT.width, height: BAR.height - 1, fill: COLOURS[set] }),
    ...(whisker ? [whisker] : []),
    shape('text', { x: xOf(interval?.high ?? share) + 6, y: middle + 4 }, formatShare(share)),
  ];
}

const shortened = ([...letters]: string) =>
  letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');

/** The share right in each set, for each evaluator and for the mean, as SVG. */
export function drawChart(report: StudyReport): Xml {
  const [sets, groups] = [setsOf(report), chartGroups(report)];
  const groupHeight = sets.length * BAR.height + BAR.gap;
  const bottom = PLOT.top + groups.length * groupHeight;
  const legend = sets.flatMap((set, k) => [
    shape('rect', { x: PLOT.left + 90 * k, y: 4, width: 12, height: 12, fill: COLOURS[set] }),
    shape('text', { x: PLOT.left + 90 * k + 18, y: 14 }, `SET ${set}`),
  ]);
  const grid = TICKS.flatMap((share) => [
    shape('line', { x1: xOf(share), x2: xOf(share), y1: PLOT.top - BAR.gap / 2, y2: bottom }),
    shape('text', { x: xOf(share), y: bottom + 16, 'text-anchor': 'middle' }, formatShare(share)),
  ]);
  const bars = groups.flatMap(({ name, bars }, k) => {
    const top = PLOT.top + k * groupHeight;
    const label = { x: PLOT.left - 8, y: top + (sets.length * BAR.height) / 2 + 4, 'text-anchor': 'end' };
    return [shape('text', label, shortened(name)), ...bars.flatMap((bar, row) => drawBar(bar, top + row * BAR.height))];
  });
  const viewBox = `0 0 ${xOf(1) + PLOT.right} ${bottom + PLOT.bottom}`;
  return element('svg', { viewBox, role: 'img', 'aria-label': CHART_CAPTION }, [...legend, ...grid, ...bars]);
}
