import { mkdir, writeFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { DOCUMENT_BUILDERS, PAIR_BUILDERS } from '../src/formats/testing/every-format';
import { docxOf, wordTable } from '../src/formats/testing/packages';
import { exportedGlossary, exportFile } from './support/export';
import { ENGLISH, JAPANESE, PAIRS, PARTS, plainText, wordDocument } from './support/pump-manual';
import { answerScanLanguage, scanOf, watchRequests } from './support/scans';
import { analyse, chooseFiles, dropFiles, expectAccessible, loadTexts, sideZone } from './support/workbench';

const WITHOUT_REPEATS = [...new Map(PAIRS.map((pair) => [String(pair), pair])).values()];

const variant = (language: string, text: string) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`;
const units = PAIRS.map(
  ([en, ja], k) => `<tu>${variant('en-US', en)}${variant('de', `Satz ${k}.`)}${variant('ja', ja)}</tu>`,
);
const MEMORY = {
  name: 'memory.tmx',
  content: `<tmx version="1.4"><header srclang="en-US"/><body>${units.join('')}</body></tmx>`,
};

const pairsOfTmx = (tmx: string) =>
  [...tmx.matchAll(/<tu\b.*?<seg>(.*?)<\/seg>.*?<seg>(.*?)<\/seg>/gs)].map(([, source, target]) => [source, target]);

test.beforeEach(({ page }) => page.goto('./'));

test('reads a DOCX and a Shift_JIS text, and writes TBX, XLSX and TMX', async ({ page }) => {
  const legacy = { name: 'manual.txt', content: iconv.encode(JAPANESE.join('\r\n'), 'Shift_JIS') };
  await loadTexts(page, [wordDocument('manual.docx', ENGLISH)], [legacy]);
  await expect(sideZone(page, 'source')).toContainText('DOCX');
  const zone = sideZone(page, 'target');
  await expect(zone.getByLabel('Encoding')).toHaveValue('Shift_JIS');
  await zone.getByLabel('Encoding').selectOption('windows-1252');
  await expect(zone).not.toContainText(JAPANESE[0]);
  await zone.getByLabel('Encoding').selectOption('Shift_JIS');
  await expect(zone).toContainText(JAPANESE[0]);
  await analyse(page);

  const tbx = await exportFile(page, 'Glossary', { Format: 'tbx', 'Target language code': 'ja-JP' });
  expect(tbx.text).toMatch(/<term>relief valve<\/term>((?!<termEntry).)*xml:lang="ja-JP"((?!<term>).)*<term>安全弁</s);
  const workbook = await exportFile(page, 'Glossary', { Format: 'xlsx' });
  expect(
    Object.values(unzipSync(workbook.bytes))
      .map((part) => strFromU8(part))
      .join(),
  ).toContain('>油圧ポンプ<');

  const tmx = await exportFile(page, 'Aligned sentences', { Format: 'tmx', Confidence: '0.5' });
  expect(tmx.text).toContain('xml:lang="ja-JP"');
  const truth = new Set(PAIRS.map(String));
  const pairs = pairsOfTmx(tmx.text);
  expect(pairs.length).toBeGreaterThan(0.8 * WITHOUT_REPEATS.length);
  expect(pairs.filter((pair) => truth.has(String(pair))).length / pairs.length).toBeGreaterThan(0.95);
});

test('reads a PDF, and a folder in the order of its names', async ({ page, context }, { outputDir }) => {
  const printer = await context.newPage();
  await printer.setContent(ENGLISH.map((sentence) => `<p>${sentence}</p>`).join(''));
  await dropFiles(sideZone(page, 'source'), [{ name: 'manual.pdf', content: await printer.pdf() }]);
  await printer.close();

  await mkdir(`${outputDir}/chapters`, { recursive: true });
  await writeFile(`${outputDir}/chapters/10.txt`, JAPANESE.slice(200).join('\n'));
  await writeFile(`${outputDir}/chapters/2.txt`, JAPANESE.slice(0, 200).join('\n'));
  const button = sideZone(page, 'target').getByRole('button', { name: 'Folder' });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(`${outputDir}/chapters`);

  await expect(sideZone(page, 'source')).toContainText(ENGLISH[0]);
  await expect(sideZone(page, 'target')).toContainText('2 documents');
  await expect(sideZone(page, 'target').getByLabel('Preview')).toHaveText(new RegExp(`^${JAPANESE[0]}`));
  await analyse(page);
  expect(await exportedGlossary(page, 'all')).toMatchObject(PARTS);
});

test('takes a scanned pair to a glossary, with no request to another origin', async ({ page, context, baseURL }) => {
  const pairs = PAIRS.slice(0, 48);
  const english = await scanOf(context, [pairs.map(([sentence]) => sentence).join(' ')]);
  const japanese = await scanOf(context, [pairs.map(([, sentence]) => sentence).join('')], 'ja');
  const requests = watchRequests(context);
  await page.reload();
  await dropFiles(sideZone(page, 'source'), [{ name: 'manual.pdf', content: english.pdf }]);
  await answerScanLanguage(page, 'en');
  await expect(sideZone(page, 'source')).toContainText('manual.pdf was read by OCR as English', { timeout: 90_000 });
  await dropFiles(sideZone(page, 'target'), [{ name: 'manual.png', content: japanese.png }]);
  await answerScanLanguage(page, 'ja');
  await expect(sideZone(page, 'target')).toContainText('manual.png was read by OCR as Japanese', { timeout: 90_000 });
  await analyse(page);

  const glossary = await exportedGlossary(page, 'all');
  expect(Object.entries(PARTS).filter(([term, translation]) => glossary[term] === translation).length).toBeGreaterThan(
    7,
  );
  expect(requests.filter((address) => !address.startsWith(baseURL))).toEqual([]);
  expect(requests.flatMap((address) => /(\w+)\.traineddata/.exec(address)?.[1] ?? [])).toEqual(['eng', 'jpn']);
});

test('asks for two of a TMX’s three languages, and keeps its pairs', async ({ page }) => {
  await dropFiles(sideZone(page, 'source'), [MEMORY]);
  await page.getByRole('dialog').getByLabel('Into').selectOption('ja');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use these languages' }).click();
  await expect(page.getByRole('region', { name: 'Bilingual file' })).toContainText('400 pairs');
  await analyse(page);
  expect(pairsOfTmx((await exportFile(page, 'Aligned sentences', { Format: 'tmx' })).text)).toEqual(WITHOUT_REPEATS);
});

test('reads several bilingual files as one memory, and names the file of each line', async ({ page }) => {
  const part = (name, from, to) => ({
    name,
    content: MEMORY.content.replace(units.join(''), units.slice(from, to).join('')),
  });
  const memory = page.getByRole('region', { name: 'Bilingual file' });
  await chooseFiles(memory.getByRole('button', { name: 'Choose' }), [part('b.tmx', 150, 400), part('a.tmx', 0, 150)]);
  await page.getByRole('dialog').getByLabel('Into').selectOption('ja');
  await page.getByRole('button', { name: 'Use these languages' }).click();
  await expect(memory).toContainText('400 pairs');
  await analyse(page);
  await expect(page.getByText('a.tmx', { exact: true }).first()).toBeVisible();
  expect(pairsOfTmx((await exportFile(page, 'Aligned sentences', { Format: 'tmx' })).text)).toEqual(WITHOUT_REPEATS);
});

test('lets the user choose a table’s columns, and keeps the choice through a swap and a new encoding', async ({
  page,
}) => {
  const rows = PAIRS.map(([en, ja], k) => `pump.step.${k}\t${en}\t${ja}`);
  const memory = page.getByRole('region', { name: 'Bilingual file' });
  await dropFiles(memory, [{ name: 'strings.tsv', content: rows.join('\n') }]);
  await memory.getByRole('button', { name: 'Columns: A → B' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row').nth(1).getByRole('cell')).toHaveText(['pump.step.0', ...PAIRS[0]]);
  await dialog.getByLabel('Source').selectOption('B');
  await expect(dialog.getByRole('button', { name: 'Use these columns' })).toBeDisabled();
  await dialog.getByLabel('Translation').selectOption('C');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Use these columns' }).click();
  await expect(sideZone(page, 'target')).toContainText(JAPANESE[0]);

  const glossary = page.getByRole('region', { name: 'Glossary' });
  await dropFiles(glossary, [
    { name: 'terms.csv', content: 'Hydraulics;安全弁;relief valve\nDrive;駆動軸;drive shaft\n' },
  ]);
  await glossary.getByRole('button', { name: 'Columns' }).click();
  await dialog.getByLabel('Source').selectOption('C');
  await dialog.getByRole('button', { name: 'Use these columns' }).click();
  await expect(glossary).toContainText('relief valve → 安全弁');

  await page.getByRole('button', { name: 'Swap' }).click();
  await expect(glossary.getByRole('button', { name: 'Columns: B → C' })).toBeVisible();
  await memory.getByLabel('Encoding').selectOption('windows-1252');
  await expect(sideZone(page, 'source')).not.toContainText(JAPANESE[0]);
  await expect(sideZone(page, 'target')).toContainText(ENGLISH[0]);
});

test('reads a glossary by its languages, and keeps it when the next file is damaged', async ({ page }) => {
  await loadTexts(page, [plainText('en.txt', ENGLISH)], [plainText('ja.txt', JAPANESE)]);
  const zone = page.getByRole('region', { name: 'Glossary' });
  const button = zone.getByRole('button', { name: 'Choose' });
  await chooseFiles(button, [{ name: 'terms.csv', content: 'ja;en\n安全弁;relief valve\n駆動軸;drive shaft\n' }]);
  await expect(zone).toContainText('2 entries');
  await expect(zone).toContainText('relief valve → 安全弁');
  await chooseFiles(button, [{ name: 'cut.xlsx', content: wordDocument('', ENGLISH).content.slice(0, 300) }]);
  await expect(zone.getByRole('alert')).toContainText('cut.xlsx');
  await expect(zone).toContainText('2 entries');
});

test('takes a Word table in two languages through to a glossary, and asks no other origin', async ({
  page,
  context,
}) => {
  const origins = new Set<string>();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.reload();
  await dropFiles(sideZone(page, 'source'), [{ name: 'both.docx', content: docxOf(wordTable(PAIRS)) }]);
  await expect(page.getByRole('region', { name: 'Bilingual file' })).toContainText('400 pairs');
  await expect(sideZone(page, 'target')).toContainText(JAPANESE[0]);
  await expect(sideZone(page, 'target')).toContainText('guessed');
  await analyse(page);
  expect(await exportedGlossary(page, 'all')).toMatchObject(PARTS);
  expect([...origins]).toEqual([new URL(page.url()).origin]);
});

test('splits alternating paragraphs, and pairs string files by key', async ({ page }) => {
  const memory = page.getByRole('region', { name: 'Bilingual file' });
  await dropFiles(sideZone(page, 'source'), [plainText('both.txt', PAIRS.flat())]);
  await expect(memory).toContainText('English as the source and Japanese as the translation');
  await expect(sideZone(page, 'source')).not.toContainText(JAPANESE[0]);
  await expect(sideZone(page, 'target')).toContainText(JAPANESE[0]);

  await page.getByRole('button', { name: 'New project' }).click();
  const entries = (side: number) => PAIRS.map((pair, k) => [`step${k}`, pair[side]]);
  const json = (name: string, strings: string[][]) => [{ name, content: JSON.stringify(Object.fromEntries(strings)) }];
  await loadTexts(page, json('en.json', entries(0)), json('ja.json', entries(1).reverse()));
  await expect(memory).toContainText('paired by key');
  await analyse(page);
  expect(pairsOfTmx((await exportFile(page, 'Aligned sentences', { Format: 'tmx' })).text)).toEqual(WITHOUT_REPEATS);
});

test('reads the databases of Trados and the old Office formats in the browser', async ({ page }) => {
  const glossary = page.getByRole('region', { name: 'Glossary' });
  const terms = Object.entries(PARTS);
  await dropFiles(glossary, [{ name: 'terms.sdltb', content: PAIR_BUILDERS.sdltb(terms.slice(0, 2)) }]);
  await expect(glossary).toContainText('Glossary of 2 entries');
  await dropFiles(glossary, [{ name: 'terms.xls', content: PAIR_BUILDERS.xls(terms.slice(2, 3)) }]);
  await expect(glossary).toContainText('Glossary of 3 entries');

  await dropFiles(sideZone(page, 'source'), [{ name: 'memory.sdltm', content: PAIR_BUILDERS.sdltm(PAIRS) }]);
  await expect(page.getByRole('region', { name: 'Bilingual file' })).toContainText('400 pairs');

  await page.getByRole('button', { name: 'New project' }).click();
  await loadTexts(
    page,
    [{ name: 'en.doc', content: DOCUMENT_BUILDERS.doc(ENGLISH) }],
    [{ name: 'ja.rtf', content: DOCUMENT_BUILDERS.rtf(JAPANESE) }],
  );
  await expect(sideZone(page, 'source')).toContainText(ENGLISH[0]);
  await expect(sideZone(page, 'target')).toContainText(JAPANESE[0]);
});
