import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../engine/model/refusal';
import { DOCUMENT_BUILDERS, PAIR_BUILDERS } from '../../formats/testing/every-format';
import { file } from '../../formats/testing/text-files';
import { INPUT_FORMATS, inspectFile, readBilingual, readGlossary, readSide, readTermList } from './index';
import { entriesOf, pairsOf, paragraphsOf } from './testing/read';

const PAIRS = [
  ['Check the transformer, then the "main" relay.', '変圧器と主リレーを点検します。'],
  ['R&D tests the café at 3 < 4 volts.', '研究開発部が試験します。'],
];
const PARAGRAPHS = PAIRS.flat();
/** Characters beyond U+FFFF, and right-to-left text. */
const RARE = ['𠮷野家 😀 שנאי.', 'محول كهربائي.'];

const nameOf = (id) => `manual.${INPUT_FORMATS[id].extensions[0]}`;
const SAMPLES = [
  ...Object.entries(DOCUMENT_BUILDERS).map(([id, build]) => [id, build(PARAGRAPHS), (input) => readSide([input])]),
  ...Object.entries(PAIR_BUILDERS).map(([id, build]) => [id, build(PAIRS), (input) => readBilingual([input])]),
];

// Pictures have to be drawn, and have the same tests in ocr.test.ts.
test('every format is under test', () => {
  expect(SAMPLES.map(([id]) => id).sort()).toEqual(
    Object.keys(INPUT_FORMATS)
      .filter((id) => id !== 'picture')
      .sort(),
  );
});

describe.each(Object.entries(DOCUMENT_BUILDERS))('%s', (id, build) => {
  test('gives its paragraphs', async () => {
    expect(await paragraphsOf(nameOf(id), build(PARAGRAPHS))).toEqual(PARAGRAPHS);
  });
  // The test PDF's fonts have no such letters.
  if (id !== 'pdf')
    test('keeps rare characters whole, and composes accents', async () => {
      expect(await paragraphsOf(nameOf(id), build([...RARE, 'Cafe\u0301.']))).toEqual([...RARE, 'Café.']);
    });
});

describe.each(Object.entries(PAIR_BUILDERS))('%s', (id, build) => {
  test('serves as pairs, as a glossary and as a term list', async () => {
    const bytes = build([...PAIRS, RARE]);
    expect(await pairsOf(nameOf(id), bytes)).toEqual([...PAIRS, RARE]);
    expect(await entriesOf(nameOf(id), bytes)).toEqual([...PAIRS, RARE]);
    expect((await readTermList(file(nameOf(id), bytes))).terms).toEqual([...PAIRS, RARE].map(([source]) => source));
  });
  test('is refused when nothing in it is translated', async () => {
    await expect(readGlossary(file(nameOf(id), build([['relay', '']])))).rejects.toThrow(
      /^manual\.\w+ holds no translations/,
    );
  });
});

describe.each(SAMPLES)('%s', (id, bytes, read) => {
  // These are valid plain text as well, so only a name can tell.
  if (!['markdown', 'csv', 'properties'].includes(id))
    test('is recognised under a wrong name', async () => {
      expect((await inspectFile(file('download.bin', bytes))).format).toBe(INPUT_FORMATS[id].label);
    });

  test("leaves the caller's bytes alone", async () => {
    const copy = bytes.slice();
    await read(file(nameOf(id), copy));
    expect(copy).toEqual(bytes);
  });

  test('damaged or cut off, gives a result or a one-line refusal that names it', async () => {
    const place = fc.nat(bytes.length - 1);
    const damage = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 });
    const survives = fc.asyncProperty(fc.option(place, { freq: 2 }), damage, async (end, changes) => {
      const damaged = bytes.slice(0, end ?? bytes.length);
      for (const [at, byte] of changes) damaged[at] = byte;
      await read(file(nameOf(id), damaged)).catch((error) => {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).toMatch(/^.*(manual\.\w+|\d\.txt) .+\.$/);
      });
    });
    await fc.assert(survives, { seed: 5, numRuns: 30 });
  });
});

/** Nothing marks the end of these. */
const OPEN_ENDED = ['text', 'html', 'markdown', 'srt', 'vtt', 'ass', 'properties', 'po', 'csv', 'tsv', 'wordfast'];

test.each(SAMPLES.map(([id]) => id).filter((id) => !OPEN_ENDED.includes(id)))(
  'half of a %s file is never taken for the whole',
  async (id) => {
    const [, bytes, read] = SAMPLES.find((sample) => sample[0] === id);
    await expect(read(file(nameOf(id), bytes.slice(0, bytes.length / 2)))).rejects.toThrow(/^manual\.\w+ is damaged/);
  },
);
