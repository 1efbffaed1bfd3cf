import { expect, test } from 'vitest';
import { mergeAnswers, mergeStudies } from './merge';
import type { Sitting, Study } from './study';
import { newSitting, rightFor, sit, studyOf } from './testing/studies';

const empty = studyOf(4);
const sitting = sit(empty, newSitting('E'), rightFor({ A: 1, B: 3 }));
const halfway = sit(empty, newSitting('E'), rightFor({ A: 1 }), ['A']);
const merge = (into: Study, sitting: Sitting) => mergeAnswers(into, { study: empty, sitting }, 'e.json');
const { study } = merge(empty, sitting);

test('adds a sitting, and leaves out its repeat', () => {
  expect(study.sittings).toEqual([sitting]);
  expect(merge(study, sitting)).toEqual({ study, warning: expect.stringContaining('e.json repeats') });
});

test('a finished sitting replaces its own first half', () => {
  const started = merge(empty, halfway);
  expect(started.warning).toContain('unfinished');
  expect(merge(started.study, sitting).study.sittings).toEqual([sitting]);
});

test('keeps two sittings under one name apart', () => {
  const merged = merge(study, { ...sitting, id: 'second', evaluator: 'e' });
  expect(merged.study.sittings.map(({ evaluator }) => evaluator)).toEqual(['E', 'e (2)']);
  expect(merged.warning).toContain('second sitting');
});

test('refuses another study’s answers, changed answers and missing ones', () => {
  expect(() => merge({ ...study, id: 'other' }, sitting)).toThrow('e.json belongs to another study');
  expect(() => merge(study, sit(empty, newSitting('E'), rightFor({ A: 4 })))).toThrow('already locked');
  expect(() => merge(empty, { ...sitting, answers: sitting.answers.slice(1) })).toThrow('missing from SET A');
  expect(() => merge(empty, { ...sitting, answers: [...sitting.answers, sitting.answers[0]] })).toThrow('twice');
});

test('a copy of the study brings its sittings and verdicts, and overrules none', () => {
  const mark = (text, verdict) => ({ term: 't0', text, verdict });
  const copy = { ...study, verdicts: [mark('a', 'wrong'), mark('b', 'near')] };
  const merged = mergeStudies({ ...empty, verdicts: [mark('a', 'right')] }, copy, 'copy.json').study;
  expect(merged).toEqual({ ...study, verdicts: [mark('b', 'near'), mark('a', 'right')] });
  expect(mergeStudies(merged, copy, 'copy.json').warning).toContain('holds nothing');
});
