import { expect, test, type Page } from '@playwright/test';
import { analyseVariedManual, timesWritten } from './support/varied-manual';
import { expectAccessible, openPanel } from './support/workbench';

const search = (page: Page, query: string) => page.getByRole('searchbox').fill(query);
const groups = (page: Page) => page.getByRole('group', { name: 'Translations' }).getByRole('button');
const marks = (page: Page, side: string) => page.locator(`mark.${side}`);

const expectMarks = (page: Page, side: string, texts: string[]) =>
  expect.poll(async () => [...new Set(await marks(page, side).allTextContents())].sort()).toEqual(texts);

test.beforeEach(async ({ page }) => {
  await analyseVariedManual(page);
  await openPanel(page, 'Concordance');
  await expect(page.getByText('How was it translated?')).toBeVisible();
});

test('searches from both sides, and groups the hits by their translation', async ({ page }) => {
  const [usual, other] = ['安全弁', 'リリーフ弁'].map(timesWritten);
  await search(page, 'Relief Valves');
  await expect(groups(page)).toHaveText([`All lines ${usual + other}`, `安全弁 ${usual}`, `リリーフ弁 ${other}`]);
  await expectMarks(page, 'source', ['relief valve']);
  await expectMarks(page, 'target', ['安全弁']);
  const lefts = await page.locator('mark').evaluateAll((all) => all.map((mark) => mark.getBoundingClientRect().left));
  expect(Math.max(...lefts) - Math.min(...lefts)).toBeLessThan(1);
  await expectAccessible(page);

  await groups(page).last().click();
  await expectMarks(page, 'target', ['リリーフ弁']);

  await search(page, '燃料タンク');
  const tanks = timesWritten('燃料タンク');
  await expect(groups(page)).toHaveText([`All lines ${tanks}`, `fuel tank ${tanks}`]);
  await expectMarks(page, 'source', ['fuel tank']);

  await search(page, 'fuel tank');
  await page.getByLabel('Sort by').selectOption('right');
  const line = page.locator('.line').first();
  await expect(line).toContainText('fuel tank, as shown in figure');
  await line.getByText('figure', { exact: true }).hover();
  await expect(line.locator('[data-side=target] .lit').first()).toContainText('図');
  await line.getByRole('button', { name: 'Surroundings' }).click();
  await expect(line.locator('.neighbour')).toHaveCount(4);
  await line.getByRole('link', { name: 'Open in the alignment' }).click();
  await expect(page).toHaveURL(/#\/alignment\?side=source&at=\d+/);
});

test('takes signs as plain text, and * as a wildcard only when asked', async ({ page }) => {
  for (const query of ['C++', '(a)', '.*', '<b>']) {
    await search(page, query);
    await expect(marks(page, 'source')).toHaveText(Array(timesWritten(query) / 2).fill(query));
  }
  await search(page, 'c*ing');
  await expect(page.getByText('Neither text has this')).toBeVisible();
  await page.getByRole('switch', { name: 'wildcard' }).check();
  await expectMarks(page, 'source', ['cooling']);
});
