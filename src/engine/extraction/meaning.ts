/**
 * What the language model's reading says of a phrase. The likeliest terms show the text's subject, and a phrase that is
 * near them is likelier a term too, above all if both its ends are: `rotor blade`, but not `large rotor`. One whose edge
 * is like the word beside it is likelier a piece of a longer term.
 */
import { scaleToUnitLength } from '../encoder/word-vectors';
import { addVector, cosineOf, isEncoded, type TokenVectors } from '../links/token-vectors';
import { isUnspacedKind, kindAt, weighWord } from '../model/characters';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { sum } from '../stats/arrays';
import { spreadSample } from '../stats/sorted';
import { findPhrase } from '../text/find-phrase';
import { continuesCompound, followsClosely } from '../text/token-traits';
import type { ExtractedTerm } from './entries';
import type { Revision } from './revise';

/** Log-odds, for each standard deviation of nearness and for an edge's cosine. */
const WEIGHTS = { whole: 0.25, furtherEnd: 0.5, runningOn: -1 };
/** So many terms show half as much of a subject as very many do. */
const HALF_TELLING = 400;
/** In log-odds: from here on, a reviewer is told. */
const NOTABLE = 0.5;
/** The occurrences of a term that are looked at. */
const SAMPLE_SIZE = 6;
/** In Latin letters. A shorter term may be a symbol or an acronym, and these are alike whatever they stand for. */
const TELLING_LENGTH = 7;

interface Reading {
  readonly termhood: number;
  /** How much it counts towards the subject. */
  readonly say: number;
  readonly places: readonly TokenRange[];
}

/** The part of a place that is looked at. */
type Part = (place: TokenRange) => TokenRange;

/** A row of length one for each term. */
function termVectors(readings: readonly Reading[], vectors: TokenVectors, part: Part): Float32Array {
  const { width } = vectors;
  const rows = new Float32Array(readings.length * width);
  readings.forEach(({ places }, term) => {
    const row = rows.subarray(term * width, (term + 1) * width);
    for (const { start, end } of places.map(part))
      for (let token = start; token < end; token++) addVector(row, vectors, token);
  });
  scaleToUnitLength(rows, width);
  return rows;
}

/** A place's first and last word. A compound is one word, except in a script without spaces. */
function endsOf(text: TokenizedText): Part[] {
  const isInWord = (token: number) =>
    continuesCompound(text, token) && !isUnspacedKind(kindAt(text.content, text.tokens.from[token]));
  return [
    ({ start, end }) => {
      let next = start + 1;
      while (next < end && isInWord(next)) next++;
      return { start, end: next };
    },
    ({ start, end }) => {
      let last = end - 1;
      while (last > start && isInWord(last)) last--;
      return { start: last, end };
    },
  ];
}

/** In standard deviations, and fewer where there are few terms to show the subject. */
function standardized(values: readonly number[]): number[] {
  const count = values.length;
  const mean = sum(values) / count;
  const deviation = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / count) || 1;
  return values.map((value) => (((value - mean) / deviation) * count) / (count + HALF_TELLING));
}

/** By term: of all of it, and of its further end. A term is not counted towards the subject that it is compared with. */
function nearnessToSubject(readings: readonly Reading[], text: TokenizedText, vectors: TokenVectors) {
  const { width } = vectors;
  const wholes = termVectors(readings, vectors, (place) => place);
  const ends = endsOf(text).map((part) => termVectors(readings, vectors, part));
  function weightedSum(weightOf: (reading: Reading) => number): Float64Array {
    const total = new Float64Array(width);
    readings.forEach((reading, term) => {
      const weight = weightOf(reading);
      for (let k = 0; k < width; k++) total[k] += weight * wholes[term * width + k];
    });
    return total;
  }

  const common = weightedSum(() => 1 / readings.length);
  for (const rows of [wholes, ...ends]) {
    for (let cell = 0; cell < rows.length; cell++) rows[cell] -= common[cell % width];
    scaleToUnitLength(rows, width);
  }

  const subject = weightedSum(({ say }) => say);
  const [whole, first, last] = [wholes, ...ends].map((rows) =>
    readings.map(({ say }, term) => {
      let product = 0;
      for (let k = 0, cell = term * width; k < width; k++, cell++)
        product += (subject[k] - say * wholes[cell]) * rows[cell];
      return product;
    }),
  );
  return { whole: standardized(whole), furtherEnd: standardized(first.map((near, k) => Math.min(near, last[k]))) };
}

/** By term: the cosines across its two edges, less what is usual for a likely term. Punctuation parts words wholly. */
function runningOn(readings: readonly Reading[], text: TokenizedText, vectors: TokenVectors): number[] {
  const across = (token: number) => (followsClosely(text, token) ? cosineOf(vectors, token - 1, token) : 0);
  const cosines = readings.map(
    ({ places }) => sum(places.map(({ start, end }) => across(start) + across(end))) / places.length,
  );
  const termhoods = readings.map(({ termhood }) => termhood);
  const usual = sum(cosines.map((cosine, term) => cosine * termhoods[term])) / sum(termhoods);
  return cosines.map((cosine) => cosine - usual);
}

/** A term that the model has not read keeps its termhood. */
export function weighByMeaning(
  terms: readonly Pick<ExtractedTerm, 'term' | 'termhood'>[],
  text: TokenizedText,
  vectors: TokenVectors,
): Revision[] {
  const all = terms.map(({ term, termhood }) => {
    const read = findPhrase(text, term).filter((place) => isEncoded(vectors, place));
    const say = (termhood * Math.min(1, weighWord(term) / TELLING_LENGTH)) ** 2;
    return { termhood, say, places: spreadSample(read, SAMPLE_SIZE) };
  });
  const readings = all.filter(({ places }) => places.length > 0);
  const [nearness, edges] = [nearnessToSubject(readings, text, vectors), runningOn(readings, text, vectors)];
  let next = 0;
  return all.map(({ places }) => {
    if (places.length === 0) return { logOdds: 0 };
    const k = next++;
    const bySubject = WEIGHTS.whole * nearness.whole[k] + WEIGHTS.furtherEnd * nearness.furtherEnd[k];
    const sign = bySubject >= NOTABLE ? 'onSubject' : undefined;
    return { logOdds: bySubject + WEIGHTS.runningOn * edges[k], sign };
  });
}
