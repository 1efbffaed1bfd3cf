/** Features by name, in groups by name. Every phrase has the same ones in the same order. */
export type FeatureGroups = Readonly<Record<string, Readonly<Record<string, number>>>>;

export const namesOf = (groups: FeatureGroups): string[] =>
  Object.entries(groups).flatMap(([group, features]) => Object.keys(features).map((name) => `${group}.${name}`));

/** Finer differences are rounding noise, which trees would learn and another machine would not repeat. */
const STEPS = 10_000;

/** A row of values for each phrase, in the order of `namesOf`. */
export function rowsOf(phrases: readonly FeatureGroups[], width: number): Float32Array {
  const rows = new Float32Array(phrases.length * width);
  let cell = 0;
  for (const groups of phrases) {
    for (const group in groups) {
      const features = groups[group];
      for (const name in features) rows[cell++] = Math.round(STEPS * features[name]) / STEPS;
    }
  }
  return rows;
}

/** The weighted mean of each feature. */
export function meanOf<Name extends string>(
  samples: readonly Readonly<Record<Name, number>>[],
  weights: readonly number[],
): Readonly<Record<Name, number>> {
  if (samples.length === 1) return samples[0];
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean: Record<Name, number> = { ...samples[0] };
  for (const name in mean) {
    let sum = 0;
    for (let k = 0; k < samples.length; k++) sum += weights[k] * samples[k][name];
    mean[name] = sum / total;
  }
  return mean;
}
