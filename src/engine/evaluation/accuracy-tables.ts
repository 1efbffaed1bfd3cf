import { spreadSample } from '../stats/sorted';
import type { SystemAccuracy } from './accuracy';
import { column, type Table } from './table';

export const DEPTHS = { top1: 'Top-1', top5: 'Top-5', top20: 'Top-20' } as const;
export type Depth = keyof typeof DEPTHS;
export const DEPTH_NAMES = Object.keys(DEPTHS) as Depth[];

/** The paper's figure 9, with more depths. */
export function overallTable(systems: readonly SystemAccuracy[]): Table {
  const hasNear = systems.some(({ near }) => near > 0);
  return {
    title: 'Terms translated right',
    note: 'Top-N: a right translation is among the first N. In the list: also if a word list has all its words.',
    columns: [
      ...[column('Method'), column('First right', 'fraction')],
      ...DEPTH_NAMES.map((depth) => column(DEPTHS[depth], 'percent')),
      ...[column('In the list', 'percent'), column('Has a candidate', 'percent')],
      ...(hasNear ? [column('Top-1 or near miss', 'percent')] : []),
    ],
    rows: systems.map(({ label, terms, top1, top5, top20, held, answered, near }) => [
      label,
      [top1, terms],
      ...[top1, top5, top20, held, answered, ...(hasNear ? [top1 + near] : [])].map((count) => count / terms),
    ]),
  };
}

export function splitTables(systems: readonly SystemAccuracy[], depth: Depth): Table[] {
  const splitBy = (name: string, field: 'byFrequency' | 'byLength'): Table => ({
    title: `${DEPTHS[depth]} by ${name}`,
    columns: [column('Method'), ...systems[0][field].map(({ band, terms }) => column(`${band} (${terms})`, 'percent'))],
    rows: systems.map((system) => [system.label, ...system[field].map((band) => band[depth] / band.terms)]),
  });
  return [splitBy('frequency', 'byFrequency'), splitBy('term length', 'byLength')];
}

/** The curves of figures 10 and 11, at a number of evenly spread ranks that ends with the last. */
export function curveTable(systems: readonly SystemAccuracy[], ranks: number): Table {
  const pointsOf = ({ curve }: SystemAccuracy) => spreadSample(curve.toReversed(), ranks).reverse();
  return {
    title: 'Precision by rank',
    note: 'How often the first candidate is right, among that many terms with the highest scores.',
    columns: [column('Method'), ...pointsOf(systems[0]).map(({ rank }) => column(String(rank), 'percent'))],
    rows: systems.map((system) => [system.label, ...pointsOf(system).map(({ precision }) => precision)]),
  };
}

export const accuracyTables = (systems: readonly SystemAccuracy[], ranks: number): Table[] => [
  overallTable(systems),
  curveTable(systems, ranks),
  ...DEPTH_NAMES.flatMap((depth) => splitTables(systems, depth)),
];
