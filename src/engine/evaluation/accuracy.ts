/** Accuracy against references: Fung and McKeown, figures 9 to 11, and the top-N figures of the other papers. */
import { spreadSample } from '../stats/sorted';
import { holdsReference, type Judge } from './matching';
import type { CountedTerm } from './references';
import { listKind, type System, systemLabel } from './systems';

export interface Scored {
  readonly text: string;
  readonly score: number;
}

export interface Ranking extends System {
  /** For each term, best first. */
  readonly candidates: readonly (readonly Scored[])[];
}

/** Counts of terms. */
export interface Tally {
  readonly terms: number;
  /** The method has a candidate at all. */
  readonly answered: number;
  readonly top1: number;
  readonly top5: number;
  readonly top20: number;
  /** The first candidate is marked as a near miss. */
  readonly near: number;
  /** The first 20 candidates hold a right translation, or in a word list all the words of a reference. */
  readonly held: number;
}

export interface Band extends Tally {
  readonly band: string;
}

export interface SystemAccuracy extends System, Tally {
  readonly label: string;
  readonly byFrequency: readonly Band[];
  readonly byLength: readonly Band[];
  /** The precision of the first candidates, if only the `rank` terms with the highest scores were translated. */
  readonly curve: readonly { readonly rank: number; readonly precision: number }[];
}

interface Result {
  readonly frequency: number;
  readonly words: number;
  /** Of the first right candidate, from 1; Infinity if there is none. */
  readonly rank: number;
  readonly score: number;
  readonly isAnswered: boolean;
  readonly isNear: boolean;
  readonly isHeld: boolean;
}

export const DEEPEST_RANK = 20;
/** More points than this make no curve smoother. */
const CURVE_POINTS = 200;

/** Each band's name and its highest value. */
const FREQUENCY_BANDS = { '1 to 4': 4, '5 to 19': 19, '20 or more': Infinity };
const LENGTH_BANDS = { '1 word': 1, '2 words': 2, '3 or more words': Infinity };

function tally(results: readonly Result[]): Tally {
  const count = (test: (result: Result) => boolean) => results.filter(test).length;
  const [top1, top5, top20] = [1, 5, DEEPEST_RANK].map((depth) => count(({ rank }) => rank <= depth));
  const [near, held] = [count(({ isNear }) => isNear), count(({ isHeld }) => isHeld)];
  return { terms: results.length, answered: count(({ isAnswered }) => isAnswered), top1, top5, top20, near, held };
}

function split(results: readonly Result[], field: 'frequency' | 'words', bands: Record<string, number>): Band[] {
  const highest = Object.values(bands);
  const bandOf = (result: Result) => highest.findIndex((value) => result[field] <= value);
  return Object.keys(bands)
    .map((band, k) => ({ band, ...tally(results.filter((result) => bandOf(result) === k)) }))
    .filter(({ terms }) => terms > 0);
}

/** Equal scores keep the order of the terms, and terms without a candidate come last. */
function precisionByRank(results: readonly Result[]): SystemAccuracy['curve'] {
  let right = 0;
  const points = results
    .toSorted((first, second) => second.score - first.score)
    .map(({ rank }, k) => ({ rank: k + 1, precision: (right += Number(rank === 1)) / (k + 1) }));
  return spreadSample(points.reverse(), CURVE_POINTS).reverse();
}

export interface MeasuredTerm extends CountedTerm {
  /** Its length. */
  readonly words: number;
}

export function measureAccuracy(terms: readonly MeasuredTerm[], ranking: Ranking, judge: Judge): SystemAccuracy {
  const { method, measure } = ranking;
  const results = terms.map((term, k): Result => {
    const candidates = ranking.candidates[k].slice(0, DEEPEST_RANK);
    const texts = candidates.map(({ text }) => text);
    const rank = texts.findIndex((text) => judge(term, text) === 'right') + 1 || Infinity;
    return {
      frequency: term.frequency,
      words: term.words,
      rank,
      score: candidates.at(0)?.score ?? -Number.MAX_VALUE,
      isAnswered: texts.length > 0,
      isNear: texts.length > 0 && judge(term, texts[0]) === 'near',
      isHeld: rank <= DEEPEST_RANK || holdsReference(term, listKind(method), texts),
    };
  });
  return {
    method,
    measure,
    label: systemLabel(ranking),
    ...tally(results),
    byFrequency: split(results, 'frequency', FREQUENCY_BANDS),
    byLength: split(results, 'words', LENGTH_BANDS),
    curve: precisionByRank(results),
  };
}
