/** A small neural network that turns a phrase's features into the log-odds that it is the translation. */
export interface Scorer {
  /** By feature: what it adds by itself. */
  readonly direct: readonly number[];
  /** Each unit answers to one combination of features: a weight for each, then its bias, then what it adds. */
  readonly units: readonly (readonly number[])[];
}

export function activation(unit: readonly number[], features: readonly number[]): number {
  let sum = unit[features.length];
  for (let k = 0; k < features.length; k++) sum += unit[k] * features[k];
  return Math.max(0, sum);
}

function logOdds({ direct, units }: Scorer, features: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < features.length; k++) sum += direct[k] * features[k];
  for (const unit of units) sum += unit[features.length + 1] * activation(unit, features);
  return sum;
}

/** Each option's chance of being the right one. What they leave of 1 is the chance that none is. */
export function chancesOf(scorer: Scorer, options: readonly (readonly number[])[]): number[] {
  const odds = options.map((features) => Math.exp(Math.min(60, logOdds(scorer, features))));
  const total = odds.reduce((sum, value) => sum + value, 1);
  return odds.map((value) => value / total);
}
