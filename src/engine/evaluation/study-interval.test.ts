/** Checks by simulation that a study's intervals hold the truth as often as they say. */
import { expect, test } from 'vitest';
import type { JudgedAnswer } from './judging';
import { seededNumbers } from './shuffle';
import type { Estimate } from './statistics';
import { estimateSet } from './study-report';

const STUDIES = 300;
/** The log-odds that an average evaluator gets an average term right. */
const EASE = { A: -1, B: 1.8 };
const SETS = ['A', 'B'] as const;

interface Population {
  readonly evaluators: number;
  readonly terms: number;
  /** Standard deviations in log-odds. An evaluator or a term has one effect in both sets, and as large a one in each. */
  readonly spread: { readonly evaluators: number; readonly terms: number };
  readonly order: 'paper' | 'counterbalanced';
}

const logistic = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));

/** The share right among all evaluators and all terms, summed over the normal curve. */
function trueShare(ease: number, { spread }: Population): number {
  const deviation = Math.SQRT2 * Math.hypot(spread.evaluators, spread.terms);
  let share = 0;
  for (let z = -6; z < 6; z += 0.01) share += 0.01 * Math.exp((-z * z) / 2) * logistic(ease + deviation * z);
  return share / Math.sqrt(2 * Math.PI);
}

function simulate({ evaluators, terms, spread, order }: Population, random: () => number): JudgedAnswer[] {
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const effects = (length: number, deviation: number) =>
    Array.from({ length }, normal).map((shared) => SETS.map(() => deviation * (shared + normal())));
  const [skills, eases] = [effects(evaluators, spread.evaluators), effects(terms, spread.terms)];
  return skills.flatMap((skill, evaluator) =>
    eases.flatMap((ease, term) =>
      SETS.flatMap((set, k) => {
        if (order === 'counterbalanced' && (evaluator + term) % 2 !== k) return [];
        const outcome = random() < logistic(EASE[set] + skill[k] + ease[k]) ? 'right' : 'wrong';
        return { evaluator: `e${evaluator}`, term: `t${term}`, set, outcome, text: '', milliseconds: 0 };
      }),
    ),
  );
}

const SIZES = [
  { evaluators: 2, terms: 10 },
  { evaluators: 3, terms: 40 },
  { evaluators: 12, terms: 20 },
];
const SPREADS = [
  { evaluators: 0.1, terms: 2 },
  { evaluators: 1, terms: 0.3 },
];
const POPULATIONS = (['paper', 'counterbalanced'] as const).flatMap((order) =>
  SPREADS.flatMap((spread) => SIZES.map((size): Population => ({ ...size, spread, order }))),
);

test.each(POPULATIONS)('$evaluators evaluators, $terms terms, $order, spread $spread', (population) => {
  const random = seededNumbers(JSON.stringify(population));
  const results = Array.from({ length: STUDIES }, () => estimateSet(simulate(population, random), 'B'));
  const coverage = (estimates: readonly Estimate[], truth: number) =>
    estimates.filter(({ interval: { low, high } }) => low <= truth && truth <= high).length / STUDIES;
  const [unaided, aided] = SETS.map((set) => trueShare(EASE[set], population));
  const [shares, gains] = [results.map(({ share }) => share), results.map(({ gain }) => gain)];

  // Two standard errors of the simulation below 95%.
  expect(coverage(shares, aided)).toBeGreaterThan(0.925);
  expect(coverage(gains, aided - unaided)).toBeGreaterThan(0.925);
  // An interval that held everything would pass so far.
  if (population.evaluators === 12) expect(coverage(gains, 0)).toBeLessThan(0.3);
});
