import { expect, test } from 'vitest';
import { buildPdf, column, pdfOf } from '../../formats/testing/pdf';
import { paragraphsOf } from './testing/read';

const read = (...pages) => paragraphsOf('a.pdf', pdfOf(pages));

const LEFT = ['The transformer steps the', 'voltage down before the', 'current reaches the relay'];
const RIGHT = ['and the fuse, which guard', 'the motor against a surge', 'in the supply.'];
const BOTH = [...LEFT, ...RIGHT].join(' ');

test.each([
  ['English', `${BOTH} `.repeat(6).trim()],
  ['Japanese', '変圧器を点検する前に、必ず電源を切ってください。'.repeat(12)],
])('a paragraph in %s runs over pages, past running heads and page numbers', async (_, text) => {
  expect(await paragraphsOf('a.pdf', buildPdf([text, 'The end.'], 3))).toEqual([text, 'The end.']);
});

test.each([
  ['column by column', (left, right) => [...left, ...right]],
  ['right column first', (left, right) => [...right, ...left]],
  ['row by row', (left, right) => left.flatMap((line, k) => [line, right[k]])],
])('two columns drawn %s are read in order, below their title', async (_, draw) => {
  const title = { text: 'A title that spans both of the columns', y: 70, size: 14 };
  expect(await read([...draw(column(LEFT), column(RIGHT, 250)), title])).toEqual([title.text, BOTH]);
});

test('table cells stay apart, and a wrapped cell together', async () => {
  const row = (y, key, lines) => [...column([key], 72, y), ...column(lines, 150, y)];
  const page = [
    ...row(100, 'F1', ['shows the help', 'screen']),
    ...row(124, 'F3', ['opens a file']),
    ...row(136, 'F4', ['edits it']),
  ];
  expect(await read(page)).toEqual(['F1', 'shows the help screen', 'F3', 'opens a file', 'F4', 'edits it']);
});

test('a wrapped cell stays together beside a cell that is centred in the row', async () => {
  const page = [
    ...column(['名前'], 72, 106),
    ...column(['パッケー', 'ジ'], 150),
    ...column(['表の下には本文が続きます。'.repeat(3)], 72, 200),
  ];
  expect((await read(page)).slice(0, 2)).toEqual(['名前', 'パッケージ']);
});

test('a footnote does not cut a sentence, and its mark is not part of a word', async () => {
  const mark = (x, y) => ({ text: '1', x, y: y - 3, size: 6 });
  const note = [mark(72, 600), { text: 'A note.', x: 77, y: 600, size: 8 }];
  expect(await read([...column(LEFT), mark(222, 124), ...note], column(RIGHT))).toEqual([BOTH, 'A note.']);
});

test("the typesetter's hyphens and ligatures are undone", async () => {
  const lines = ['The ﬁrst line of a trans-', 'mission carries the high-', 'voltage of high-voltage', 'transmission.'];
  expect(await read(column(lines))).toEqual([
    'The first line of a transmission carries the high-voltage of high-voltage transmission.',
  ]);
});

test('an indent, a bullet or a short line parts paragraphs', async () => {
  const page = [
    ...column(['This fills the whole line.']),
    ...column(['A new one starts here'], 90, 112),
    ...column(['and ends.', 'Then comes a list of two', '• items that fill lines,', '• like this.'], 72, 124),
  ];
  expect(await read(page)).toEqual([
    'This fills the whole line.',
    'A new one starts here and ends.',
    'Then comes a list of two',
    '• items that fill lines,',
    '• like this.',
  ]);
});

test('vertical Japanese is read from the right', async () => {
  const lines = ['変圧器を点検する前に必ず電', '源を切ってください。'].map((text, k) => ({
    text,
    x: 400 - 15 * k,
    y: 100,
    vertical: true,
  }));
  expect(await read(lines)).toEqual(['変圧器を点検する前に必ず電源を切ってください。']);
});

test('blank pages or a password are named as the cause', async () => {
  await expect(read([], [])).rejects.toThrow('a.pdf holds no text');
  await expect(paragraphsOf('a.pdf', pdfOf([column(LEFT)], { locked: true }))).rejects.toThrow(
    'a.pdf is protected by a password',
  );
});
