import { expect, test } from 'vitest';
import { answersToJudge } from './judging';
import { withMark } from './matching';
import { wilsonInterval } from './statistics';
import type { Study } from './study';
import { reportStudy } from './study-report';
import { describeResult, reportCaveats } from './study-summary';
import { studyTables } from './study-tables';
import { formatRows } from './table';
import { figure14, newSitting, rightFor, sit, studyOf } from './testing/studies';

function rowsOf(study: Study, title: string) {
  const table = studyTables(reportStudy(study)).find((table) => table.title === title);
  return (
    table &&
    formatRows(table)
      .slice(1)
      .map((row) => row.join(' '))
  );
}

/** Each evaluator's answers are a string a set, with a word a term and `?` for "don't know". */
function satBy(evaluators: Record<string, { A: string; B: string }>) {
  const study = studyOf(4);
  const sittings = Object.entries(evaluators).map(([name, answers]) =>
    sit(study, newSitting(name), (k, set) => answers[set].split(' ')[k].replace('?', '')),
  );
  return { ...study, sittings };
}

test('reproduces figure 14 from its counts', () => {
  expect(rowsOf(figure14(), 'Right answers')).toEqual([
    'A 38/95 40% 76/95 80% +40',
    'B 22/95 23% 75/95 79% +56',
    'C 29/95 31% 73/95 77% +46',
    'Mean 29.7/95 31% 74.7/95 79% +47',
  ]);
});

test('two evaluators with equal gains leave the gain in doubt', () => {
  const { means } = reportStudy(
    satBy({ E: { A: 'r0 r1 ? ?', B: 'r0 r1 r2 r3' }, F: { A: 'r0 r1 ? ?', B: 'r0 r1 r2 r3' } }),
  );
  // The terms' gains are 0, 0, 1 and 1, for which SciPy's `t.interval` starts at -0.4187.
  expect(means[1].gain).toEqual({ mean: 0.5, interval: { low: expect.closeTo(-0.4187, 4), high: 1 } });
  expect(means[1].share.interval).toEqual(wilsonInterval(4, 4));
});

test('says how many references were its own candidates', () => {
  expect(reportCaveats(reportStudy({ ...figure14(), ownReferences: 90 }))).toEqual([
    expect.stringMatching(/90 of 95 terms .* favours SET B/),
  ]);
});

test('gives the means of figure 14 their intervals', () => {
  expect(rowsOf(figure14(), 'Means')).toEqual(['A 31% 14% 56%    48.0 s', 'B 79% 68% 86% +47 +26 +69 48.0 s']);
  expect(describeResult(reportStudy(figure14()))).toBe(
    'On average, 3 evaluators were right for 31% unaided and 79% in SET B (+47 points; 95% confidence interval +26 to +69).',
  );
});

test('pairs answers by term, and names the terms that a list helped with and misled on', () => {
  const study = satBy({ E: { A: 'no r1 ? r3', B: 'r0 x r2 r3' } });
  expect(rowsOf(study, 'McNemar’s exact test')).toEqual(['E B 2 1 1.000']);
  expect(rowsOf(study, 'Terms that a list helped with')).toEqual(['t0 r0 B 0/1 1/1 yes no', 't2 r2 B 0/1 1/1 yes ']);
  expect(rowsOf(study, 'Terms that a list misled on')).toEqual(['t1 r1 B 1/1 0/1 no x']);
  expect(rowsOf(study, 'Lists that held a reference')).toEqual(['B 2/4 50% 2/2 1/2']);
});

test('one verdict serves all identical answers, and a near miss is not right', () => {
  const study = satBy({ E: { A: 'ab cd ? ?', B: 'ＡＢ R1 ? ?' }, F: { A: 'Ab ? ? ?', B: 'r0 CD ? ?' } });
  expect(answersToJudge(study).map(({ term, text }) => `${term.term} ${text}`)).toEqual(['t0 ＡＢ', 't1 cd']);
  expect(reportCaveats(reportStudy(study))).toEqual([expect.stringContaining('2 distinct answers')]);
  const verdicts = withMark(withMark([], 't0', 'ab', 'right'), 't1', 'cd', 'near');
  expect(rowsOf({ ...study, verdicts }, 'Outcomes and time')).toEqual([
    'E A 1 1 0 2 0 2.5 s',
    'E B 2 0 0 2 0 2.5 s',
    'F A 1 0 0 3 0 2.5 s',
    'F B 1 1 0 2 0 2.5 s',
  ]);
});

test('a counterbalanced study has no paired test, and warns of unequal groups', () => {
  const design = studyOf(6, { order: 'counterbalanced' });
  const study = { ...design, sittings: [sit(design, newSitting('E'), rightFor({ B: 6 }))] };
  expect(rowsOf(study, 'Right answers')).toEqual(['E 0/3 0% 3/3 100% +100']);
  expect(rowsOf(study, 'McNemar’s exact test')).toBeUndefined();
  expect(reportCaveats(reportStudy(study))).toContainEqual(expect.stringContaining('differ in size (1, 0)'));
});

test('leaves out an unfinished sitting, and says so', () => {
  const study = figure14();
  study.sittings.push(sit(study, newSitting('D'), () => 'no', ['A']));
  expect(rowsOf(study, 'Right answers')).toEqual(rowsOf(figure14(), 'Right answers'));
  expect(reportCaveats(reportStudy(study))).toEqual(['Left out as unfinished: D.']);
});
