import { median, spreadSample } from '../../../engine/stats/sorted';

/** A picture of the cell costs, row by row from the top. Source gaps run to the right and target gaps upwards. */
export interface CostGrid {
  /** 255 where two gaps are equal, and 0 where they differ as much as two gaps usually do, or more. */
  readonly shades: Uint8Array;
  readonly columns: number;
}

/** A finer grid could not be seen, so it is sampled. */
const MOST_CELLS_A_SIDE = 200;

/** `cellCosts` has a row for each source gap. */
export function shadeCosts(cellCosts: Float64Array, sourceGaps: number): CostGrid {
  const targetGaps = cellCosts.length / sourceGaps;
  const [columns, rows] = [sourceGaps, targetGaps].map((count) =>
    spreadSample([...Array(count).keys()], MOST_CELLS_A_SIDE),
  );
  const costs = rows.reverse().flatMap((target) => columns.map((source) => cellCosts[source * targetGaps + target]));
  const usual = median(costs) || 1;
  return { shades: Uint8Array.from(costs, (cost) => 255 * Math.max(0, 1 - cost / usual)), columns: columns.length };
}
