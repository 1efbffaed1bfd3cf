import { expect, test } from 'vitest';
import { sliceSpan } from '../model/span';
import { titleSpan } from './documents';
import { findNamesakes } from './file-names';
import { findDate, groupDocuments } from './grouping';
import { folder } from './testing/folders';

const named = (language, names) => folder(language, Object.fromEntries(names.map((name) => [name, 'text'])));

test.each([
  'news/200101/16/a.txt',
  'report-2001-01-16.docx',
  'Tuesday, January 16, 2001',
  '16th Jan. 2001',
  'Bonn, 16.1.2001',
  '二○○一年一月十六日',
  '２００１年１月１６日',
  '2001년 1월 16일',
])('reads the date of %s', (text) => expect(findDate(text)).toBe('2001-1-16'));

test('takes no part number for a date', () => expect(findDate('part 120010116, 2001')).toBe(''));

test('groups by sub-folder', () => {
  const groups = groupDocuments(
    { source: named('en', ['a/1', 'b/1', 'x']), target: named('de', ['b/2', 'y', 'a/3']) },
    'folder',
  );
  expect([[...groups.source], [...groups.target]]).toEqual([
    [0, 1, 2],
    [1, 2, 0],
  ]);
});

test('file names match without their marks of language, and only if unique', () => {
  const source = named('en', ['m0201e.html', 'Pump_EN-us.docx', 'English/valve.txt', 'a.txt', 'a.md']);
  const target = named('zh-TW', ['Chinese/valve.pdf', 'a.txt', 'pump.zh-TW.docx', 'm0201c.html']);
  expect([...findNamesakes({ source, target })]).toEqual([3, 2, 0, -1, -1]);
});

test.each([
  ['\n---\n# Pumps \nText', 'Pumps'],
  ['***', ''],
])('the title of %j is %j', (content, title) => {
  expect(sliceSpan(content, titleSpan(content, { from: 0, to: content.length }))).toBe(title);
});
