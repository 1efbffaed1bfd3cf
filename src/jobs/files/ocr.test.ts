import fc from 'fast-check';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Refusal } from '../../engine/model/refusal';
import { readModel } from '../../formats/ocr/data';
import { ocrHost } from '../../formats/ocr/host';
import { drawPage } from '../../formats/pdf/objects';
import { withPdf } from '../../formats/pdf/pdfium';
import { column, pdfOf } from '../../formats/testing/pdf';
import { file } from '../../formats/testing/text-files';
import { readSide, setOcrHost } from './index';
import { usePrinter } from './testing/printer';

const printer = usePrinter();

const ENGLISH = 'Open the inlet valve before you start the pump, and wait until the storage tank is full again.';
const MORE = 'Clean the filter every month, and never close the safety valve while the pump is running.';
const GERMAN =
  'Öffnen Sie das Einlassventil, bevor Sie die Pumpe starten, und prüfen Sie danach die Größe der Dichtung und den Füllstand.';

const read = (files, options = { language: 'en' }) =>
  readSide(
    Object.entries(files).map(([name, bytes]) => file(name, bytes)),
    options,
  );

/** Uncompressed and grey, with each page's tags before its pixels. */
function tiffOf(images) {
  const parts = [Buffer.from('II*\0\x08\0\0\0', 'latin1')];
  images.forEach(({ bytes, width, height }, page) => {
    const [tags, size] = [Buffer.alloc(102), width * height];
    const start = parts.reduce((sum, { length }) => sum + length, tags.length);
    const values = { 256: width, 257: height, 258: 8, 259: 1, 262: 1, 273: start, 278: height, 279: size };
    tags.writeUInt16LE(8);
    Object.entries(values).forEach(([tag, value], k) =>
      [Number(tag) + (4 << 16), 1, value].forEach((word, at) => tags.writeUInt32LE(word, 2 + 12 * k + 4 * at)),
    );
    tags.writeUInt32LE(page + 1 < images.length ? start + size : 0, 98);
    parts.push(tags, bytes.subarray(-size));
  });
  return Buffer.concat(parts);
}

const pictures = {};
beforeAll(async () => {
  for (const type of ['png', 'jpeg']) pictures[type] = await printer.picture(`${ENGLISH}<p>${MORE}`, type);
  const pages = file('a.pdf', pdfOf([ENGLISH, MORE].map((text) => column(text.match(/\S.{0,50}(?= |$)/g)))));
  pictures.tiff = tiffOf(await withPdf(pages, async (pdf) => [0, 1].map((k) => drawPage(pdf, pdf.openPage(k), true))));
});

describe.each(['png', 'jpeg', 'tiff'])('%s', (type) => {
  test('is recognised under any name, with a note that says so', async () => {
    const { text, warnings } = await read({ 'scan.bin': pictures[type] });
    expect(text.content).toBe(`${ENGLISH}\n\n${MORE}`);
    expect(warnings).toEqual(['scan.bin was read by OCR as English; some letters may be wrong.']);
  });

  test('is refused when it is cut off', async () => {
    await expect(read({ scan: pictures[type].subarray(0, pictures[type].length / 2) })).rejects.toThrow(
      'scan is damaged',
    );
  });

  test('with a damaged head, gives a result or a refusal that names it', async () => {
    const survives = fc.asyncProperty(fc.integer({ min: 4, max: 110 }), fc.nat(255), async (at, byte) => {
      await read({ scan: Uint8Array.from(pictures[type]).with(at, byte) }).catch((error) => {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).toMatch(/^scan .+\.$/);
      });
    });
    await fc.assert(survives, { seed: 5, numRuns: 2 });
  });
});

test('a picture with too many pixels is refused before it is decoded', async () => {
  await expect(read({ 'a.png': Buffer.from(pictures.png).fill(16, 17, 18) })).rejects.toThrow(
    'limit of 70 million pixels',
  );
});

test('a picture without text is refused', async () => {
  await expect(read({ 'a.png': await printer.picture('<hr>') })).rejects.toThrow('a.png shows no text');
});

test('the language is found out, and said to be a guess', async () => {
  const { text, warnings } = await read({ 'a.png': await printer.picture(GERMAN) }, {});
  expect([text.content, warnings[0]]).toEqual([GERMAN, expect.stringContaining('as German, which is a guess')]);
});

test('missing data is named', async () => {
  await expect(read({ 'a.png': pictures.png }, { language: 'lo' })).rejects.toThrow(
    /needs OCR in Lao.*@tesseract\.js-data\/lao/,
  );
});

test('data that the user supplies is used, and blamed if it is damaged', async () => {
  const host = ocrHost();
  onTestFinished(() => setOcrHost(host));
  const readWith = (data) => {
    setOcrHost({ ...host, askForData: async () => data });
    return read({ 'a.png': pictures.png }, { language: 'sw' });
  };
  const model = await readModel('eng');
  await expect(readWith(model.subarray(0, 5000))).rejects.toThrow('swa.traineddata is damaged');
  await expect(readWith(Buffer.from('<html>'))).rejects.toThrow('swa.traineddata is damaged');
  expect((await readWith(model)).text.content).toContain(ENGLISH);
});

test('a page that lies upside down is turned', async () => {
  const picture = await printer.picture(`<div style="rotate: 180deg">${ENGLISH}<p>${MORE}</div>`);
  expect((await read({ 'a.png': picture })).text.content).toBe(`${ENGLISH}\n\n${MORE}`);
});

test('a folder of pictures is one document, in the order of their names', async () => {
  const { text } = await read({
    'scan/10.png': await printer.picture(MORE),
    'scan/2.png': await printer.picture(ENGLISH),
  });
  expect([text.content, text.documents]).toEqual([`${ENGLISH}\n\n${MORE}`, undefined]);
});

test('a scanned page inside a PDF is read in its place, in the language of the others', async () => {
  const scan = (await printer.picture(`<div style="height: 500px">${MORE}</div>`)).toString('base64');
  const html = `<p>${ENGLISH}<p>${ENGLISH}<p style="break-before: page; break-after: page"><img width="500" src="data:image/png;base64,${scan}"><p>The end.`;
  const { text, warnings } = await read({ 'a.pdf': await printer.pdf(html) }, {});
  expect(text.content.split('\n\n')).toEqual([ENGLISH, ENGLISH, MORE, 'The end.']);
  expect(warnings[0]).toContain('OCR on 1 of its 3 pages as English');
});

test('OCR can be asked for where a PDF says something else than it shows', async () => {
  const pdf = pdfOf([[{ text: 'Open the valve.', actualText: 'Xqzt', y: 200 }]]);
  expect((await read({ 'a.pdf': pdf }, { language: 'en', ocr: true })).text.content).toBe('Open the valve.');
});
