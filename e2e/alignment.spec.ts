import { expect, type Page, test } from '@playwright/test';
import { analyseManual, ENGLISH, PAIRS } from './support/pump-manual';
import { expectAccessible, openPanel, readDownload, waitForAnalysis, waitUntilSaved } from './support/workbench';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const anchorCount = (page: Page) => region(page, 'Anchor filter').getByText(/^[\d,]+ anchors?$/);
const openPair = (page: Page) => region(page, 'Sentence pairs').locator('[aria-current=true]');
const openView = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();

const savePlot = (page: Page, plot: string, format: string) =>
  readDownload(page, async () => {
    await region(page, plot).getByRole('button', { name: 'Save plot' }).click();
    await page.getByRole('menuitem', { name: format }).click();
  });

async function expectCountToChange(page: Page, change: () => Promise<void>) {
  const before = await anchorCount(page).innerText();
  await change();
  await expect(anchorCount(page)).not.toHaveText(before);
}

test.beforeEach(async ({ page }) => {
  await analyseManual(page);
  await openPanel(page, 'Alignment');
});

test('a teacher moves the filters, reads a point, saves the plot and compares the methods', async ({ page }) => {
  const summary = region(page, 'Anchor filter').getByRole('status');
  const atFirst = await summary.innerText();
  await page.getByRole('slider', { name: 'Reach' }).press('Home');
  await expect(summary).not.toHaveText(atFirst);
  await page.getByRole('button', { name: 'Defaults' }).click();
  await expect(summary).toHaveText(atFirst);

  const plot = page.getByRole('application');
  await plot.press('+');
  await plot.press('.');
  await expect(plot).toContainText(/↔.*(Kept|Dropped)/);
  await plot.press('Enter');
  await expect(openPair(page)).toBeVisible();
  await plot.press('0');
  await expectAccessible(page);

  const svg = await savePlot(page, 'Alignment plot', 'SVG');
  expect(svg.name).toBe('Alignment plot.svg');
  for (const label of ['Position in the source', 'Position in the translation', 'Anchor', 'Only in source']) {
    expect(svg.text).toContain(label);
  }
  const png = await savePlot(page, 'Alignment plot', 'PNG');
  expect([png.bytes.toString('latin1', 1, 4), png.bytes.readUInt32BE(16)]).toEqual(['PNG', 1800]);

  await openView(page, 'Compare methods');
  await expect(page.getByRole('application')).toHaveCount(2);
  await region(page, 'Figures, Fung and McKeown').getByRole('button', { name: 'Use this method' }).click();
  await openView(page, 'Overview');
  const window = page.getByRole('group', { name: 'Window' });
  await expect(window).toContainText(/[1-9][\d,]* dropped/);
  await expectCountToChange(page, () => window.getByRole('slider').press('End'));
  await expectCountToChange(page, () => window.getByRole('switch').uncheck());
  await expect(window).toContainText(/\D0 dropped/);
  await waitForAnalysis(page);

  const pairCounts = await page.getByRole('combobox', { name: 'Pairs' }).innerText();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect.poll(() => page.getByRole('combobox', { name: 'Pairs' }).innerText()).not.toBe(pairCounts);
});

test('a word pair opens its DTW path', async ({ page }) => {
  await page.getByRole('listbox').getByRole('option').first().click();
  await expect(page.getByRole('img', { name: 'DTW path over the cost grid' })).toBeVisible();

  async function compare(source: string, target: string) {
    await page.getByLabel('Source word').fill(source);
    await page.getByLabel('Translated word').fill(target);
    await page.getByRole('button', { name: 'Compare' }).click();
  }
  async function distanceTo(target: string) {
    await compare('relief valve', target);
    await expect(page.getByRole('img', { name: `Recency signal of ${target}` })).toBeVisible();
    return parseFloat(
      (
        await page
          .getByText(/^DTW distance/)
          .last()
          .innerText()
      ).replace('DTW distance', ''),
    );
  }
  expect(await distanceTo('安全弁')).toBeLessThan(await distanceTo('駆動軸'));
  expect((await savePlot(page, 'DTW path', 'SVG')).text).toContain('Gaps of “relief valve”');
  await expectAccessible(page);
  await compare('zebra', '安全弁');
  await expect(page.getByRole('alert')).toContainText('“zebra” is not in Pump manual.txt');
});

test('a translator corrects pairs, takes a correction back, and finds the rest after a new analysis', async ({
  page,
}) => {
  const [first, second] = [PAIRS[10], PAIRS[11]];
  const at = ENGLISH.slice(0, 10).join('\n\n').length + 5;
  await page.evaluate((hash) => (location.hash = hash), `#/alignment?side=source&at=${at}`);
  const passages = openPair(page).locator('[lang]');
  await expect(passages).toHaveText(first);

  await page.keyboard.press('m');
  await expect(passages).toHaveText([`${first[0]} ${second[0]}`, first[1] + second[1]]);
  await page.keyboard.press('s');
  await expect(page.getByRole('slider', { name: 'Cut in the source' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(passages).toHaveText(first);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(openPair(page)).toContainText(second[0]);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(passages).toHaveText(first);

  await page.getByRole('button', { name: 'Unlink' }).click();
  await expect(openPair(page)).toContainText('Nothing in the translation');
  for (const key of ['1', 'j', '2', 'l']) await page.keyboard.press(key);
  await expect(passages).toHaveText([first[0], second[1]]);

  await page.getByRole('button', { name: 'Align again' }).click();
  await expect(page.getByRole('button', { name: 'Align again' })).toBeDisabled();
  await waitForAnalysis(page);
  await waitUntilSaved(page);
  await page.reload();
  await expect(passages).toHaveText([first[0], second[1]]);
  await expect(openPair(page)).toContainText('Pinned');
  await page.getByRole('button', { name: 'Unpin' }).click();
  await expect(openPair(page)).not.toContainText(/Pinned|100%/);

  await page.getByRole('combobox', { name: 'Pairs' }).selectOption('untranslated');
  const rows = region(page, 'Sentence pairs').getByRole('listitem');
  await expect(rows.first()).toContainText('Nothing in the');
  await expect(rows.filter({ hasNotText: 'Nothing in the' })).toHaveCount(0);
});
