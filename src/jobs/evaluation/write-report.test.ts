import { expect, test } from 'vitest';
import { reportStudy } from '../../engine/evaluation/study-report';
import { figure14, newSitting, sit, studyOf } from '../../engine/evaluation/testing/studies';
import { writeStudyReport } from './write-report';

async function exported(study, format) {
  const { files } = await writeStudyReport(reportStudy(study), format);
  return new TextDecoder().decode(files[0].bytes);
}

test('a spreadsheet has figure 14 as numbers, and every answer', async () => {
  const csv = await exported(figure14(), 'csv');
  expect(csv).toContain('B,22,95,23.2,75,95,78.9,55.8');
  expect(csv.match(/^[ABC],[AB],t\d+,/gm)).toHaveLength(3 * 2 * 95);
});

test('what evaluators typed stays text', async () => {
  const design = studyOf(2, { name: '<script>' });
  const sitting = sit(design, newSitting('=1+1'), (k, set) => (set === 'A' ? '<img src=x>' : `r${k}`));
  const study = { ...design, sittings: [sitting] };
  const page = await exported(study, 'html');
  expect(page).toContain('&lt;img src=x');
  expect(page).not.toMatch(/<img|<script/);
  expect(await exported(study, 'csv')).toMatch(/^"?'=1\+1/m);
});
