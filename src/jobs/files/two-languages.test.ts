import { describe, expect, test } from 'vitest';
import { mapSides } from '../../engine/model/sides';
import { docxOf, wordParagraph, wordTable } from '../../formats/testing/packages';
import { buildTmx, file } from '../../formats/testing/text-files';
import { fitSides, readBilingual, readSide } from './index';
import { entriesOf, pairsIn, pairsOf } from './testing/read';

const ROWS = [
  [
    'Switch off the power before you open the cabinet.',
    'Schalten Sie den Strom ab, bevor Sie den Schrank öffnen.',
    '打开机柜之前请切断电源。',
  ],
  [
    'The relay sits behind the small cover.',
    'Das Relais sitzt hinter der kleinen Abdeckung.',
    '继电器位于小盖板的后面。',
  ],
  ['Is it hot?', 'Ist es heiß?', '它很热吗？'],
  [
    'Replace a blown fuse only with one of the same rating.',
    'Ersetzen Sie eine defekte Sicherung nur durch eine gleiche.',
    '熔断的保险丝只能用相同规格的更换。',
  ],
  ['Close the door and turn the key.', 'Schließen Sie die Tür und drehen Sie den Schlüssel.', '关上门并转动钥匙。'],
];
const [ENGLISH, GERMAN, CHINESE] = [0, 1, 2].map((column) => ROWS.map((row) => row[column]));
const PAIRS = ROWS.map((row) => row.slice(0, 2));

async function readAlone(name, content, options?) {
  const { source, target, pairs } = await readBilingual([file(name, content)], options);
  return { texts: [source, target].map(({ content }) => content.split(/\n+/)), pairs };
}

describe('a table in a document', () => {
  const table = (rows) => docxOf(wordParagraph('Manual') + wordTable(rows));

  test.each([
    ['with a header', [['English', 'German'], ...PAIRS]],
    ['without one', PAIRS],
    ['with numbered rows', PAIRS.map((pair, k) => [`${k + 1}.1`, ...pair])],
    ['with several paragraphs a cell', [[ENGLISH, GERMAN]]],
  ])('%s gives its rows as pairs', async (_, rows) => {
    const reading = await readBilingual([file('a.docx', table(rows))]);
    expect([pairsIn(reading), reading.leftOut]).toEqual([PAIRS, '1 unpaired paragraph']);
  });

  test('is read by its text where its header has the languages the wrong way round', async () => {
    const { source, warnings } = await readBilingual([file('a.docx', table([['German', 'English'], ...PAIRS]))]);
    expect([source.language, warnings]).toEqual(['en', [expect.stringContaining('the other way round')]]);
  });

  test('is left to the aligner where its cells are paragraphs', async () => {
    const rows = [0, 2].map((from) => [ENGLISH, GERMAN].map((text) => text.slice(from, from + 2).join(' ')));
    expect((await readAlone('a.docx', table([['English', 'German'], ...rows]))).pairs).toBeUndefined();
  });

  test('may be a review table, with tags and drafts', async () => {
    const rows = [
      ['Job 17'],
      ['Segment ID', 'Segment status', 'Source segment', 'Target segment'],
      ['1', 'Translated (100%)', 'Check the <2>relay</2>.', 'Prüfen Sie das [1}Relais{2].'],
      ['2', 'Draft (78%)', 'Check the fuse.', 'Prüfen Sie das Relais.'],
      ['3', 'Translation Rejected', 'Check the seal.', 'Prüfen Sie den Seehund.'],
    ];
    const reading = await readBilingual([file('a.docx', table(rows))]);
    expect([pairsIn(reading), reading.skipped]).toEqual([
      [['Check the relay.', 'Prüfen Sie das Relais.']],
      { draft: 1, rejected: 1 },
    ]);
  });

  test('may be a glossary', async () => {
    expect(
      await entriesOf(
        'a.docx',
        table([
          ['Term', 'Translation'],
          ['relay', 'Relais'],
        ]),
      ),
    ).toEqual([['relay', 'Relais']]);
  });

  test('in one language is no translation', async () => {
    const rows = ENGLISH.map((text, k) => [text, ENGLISH.at(k - 1)]);
    await expect(pairsOf('a.docx', table(rows))).rejects.toThrow('not a bilingual file');
  });
});

describe.each([
  ['German', GERMAN, 'de'],
  ['Chinese', CHINESE, 'zh'],
])('English and %s', (_, other, language) => {
  const turns = ENGLISH.map((text, k) => [text, other[k]]);
  const cue = (lines, k) => `${k + 1}\n00:00:0${k},000 --> 00:00:0${k},900\n${lines.join('\n')}\n`;

  test.each([
    ['by paragraph', 'a.md', turns.flat().join('\n\n')],
    ['by line', 'a.txt', turns.map((turn) => turn.join('\n')).join('\n\n')],
    ['one after the other', 'a.txt', [...ENGLISH, ...other].join('\n')],
    ['in each subtitle', 'a.srt', turns.map(cue).join('\n')],
  ])('%s become two texts', async (_, name, content) => {
    expect(await readAlone(name, content)).toEqual({ texts: [ENGLISH, other], pairs: undefined });
    expect((await readAlone(name, content, { sourceLanguage: language })).texts).toEqual([other, ENGLISH]);
  });

  test.each([
    ['in turns', file('both.txt', turns.flat().join('\n'))],
    ['in a table', file('both.docx', docxOf(wordTable(turns)))],
    ['in a memory', file('both.tmx', buildTmx(turns, 'en', language))],
  ])('%s, beside the English alone, give the other language', async (_, both) => {
    const files = { source: file('en.txt', ENGLISH.join('\n')), target: both };
    const first = { source: await readSide([files.source]), target: await readSide([files.target]) };
    const texts = await fitSides(first, (side, language) => readSide([files[side]], { language }));
    expect(mapSides(texts, ({ content }) => content.split(/\n+/))).toEqual({ source: ENGLISH, target: other });
  });
});

test('a half-translated text is one text', async () => {
  const content = [ENGLISH[0], ENGLISH[1], GERMAN[2], ENGLISH[3], GERMAN[4], GERMAN[0], GERMAN[1], ENGLISH[4]].join(
    '\n\n',
  );
  expect(await readSide([file('a.txt', content)])).toMatchObject({
    text: { content },
    heldLanguages: undefined,
    warnings: [],
  });
});
