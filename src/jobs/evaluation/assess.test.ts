import { expect, test } from 'vitest';
import { aidBy } from '../../engine/evaluation/systems';
import { analyseComparable } from '../comparable/analyse-comparable';
import { SEEDS, SUBJECT_TEXTS, TERMS } from '../comparable/testing/subject-texts';
import { inlineThreads } from '../threads';
import { assess, poolCandidates } from './assess';
import { freezeStudy } from './freeze-study';
import { comparableSubject } from './subject';

const options = { dictionary: SEEDS, builtInSeeds: false, extract: false, candidatesFrom: 'words' } as const;
const subject = comparableSubject(
  await analyseComparable(SUBJECT_TEXTS, options, { threads: inlineThreads, report: () => {} }),
);
const terms = TERMS.map(({ source, target }) => ({ term: source, references: [target] }));

test('measures both methods for comparable texts, on the terms that the source has', () => {
  const { absent, systems } = assess(subject, [...terms, { term: 'turbine', references: ['Turbine'] }]);
  expect(absent).toEqual(['turbine']);
  expect(systems.map(({ method, top5 }) => [method, top5])).toEqual([
    ['default', terms.length],
    ['word-relation', terms.length],
  ]);
});

test('offers for marking only what no reference matches', () => {
  const pooled = (references: string[]) =>
    poolCandidates(subject, [{ ...terms[0], references }], [], 5)[0].candidates.map(({ text }) => text);
  expect(pooled([])).toContain(TERMS[0].target);
  expect(pooled([TERMS[0].target])).toEqual(pooled([]).filter((text) => text !== TERMS[0].target));
});

test('freezes a list of the chosen size for each set', () => {
  const aids = [
    { ...aidBy({ method: 'default' }), size: 1 },
    { ...aidBy({ method: 'default' }), size: 2 },
  ];
  const study = freezeStudy(subject, { id: 's', name: '', order: 'paper', seed: 1, aids, terms });
  const [b, c] = study.terms[0].lists.map(({ candidates }) => candidates);
  expect(b).toEqual([TERMS[0].target]);
  expect(c).toHaveLength(2);
});
