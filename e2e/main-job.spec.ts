import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { exportedGlossary, exportFile } from './support/export';
import { acceptTerm, ENGLISH, JAPANESE, loadManual, PARTS, plainText } from './support/pump-manual';
import {
  analyse,
  dropFiles,
  expectAccessible,
  loadTexts,
  openPanel,
  sideZone,
  startSample,
  waitForAnalysis,
} from './support/workbench';

const SESSION_WORKER = /assets\/session-[\w-]+\.js/;

const findTerms = (page: Page) => page.getByRole('button', { name: 'Find terms' }).click();

test('goes from a sample to a glossary', async ({ page }) => {
  await startSample(page, 'Japanese');
  await expect(page.getByRole('banner')).toContainText('English → Japanese');
  expect(await exportedGlossary(page, 'all')).toMatchObject({
    'type parameter': '型パラメーター',
    'index signature': 'インデックス シグネチャ',
    'return type': '戻り値の型',
  });
});

test('goes from two dropped files to a glossary of accepted terms', async ({ page }) => {
  await loadManual(page);
  await expect(sideZone(page, 'source').getByLabel('Language')).toHaveValue('en');
  await expect(sideZone(page, 'target').getByLabel('Language')).toHaveValue('ja');
  await expect(sideZone(page, 'source')).toContainText(
    `${ENGLISH.join(' ').split(' ').length.toLocaleString('en')} words`,
  );
  await expectAccessible(page);
  await analyse(page);
  expect(await exportedGlossary(page, 'all')).toMatchObject(PARTS);

  await acceptTerm(page, 'relief valve');
  await acceptTerm(page, 'drive shaft');
  const { name, text } = await exportFile(page, 'Glossary', { Format: 'csv' });
  expect(name).toBe('Pump manual glossary.csv');
  const [, ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
  expect(rows.map((row) => row.slice(0, 2)).sort()).toEqual([
    ['drive shaft', '駆動軸'],
    ['relief valve', '安全弁'],
  ]);
});

test('takes pasted text as plain text, swaps the sides, and warns about little text', async ({ page }) => {
  await page.goto('./');
  await expectAccessible(page);
  for (const [side, lines] of [
    ['source', JAPANESE],
    ['target', ENGLISH],
  ] as const) {
    await sideZone(page, side).getByRole('button', { name: 'Paste' }).click();
    await page
      .getByRole('textbox', { name: 'Text', exact: true })
      .fill(lines.slice(0, 60).join('\n').replace('\n', ' <b>C++</b>\n'));
    await page.getByRole('button', { name: 'Use this text' }).click();
    await expect(sideZone(page, side)).toContainText('<b>C++</b>');
  }
  await page.getByRole('button', { name: 'Swap the sides' }).click();
  await expect(sideZone(page, 'source')).toContainText(ENGLISH[0]);
  await analyse(page);
  await expect(page.getByText('So little text gives weak evidence')).toBeVisible();
});

test('names the file and the cause of bad input, and keeps the texts', async ({ page }) => {
  await loadManual(page);
  const zone = sideZone(page, 'target');
  await dropFiles(zone, [{ name: 'blank.txt', content: ' \n' }]);
  await expect(zone.getByRole('alert')).toContainText(/blank\.txt (holds no text|is empty)/);
  await dropFiles(zone, [{ name: 'program.bin', content: Uint8Array.from({ length: 4000 }, (_, k) => (k * k) % 251) }]);
  await expect(zone.getByRole('alert')).toContainText('program.bin');
  await expect(zone).toContainText(JAPANESE[0]);

  await dropFiles(zone, [plainText('copy.txt', ENGLISH)]);
  await page.getByRole('dialog').getByRole('button', { name: 'Replace' }).click();
  await expect(zone).toContainText('copy.txt');
  await findTerms(page);
  await expect(page.getByRole('alert')).toContainText('Pump manual.txt and copy.txt are the same text');
  await expectAccessible(page);
});

test('refuses texts that are no translation of each other, and offers two ways on', async ({ page }) => {
  const other = (await readFile('dist/samples/zh/target.txt', 'utf8')).slice(0, 15_000);
  await page.goto('./');
  await loadTexts(page, [plainText('pump.txt', ENGLISH)], [{ name: 'other.txt', content: other }]);
  await findTerms(page);
  await expect(page.getByRole('alert')).toContainText('pump.txt and other.txt do not seem to be translations');
  await page.getByRole('button', { name: 'align them anyway' }).click();
  await waitForAnalysis(page);
  await expect(page.getByRole('status').filter({ hasText: 'do not seem to be translations' })).toBeVisible();

  await openPanel(page, 'Texts');
  await page.getByText('Settings: never refused').click();
  await page.getByText('Align texts even if').click();
  await page.getByLabel('Sentences').selectOption('lines');
  await findTerms(page);
  await page.getByRole('button', { name: 'They only share a subject' }).click();
  await openPanel(page, 'Texts');
  await expect(page.getByRole('switch', { name: 'not translations' })).toBeChecked();
});

test('cancelling ends the task workers too', async ({ page, context }) => {
  const running = () => page.workers().filter((worker) => SESSION_WORKER.test(worker.url())).length;
  await loadManual(page);
  await context.route('**/packs/ja.pack', () => undefined);
  await findTerms(page);
  await expect.poll(running).toBeGreaterThan(1);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(running).toBe(0);
});

test('cancels an analysis, survives a worker that fails, and tries again', async ({ page, context }) => {
  await loadManual(page);
  let body = '// A worker that never answers.';
  await context.route(SESSION_WORKER, (route) => route.fulfill({ contentType: 'text/javascript', body }));
  const [worker] = await Promise.all([
    page.waitForEvent('worker', (worker) => SESSION_WORKER.test(worker.url())),
    findTerms(page),
  ]);
  await expect(page.getByRole('listitem').filter({ hasText: 'Cutting the texts' })).toHaveAttribute(
    'aria-current',
    'step',
  );
  await expectAccessible(page);
  await Promise.all([worker.waitForEvent('close'), page.getByRole('button', { name: 'Cancel' }).click()]);

  body = 'throw new Error("broken")';
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');

  // The session's own worker starts this time, but not those that it hands its tasks to.
  const script = await (await page.request.get(worker.url())).text();
  await context.route(SESSION_WORKER, (route) => route.fulfill({ contentType: 'text/javascript', body: script }), {
    times: 1,
  });
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByRole('alert')).toContainText('A background worker stopped');

  body = script;
  await page.getByRole('button', { name: 'Retry' }).click();
  await waitForAnalysis(page);
  expect(await exportedGlossary(page, 'all')).toMatchObject(PARTS);
});
