import type { FilteredPoints } from '../../../engine/anchors/anchors';
import type { Proportions } from '../../../engine/anchors/chains';
import type { Points } from '../../../engine/anchors/points';
import { ALIGNMENT_METHODS } from '../../../engine/methods';
import type { AlignSettings } from '../../../engine/methods/presets';
import type { Ranges, Segments } from '../../../engine/model/bitext';
import { mapSides, type Sides } from '../../../engine/model/sides';
import type { TokenRange } from '../../../engine/model/span';
import { positionsByKey } from '../../../engine/stats/groups';
import { median } from '../../../engine/stats/sorted';
import type { AlignedTexts } from '../../analyse';
import { pairedShares } from '../../../engine/sentences/relatedness';

/** All that the plot of source against target position draws. Positions count words. */
export interface AlignmentMap extends FilteredPoints {
  readonly settings: AlignSettings;
  readonly size: Proportions;
  readonly points: Points;
  readonly segments: Segments;
  /** The stretches that have no counterpart, ascending. */
  readonly unpaired: Sides<readonly TokenRange[]>;
  readonly figures: {
    readonly matchingWords: number;
    readonly anchors: number;
    readonly segments: number;
    /** In source words. */
    readonly medianSegment: number;
    readonly pairedShare: Sides<number>;
  };
}

function stretchesOutside({ start, end }: Ranges, size: number): TokenRange[] {
  const stretches: TokenRange[] = [];
  let reached = 0;
  for (const row of positionsByKey(start, size).items) {
    if (start[row] > reached) stretches.push({ start: reached, end: start[row] });
    reached = end[row];
  }
  return reached < size ? [...stretches, { start: reached, end: size }] : stretches;
}

/** With other filter settings, the anchors are those that they would keep; the segments stay those of the analysis. */
export function mapOf(
  aligned: AlignedTexts,
  filter: Pick<AlignSettings, 'chains' | 'constraints'> = aligned.settings,
): AlignmentMap {
  const { bitext, anchoring, alignment } = aligned;
  const { size, points } = anchoring;
  const { segments } = alignment;
  const settings = { ...aligned.settings, chains: filter.chains, constraints: filter.constraints };
  const isApplied = JSON.stringify(settings) === JSON.stringify(aligned.settings);
  const { verdicts, paths } = isApplied
    ? anchoring
    : ALIGNMENT_METHODS[settings.preset].filterAnchors(points, size, settings);
  const unpaired = mapSides(segments, (ranges, side) => stretchesOutside(ranges, size[side]));
  const figures = {
    matchingWords: anchoring.primaryLexicon.length,
    anchors: paths.reduce((count, path) => count + path.source.length, 0),
    segments: segments.source.start.length,
    medianSegment: median(segments.source.end.map((end, row) => end - segments.source.start[row])) || 0,
    pairedShare: pairedShares(bitext, alignment),
  };
  return { settings, size, points, verdicts, paths, segments, unpaired, figures };
}
