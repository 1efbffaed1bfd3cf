import { expect, test } from 'vitest';
import { taskOf } from '../../engine/evaluation/study';
import { figure14, studyOf } from '../../engine/evaluation/testing/studies';
import { readStudyFile, readStudyFileAs, type StudyFile, writeStudyFile } from './study-files';

const study = figure14();
const fileOf = (text: string) => ({ name: 'f.json', bytes: new TextEncoder().encode(text) });
const written = writeStudyFile({ kind: 'study', content: study });
const changed = (changes: object) => JSON.stringify({ ...JSON.parse(written), ...changes });

test.each<StudyFile>([
  { kind: 'study', content: study },
  { kind: 'task', content: taskOf(study, 1) },
  { kind: 'answers', content: { study: { id: 's', name: 'ポンプ' }, sitting: study.sittings[0] } },
])('a $kind file reads back as it was written', (file) => {
  expect(readStudyFile(fileOf(writeStudyFile(file)))).toEqual(file);
});

test('a task holds no reference that its lists lack, and nobody’s answers', () => {
  const task = writeStudyFile({ kind: 'task', content: taskOf(study, 1) });
  expect(written).toContain('"r1"');
  expect(task).not.toMatch(/"r1"|references|sittings|verdicts/);
});

test.each([
  ['', 'is empty'],
  [written.slice(0, 500), 'is cut off'],
  ['{"format": "termwarp-project", "version": 1}', 'is not a Termwarp study'],
  [changed({ version: 2 }), 'newer Termwarp'],
  [changed({ seed: 'one' }), 'seed is missing or wrong'],
  [changed({ terms: studyOf(3).terms }), 'was not asked there'],
  [changed({ sittings: [study.sittings[0], study.sittings[0]] }), 'listed twice'],
])('refuses bad file %#, by name and cause', (text, cause) => {
  expect(() => readStudyFile(fileOf(text))).toThrow(new RegExp(`^f.json .*${cause}`));
});

test('says which kind a file is when another was wanted', () => {
  expect(() => readStudyFileAs('answers', fileOf(written))).toThrow('is a study file, not an answers file');
});

test('reads a file that an editor saved as UTF-16, and guesses at no other encoding', () => {
  const text = changed({ name: 'Pompes à eau' });
  expect(readStudyFileAs('study', { name: 'f.json', bytes: Buffer.from(`\ufeff${text}`, 'utf16le') }).name).toBe(
    'Pompes à eau',
  );
  expect(() => readStudyFile({ name: 'f.json', bytes: Buffer.from(text, 'latin1') })).toThrow('not UTF-8');
});
