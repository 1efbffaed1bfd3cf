import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { column, pdfOf } from '../src/formats/testing/pdf';
import { visitUntilCached } from './support/hosts';
import { ENGLISH, JAPANESE, PARTS, plainText } from './support/pump-manual';
import { answerScanLanguage, scanOf } from './support/scans';
import { commandAmong } from './support/scratch-command';
import { chooseFiles, dropFiles, expectAccessible, sideZone } from './support/workbench';

const SENTENCE = 'Never touch the relief valve.';

test('the preview says what was left out of a PDF, which can be read again by OCR', async ({ page }) => {
  const pages = [SENTENCE, 'Ask your dealer.'].map((text, k) => [
    { text: 'Pump manual', y: 40 },
    { text, actualText: k === 0 ? 'Xqzt.' : undefined, y: 200 },
  ]);
  await page.goto('./');
  const zone = sideZone(page, 'source');
  await dropFiles(zone, [{ name: 'manual.pdf', content: pdfOf(pages) }]);
  await expect(zone).toContainText('Left out: 2 running heads');
  await expect(zone.getByLabel('Preview')).toContainText('Xqzt');
  await zone.getByRole('button', { name: 'Read by OCR' }).click();
  await expectAccessible(page);
  await answerScanLanguage(page, 'en');
  await expect(zone.getByLabel('Preview')).toContainText(SENTENCE);
});

test('OCR shows its progress, and a cancel ends its workers and keeps the text that was there', async ({
  page,
  context,
}) => {
  const { png } = await scanOf(context, ENGLISH.slice(0, 30));
  await page.goto('./');
  const zone = sideZone(page, 'source');
  await dropFiles(zone, [plainText('old.txt', [SENTENCE])]);
  await expect(zone).toContainText(SENTENCE);
  const pictures = Array.from({ length: 12 }, (_, k) => ({ name: `${k}.png`, content: png }));
  await chooseFiles(zone.getByRole('button', { name: 'Replace' }), pictures);
  await answerScanLanguage(page, 'en');
  await expect(zone).toContainText('Recognising page 1 of 12');
  // By then the workers are at work. One that is ended while it starts may stay in Playwright's list.
  await expect(zone).toContainText(/Recognising page [2-9] of 12/);
  await zone.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('/files-'))).toEqual([]);
  await expect(zone).toContainText('old.txt');
});

test('the data of an optional language is asked for once', async ({ page, context }) => {
  const { png } = await scanOf(context, [SENTENCE]);
  // Swahili is written in the letters that the English model reads.
  const content = readFileSync('dist/site/ocr/eng.traineddata.gz');
  await page.goto('./');
  await dropFiles(sideZone(page, 'source'), [{ name: 'a.png', content: png }]);
  await answerScanLanguage(page, 'sw');
  const choose = page.getByRole('button', { name: 'Choose swa.traineddata' });
  await chooseFiles(choose, [{ name: 'eng.traineddata', content }]);
  await expect(page.getByRole('alert')).toHaveText('eng.traineddata is not swa.traineddata.');
  await chooseFiles(choose, [{ name: 'swa.traineddata.gz', content }]);
  await expect(sideZone(page, 'source')).toContainText(SENTENCE);

  await dropFiles(sideZone(page, 'target'), [{ name: 'b.png', content: png }]);
  await answerScanLanguage(page, 'sw');
  await expect(sideZone(page, 'target')).toContainText(SENTENCE);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('no data for OCR comes with the first visit, and that of a scan is kept', async ({ page, context }) => {
    const stored = () =>
      page.evaluate(async () => {
        const lists = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
        return lists
          .flat()
          .flatMap(({ url }) => /\/ocr\/([^?]+)/.exec(url)?.[1] ?? [])
          .sort();
      });
    const { png } = await scanOf(context, [SENTENCE]);
    await visitUntilCached(page, './');
    await page.keyboard.press('Escape');
    expect(await stored()).toEqual([]);
    await dropFiles(sideZone(page, 'source'), [{ name: 'a.png', content: png }]);
    await answerScanLanguage(page, 'en');
    await expect(sideZone(page, 'source')).toContainText(SENTENCE);
    await expect.poll(stored).toEqual(['eng.traineddata.gz', 'tesseract-core-simd-lstm.wasm']);
  });
});

test('the command recognises pictures on its threads, and says so', async ({ context }) => {
  const pictures = [];
  for (const text of [SENTENCE, 'Ask your dealer.'])
    pictures.push({ name: `scan/${pictures.length}.png`, content: (await scanOf(context, [text])).png });
  const { stdout, stderr } = (await commandAmong(pictures))('text scan --source-lang en --threads 2');
  expect(stdout.trim()).toBe(`${SENTENCE}\n\nAsk your dealer.`);
  expect(stderr).toContain('was read by OCR as English');
});

test('the command reads a long PDF on a second thread as it would on one', async () => {
  const pages = ENGLISH.map((sentence) => column([sentence], 20, 300).map((line) => ({ ...line, size: 8 })));
  const long = Buffer.concat([pdfOf(pages), Buffer.alloc(100_000, ' ')]);
  const termwarp = await commandAmong([plainText('ja.txt', JAPANESE), { name: 'en.pdf', content: long }]);
  const [one, two] = [1, 2].map((count) => termwarp(`align ja.txt en.pdf --format tsv --threads ${count}`));
  expect(two.stdout).toContain(PARTS['relief valve']);
  expect(two).toEqual(one);
});
