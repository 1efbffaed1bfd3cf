import { expect, test } from 'vitest';
import { buildPdf, column, pdfOf } from '../../formats/testing/pdf';
import { file } from '../../formats/testing/text-files';
import { readSide } from './index';
import { contentOf, paragraphsOf } from './testing/read';

const read = (...pages) => paragraphsOf('a.pdf', pdfOf(pages));
const reading = (pages, options?) => readSide([file('a.pdf', pdfOf(pages))], options);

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

test('a bold heading that fills its line is a paragraph of its own', async () => {
  const [heading, ...body] = column(['Connecting the new supply', ...LEFT]);
  expect(await read([{ ...heading, bold: true }, ...body])).toEqual([heading.text, LEFT.join(' ')]);
});

test('the entries of a table of contents stay apart', async () => {
  expect(await read(column(['Safety ......... 3', 'Storage ........ 7']))).toEqual(['Safety', 'Storage']);
});

test('a justified line with wide spaces stays in its paragraph', async () => {
  const words = [72, 129, 204].map((x, k) => ({ text: ['down', 'through', 'the'][k], x, y: 112 }));
  const page = [...column([LEFT[0]]), ...words, ...column(['electromechanical relay.'], 72, 124)];
  expect(await read(page)).toEqual([`${LEFT[0]} down through the electromechanical relay.`]);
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

const tableOf = (rows, y) =>
  rows.flatMap((cells, row) => cells.map((text, k) => ({ text, x: 72 + 150 * k, y: y + 22 * row })));

test('table rows near the edge of a page are no running heads, and their numbers no page numbers', async () => {
  const rows = Array.from({ length: 132 }, (_, k) => [String(k + 1), `Item ${k + 1}`, 'steel', String(1 + (k % 3))]);
  const pages = [0, 33, 66, 99].map((first) => tableOf(rows.slice(first, first + 33), 40));
  expect(await read(...pages)).toEqual(rows.flat());
});

test('a number at the top of a lone page is kept', async () => {
  const rows = [
    ['Rated speed', '2900'],
    ['Housing', 'cast iron'],
  ];
  expect(await read(tableOf(rows, 40))).toEqual(rows.flat());
});

test('says what it left out', async () => {
  const page = (number) => [
    { text: 'Pump manual', y: 40 },
    { text: 'DRAFT', x: 200, y: 500, size: 80, angle: 45 },
    ...column(number === 1 ? LEFT : RIGHT),
    { text: `Page ${number + 6}`, y: 750 },
  ];
  const { text, omissions } = await reading([page(1), page(2)]);
  expect(text.content).toBe(BOTH);
  expect(omissions).toEqual({ 'running head': 2, 'page number': 2, watermark: 2 });
});

test.each([90, 45, 270])('a column head turned by %i degrees is kept', async (angle) => {
  expect(await read([...column(LEFT), { text: 'Inlet valve', x: 200, y: 300, angle }])).toEqual([
    LEFT.join(' '),
    'Inlet valve',
  ]);
});

test.each([
  ['line', (copy) => [0, 1].map((shift) => copy('All filled', 0, shift))],
  ['letter', (copy) => [...'All filled'].flatMap((letter, k) => [copy(letter, k, 0), copy(letter, k, 1)])],
])('a shadow drawn by the %s is read once, and doubled letters stay', async (_, draw) => {
  const copy = (text, place, shift) => ({ text, x: 72 + 6 * place + 1.5 * shift, y: 200 + 1.5 * shift });
  expect(await read(draw(copy))).toEqual(['All filled']);
});

test.each([
  [['Prüfen Sie jedes Ein-', 'und Auslassventil.'], 'Prüfen Sie jedes Ein- und Auslassventil.'],
  [['It holds for two-', 'to three-year terms.'], 'It holds for two- to three-year terms.'],
  [['Now take a good pho-', 'to of the valve.'], 'Now take a good photo of the valve.'],
  [['Now start the self-', 'priming pump.'], 'Now start the self-priming pump.'],
])('a hyphen at the end of %j', async (lines, text) => {
  expect(await read(column(lines))).toEqual([text]);
});

test('ActualText stands for its glyphs', async () => {
  const page = [
    { text: 'xy', actualText: 'रि', x: 78, y: 200 },
    { glyphs: ['प'], y: 200 },
  ].reverse();
  expect(await read(page)).toEqual(['परि']);
});

test('an accent that is drawn apart joins its letter', async () => {
  expect(
    await read([
      { text: 'T¨', y: 200 },
      { text: 'ur', x: 78, y: 200 },
    ]),
  ).toEqual(['Tür']);
});

test.each([
  ['a lam-alef', ['ن', 'ا', 'م', 'لأ', 'ا'], 'الأمان'],
  ['presentation forms', ['\ufee5', '\ufe8e', '\ufee3', '\ufef7', '\ufe8d'], 'الأمان'],
  ['Latin text and numbers', [...'.AB-12 םגדב )ISO 9906 יפל( רב 2.5 ץחל'], 'לחץ 2.5 בר (לפי ISO 9906) בדגם AB-12.'],
  ['brackets as they look', [...'םגדב (ISO יפל) רב'], 'בר (לפי ISO) בדגם'],
  ['an English sentence around it', [...'The words בוט רקוב greet you.'], 'The words בוקר טוב greet you.'],
])('right-to-left text with %s is in logical order', async (_, glyphs, text) => {
  expect(await read([{ glyphs, y: 200 }])).toEqual([text]);
});

test('glyphs that their font does not name bring a warning, and the offer of OCR', async () => {
  const { warnings } = await reading([[...column(LEFT), { glyphs: Array(9).fill(''), y: 200 }]]);
  expect(warnings).toEqual([expect.stringMatching(/^a\.pdf has 9 characters that its fonts do not name.*OCR/)]);
});

test.each(['a.pdf', 'a.txt'])('look-alike radicals in %s become ordinary characters', async (name) => {
  const text = '\u2eed\u2f9eの\u2ed1さ';
  expect(await contentOf(name, name === 'a.txt' ? text : pdfOf([[{ glyphs: [...text], y: 200 }]]))).toBe('歯車の長さ');
});

test('two languages side by side each run on in their own column', async () => {
  const english = [
    'The officer may not issue a visa',
    'to a person whose sponsor does not',
    'meet the requirements of this law',
    'and of the rules made under it.',
  ];
  const french = [
    'Le visa ne peut pas être délivré',
    'à une personne dont le répondant',
    'ne respecte pas les exigences de',
    'la présente loi et des règlements.',
  ];
  const pages = [0, 2].map((k) => [
    ...column(english.slice(k, k + 2), 72, 300),
    ...column(french.slice(k, k + 2), 320, 300),
  ]);
  const { text, warnings } = await reading(pages);
  expect(text.content.split('\n\n')).toEqual([english.join(' '), french.join(' ')]);
  expect(warnings[0]).toContain('seems to hold English and French');
  expect((await reading(pages, { language: 'fr-CA' })).text.content).toBe(french.join(' '));
});

test('a file with too many words is refused from a sample of its pages', async () => {
  const page = column(Array(50).fill('a '.repeat(20)));
  await expect(reading(Array(5200).fill(page))).rejects.toThrow('a.pdf has more than 5 million words');
});
