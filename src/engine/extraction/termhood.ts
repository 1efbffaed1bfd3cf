import { chanceOf, loadTrees, type StoredTrees } from '../stats/boosted-trees';
import { forPlainMeasures, normsOf } from './norms';
import { priorOf } from './priors';
import { measureRelatives, type Relations, wholesFirst } from './relatives';

/** A first ranking weighs each candidate alone. A second corrects it, knowing how its relatives and its text's terms fared. */
export interface TermhoodModel {
  readonly alone: StoredTrees;
  readonly amongRelatives: StoredTrees;
}

export interface FeatureTable<Feature extends string = string> {
  readonly features: readonly Feature[];
  /** A value for each feature, candidate after candidate. */
  readonly rows: Float32Array;
}

export interface MeasuredCandidates extends FeatureTable {
  readonly relations: Relations;
}

/** By candidate. */
export const logOddsBy = (trees: StoredTrees, { features, rows }: FeatureTable): Float32Array =>
  new Float32Array(loadTrees(trees, features)(rows));

/** The table with the measures of each candidate's relatives added. `logOdds` are those of the first ranking. */
export function withRelatives({ features, rows, relations }: MeasuredCandidates, logOdds: Float32Array): FeatureTable {
  const added = measureRelatives(relations, logOdds.map(chanceOf));
  const [own, width] = [features.length, features.length + Object.keys(added).length];
  const wider = new Float32Array(logOdds.length * width);
  for (let index = 0; index < logOdds.length; index++)
    wider.set(rows.subarray(index * own, (index + 1) * own), index * width);
  Object.values(added).forEach((values, column) => {
    for (let index = 0; index < values.length; index++) wider[index * width + own + column] = values[index];
  });
  return { features: [...features, ...Object.keys(added)], rows: wider };
}

/** Gives one candidate's measures by name. */
export function measureReader<Feature extends string>({ features, rows }: FeatureTable<Feature>) {
  const columns = Object.fromEntries(features.map((feature, column) => [feature, column]));
  return (index: number) => (feature: Feature) => rows[index * features.length + columns[feature]];
}

/** By candidate: the chance that someone who marks all of a text's terms and names would mark it. */
export function weighTermhood(measured: MeasuredCandidates, model: TermhoodModel): Float32Array {
  if (measured.rows.length === 0) return new Float32Array();
  const first = logOddsBy(model.alone, measured);
  const table = withRelatives(measured, first);
  const norms = normsOf(table, first.map(chanceOf));
  const corrections = logOddsBy(forPlainMeasures(model.amongRelatives, table.features, norms), table);
  const measuresOf = measureReader(table);
  const chances = first.map((logOdds, index) => chanceOf(logOdds + corrections[index] + priorOf(measuresOf(index))));
  return wholesFirst(measured.relations, chances);
}
