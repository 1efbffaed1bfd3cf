/** A text's likeliest terms show its subject, and a phrase that is near them in meaning is likelier a term too. */
import { scaleToUnitLength } from '../encoder/word-vectors';
import { sum } from '../stats/arrays';
import type { Revision } from './revise';

/** The log-odds for each standard deviation of nearness. More finds the subject's terms, and loses a glossary's others. */
const WEIGHT = 0.3;
/** So many terms show half as much of a subject as very many do. */
const HALF_TELLING = 100;
/** In standard deviations: from here on, a reviewer is told. */
const NOTABLE = 1;

/** `vectors` has a row of `width` numbers for each term, and is changed. */
export function weighBySubject(vectors: Float32Array, width: number, termhoods: readonly number[]): Revision[] {
  const count = termhoods.length;
  function weightedSum(weightOf: (term: number) => number): Float64Array {
    const total = new Float64Array(width);
    for (let term = 0; term < count; term++) {
      const weight = weightOf(term);
      for (let k = 0; k < width; k++) total[k] += weight * vectors[term * width + k];
    }
    return total;
  }

  // What all phrases have in common is their language.
  scaleToUnitLength(vectors, width);
  const language = weightedSum(() => 1 / count);
  for (let cell = 0; cell < vectors.length; cell++) vectors[cell] -= language[cell % width];
  scaleToUnitLength(vectors, width);

  const subject = weightedSum((term) => termhoods[term] ** 2);
  const nearness = termhoods.map((termhood, term) => {
    let product = -(termhood ** 2);
    for (let k = 0; k < width; k++) product += subject[k] * vectors[term * width + k];
    return product;
  });
  const mean = sum(nearness) / count;
  const deviation = Math.sqrt(sum(nearness.map((value) => (value - mean) ** 2)) / count) || 1;
  return nearness.map((value) => {
    const lead = (((value - mean) / deviation) * count) / (count + HALF_TELLING);
    return { logOdds: WEIGHT * lead, sign: lead >= NOTABLE ? 'onSubject' : undefined };
  });
}
