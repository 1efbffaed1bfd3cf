import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  ALIGNMENT_FORMATS,
  formatForName,
  GLOSSARY_FORMATS,
  readBilingual,
  readGlossary,
  writeAlignment,
  writeGlossary,
  writeTable,
} from './index';
import { pairsIn } from './testing/read';

const LANGUAGES = { sourceLanguage: 'en-US', targetLanguage: 'ja' };
const HOSTILE = [
  ...['=SUM(A1)', '+5 V', '1-2', '007', '-x', '@a', "'", "'=", '"', '""', ',', ';', '|', '#', '\\', '_x0041_', 'sep=;'],
  ...[
    '<b>',
    '</seg>',
    '&amp;',
    '&',
    ']]>',
    '<!--',
    '{0}',
    '%s',
    '𠮷',
    '😀',
    'שנאי',
    'é',
    'Ａ',
    'a\u00a0b',
    'a b',
    'word',
  ],
];
const hostileText = fc
  .array(fc.constantFrom(...HOSTILE), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''));
const hostilePairs = fc.uniqueArray(fc.tuple(hostileText, hostileText), {
  minLength: 1,
  maxLength: 5,
  selector: ([source]) => source,
});

const accepted = (term, text, rest = {}) => ({ term, translations: [{ text, status: 'accepted' }], ...rest });
const textOf = ({ files }, index = 0) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(files[index].bytes);
const entriesIn = async ({ files }) => (await readGlossary(files[0])).entries;

const RELAY = {
  term: 'relay',
  frequency: 12,
  note: 'Not "repeater".\nSee IEC 60050.',
  context: { source: 'Check the relay.', target: 'リレーを点検します。' },
  translations: [
    { text: 'リレー', status: 'accepted', score: 0.9312 },
    { text: '継電器', status: 'candidate', score: 0.4 },
    { text: '点検', status: 'rejected', score: 0.1 },
  ],
};
const FUSE = { term: 'fuse', translations: [{ text: 'ヒューズ', status: 'candidate', score: 0.8 }] };

describe.each(GLOSSARY_FORMATS)('glossary as $label', ({ id }) => {
  test('reads back unchanged, whatever the text', async () => {
    const roundTrips = fc.asyncProperty(hostilePairs, async (pairs) => {
      const written = await writeGlossary(
        pairs.map(([term, text]) => accepted(term, text)),
        id,
        LANGUAGES,
      );
      expect(await entriesIn(written)).toEqual(pairs.map(([source, target]) => ({ source, target })));
    });
    await fc.assert(roundTrips, { seed: 5, numRuns: id === 'xlsx' ? 25 : 100 });
  });

  test('drops what XML forbids, and keeps a term on one line', async () => {
    const written = await writeGlossary([accepted('line\vbreak\uffff\ud800\0', '変圧\n器\tA')], id, LANGUAGES);
    expect(await entriesIn(written)).toEqual([{ source: 'line break', target: '変圧器 A' }]);
  });

  test('holds accepted translations only, or all that were not rejected', async () => {
    const targets = async (scope) =>
      (await entriesIn(await writeGlossary([RELAY, FUSE], id, { ...LANGUAGES, scope }))).map(({ target }) => target);
    expect(await targets('accepted')).toEqual(['リレー']);
    expect(await targets('all')).toEqual(id === 'deepl' ? ['リレー', 'ヒューズ'] : ['リレー', '継電器', 'ヒューズ']);
  });

  test('is refused rather than empty', async () => {
    await expect(writeGlossary([FUSE], id, { ...LANGUAGES, scope: 'accepted' })).rejects.toThrow('nothing to export');
  });

  if (id !== 'deepl' && id !== 'omegat')
    test('keeps the note and the language codes', async () => {
      const { files } = await writeGlossary([RELAY], id, LANGUAGES);
      const { entries, languages } = await readGlossary(files[0]);
      expect([entries[0].note, languages]).toEqual([RELAY.note, ['en-US', 'ja']]);
    });
});

describe.each(ALIGNMENT_FORMATS)('alignment as $label', ({ id }) => {
  const readBack = async (written) => {
    if (id !== 'text') return pairsIn(await readBilingual(written.files));
    const [sources, targets] = [0, 1].map((side) => textOf(written, side).split('\n').slice(0, -1));
    return sources.map((source, line) => [source, targets[line]]);
  };

  test('reads back unchanged, whatever the text', async () => {
    const roundTrips = fc.asyncProperty(hostilePairs, async (pairs) => {
      const rows = pairs.map(([source, target]) => ({ source, target, confidence: 1 }));
      expect(await readBack(await writeAlignment(rows, id, LANGUAGES))).toEqual(pairs);
    });
    await fc.assert(roundTrips, { seed: 5, numRuns: id === 'xlsx' ? 25 : 100 });
  });

  test('leaves out what is doubtful or one-sided, and says so', async () => {
    const rows = [
      { source: 'A wrapped\nline.', target: '折り返\nした行。', confidence: 0.8 },
      { source: 'Doubtful.', target: '疑わしい。', confidence: 0.79 },
      { source: 'Alone.', target: null, confidence: 1 },
    ];
    const written = await writeAlignment(rows, id, { ...LANGUAGES, minConfidence: 0.8 });
    expect(await readBack(written)).toEqual([['A wrapped line.', '折り返した行。']]);
    expect(written.warnings).toEqual([
      'Left out 1 passage without a counterpart.',
      'Left out 1 pair below the confidence cut-off.',
    ]);
  });
});

test('CSV has a byte-order mark, CRLF and no formula', async () => {
  const written = await writeTable([{ name: 'Report', rows: [['=1+1', '@a', '-b', -2, null]] }], 'csv');
  expect(textOf(written)).toBe("\ufeff'=1+1,'@a,'-b,-2,\r\n");
});

test('XLSX holds text in string cells', async () => {
  const { files } = await writeTable([{ name: 'A/B', rows: [['=SUM(A1)', '007', 5]] }], 'xlsx');
  const sheet = new TextDecoder().decode(unzipSync(files[0].bytes)['xl/worksheets/sheet1.xml']);
  expect([sheet.match(/t="s"/g).length, sheet.includes('<f>')]).toEqual([2, false]);
});

test('OmegaT gets three bare columns, and a warning about #', async () => {
  const written = await writeGlossary([accepted('#define', '"定義"', { note: 'a\nb' })], 'omegat', LANGUAGES);
  expect([textOf(written), ...written.warnings]).toEqual([
    '#define\t"定義"\ta b\n',
    expect.stringContaining('"#define"'),
  ]);
});

test('DeepL gets each source once and nothing too long, and the user hears what was left out', async () => {
  const written = await writeGlossary(
    [accepted('a', 'x'), accepted('a', 'y'), accepted('b', 'あ'.repeat(342))],
    'deepl',
    LANGUAGES,
  );
  expect([textOf(written), ...written.warnings]).toEqual([
    'a\tx\n',
    expect.stringContaining('"a"'),
    expect.stringContaining('"b"'),
  ]);
});

test('line-parallel files are named by language', async () => {
  const { files } = await writeAlignment([{ source: 'a', target: 'b', confidence: 1 }], 'text', LANGUAGES);
  expect(files.map(({ name }) => name)).toEqual(['alignment.en-US.txt', 'alignment.ja.txt']);
});

test('a language code has to be one', async () => {
  await expect(writeGlossary([FUSE], 'tbx', { ...LANGUAGES, targetLanguage: '../"x' })).rejects.toThrow(
    'not a language code',
  );
});

test('an extension picks the format', () => {
  const ids = (formats, ...names) => names.map((name) => formatForName(formats, name)?.id);
  expect(ids(GLOSSARY_FORMATS, 'a.TBX', 'a.tsv', 'a.doc')).toEqual(['tbx', 'omegat', undefined]);
  expect(ids(ALIGNMENT_FORMATS, 'a.xlf', 'a.xliff', 'a.txt')).toEqual(['xliff', 'xliff', 'text']);
});
