import type { Interval } from './statistics';
import type { SetName } from './study';
import type { StudyReport } from './study-report';

export interface ChartBar {
  readonly set: SetName;
  readonly share: number;
  readonly interval: Interval | null;
}

export const CHART_CAPTION =
  'The share of terms right in each set, with 95% confidence intervals: over the terms for an evaluator, and over evaluators and terms for the mean.';

/** A group of bars for each evaluator, and one for their mean if there are several. */
export function chartGroups({ evaluators, means }: StudyReport): { name: string; bars: readonly ChartBar[] }[] {
  const groups = evaluators.map(({ evaluator, sets }) => ({ name: evaluator, bars: sets }));
  const bars = means.map(({ set, share }) => ({ set, share: share.mean, interval: share.interval }));
  return groups.length > 1 ? [...groups, { name: 'Mean', bars }] : groups;
}
