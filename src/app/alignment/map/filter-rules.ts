import { Verdict } from '../../../engine/anchors/anchors';
import type { ChainSettings } from '../../../engine/anchors/chains';
import { Origin } from '../../../engine/anchors/points';
import { type AnchorConstraints, defaultConstraints } from '../../../engine/methods/fung-mckeown/constraints';
import type { AlignSettings } from '../../../engine/methods/presets';
import type { Sides } from '../../../engine/model/sides';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { formatCount, formatNumber } from '../../ui/format';

export interface Rule {
  readonly label: string;
  readonly help: string;
  readonly range: { readonly min: number; readonly max: number; readonly step: number };
  readonly format: (value: number) => string;
}

const words = (count: number) => formatCount(count, 'word');
const percent = (share: number) => `${formatNumber(Math.round(share * 1000) / 10)}%`;

/** In the order in which they are applied. */
export const CONSTRAINT_RULES: readonly (Rule & { name: keyof AnchorConstraints; verdict: number })[] = [
  {
    name: 'slope',
    verdict: Verdict.Slope,
    label: 'Slope',
    help: 'How far from the diagonal a point may lie.',
    range: { min: 0.005, max: 0.5, step: 0.005 },
    format: percent,
  },
  {
    name: 'offset',
    verdict: Verdict.Offset,
    label: 'Offset',
    help: 'The longest jump from the point before.',
    range: { min: 5, max: 4000, step: 1 },
    format: words,
  },
  {
    name: 'continuity',
    verdict: Verdict.Continuity,
    label: 'Continuity',
    help: 'How far a point may run backwards.',
    range: { min: 0, max: 1000, step: 1 },
    format: words,
  },
  {
    name: 'window',
    verdict: Verdict.Window,
    label: 'Window',
    help: 'The least distance from the last anchor.',
    range: { min: 1, max: 300, step: 1 },
    format: words,
  },
];

export const CHAIN_RULES: readonly (Rule & { name: keyof ChainSettings })[] = [
  {
    name: 'reach',
    label: 'Reach',
    help: 'Higher bridges longer gaps.',
    range: { min: 20, max: 2000, step: 10 },
    format: words,
  },
  {
    name: 'drift',
    label: 'Drift',
    help: 'Higher follows a freer translation.',
    range: { min: 1, max: 200, step: 1 },
    format: words,
  },
  {
    name: 'minScore',
    label: 'Least score',
    help: 'Lower keeps shorter, riskier chains.',
    range: { min: 1, max: 200, step: 1 },
    format: formatNumber,
  },
];

export const VERDICT_NAMES = Object.fromEntries(
  CONSTRAINT_RULES.map(({ verdict, label }) => [verdict, `Dropped by ${label.toLowerCase()}`]),
);

export const constraintsOf = (settings: AlignSettings, size: Sides<number>): AnchorConstraints => ({
  ...defaultConstraints(size),
  ...settings.constraints,
});

/** By verdict: how many points got it. */
export function countVerdicts(verdicts: Uint8Array): number[] {
  const counts = Object.values(Verdict).map(() => 0);
  for (const verdict of verdicts) counts[verdict]++;
  return counts;
}

/** Why the filter kept or dropped a point, with the point's own figures where they explain it. */
export function reasonFor({ points, verdicts, size, settings }: AlignmentMap, row: number): string {
  const { slope, offset, window } = constraintsOf(settings, size);
  switch (verdicts[row]) {
    case Verdict.Slope: {
      const distance = Math.abs(points.source[row] / size.source - points.target[row] / size.target);
      return `Dropped by slope: it is ${percent(distance)} of the text off the diagonal, and the limit is ${percent(slope ?? 0)}.`;
    }
    case Verdict.Offset: {
      const jump = Math.abs(points.target[row] - (points.target[row - 1] ?? 0));
      return `Dropped by offset: it jumps ${words(jump)} from the point before, and the limit is ${words(offset ?? 0)}.`;
    }
    case Verdict.Continuity:
      return 'Dropped by continuity: the path would have to run backwards to take it in.';
    case Verdict.Window:
      return `Dropped by window: it comes less than ${words(window ?? 0)} after the last anchor.`;
    case Verdict.Unchained:
      return 'Dropped: no strong chain of rising points runs through it.';
    default:
      return settings.preset === 'default'
        ? 'Kept: it is part of a chain of points that rise together in both texts.'
        : 'Kept: it meets every constraint that is switched on.';
  }
}

export const originOf = ({ points }: AlignmentMap, row: number): string =>
  points.origin[row] === Origin.WarpPath ? 'From their DTW path' : 'Spelt alike or known to match';
