import { expect, test, type Page } from '@playwright/test';
import { analyseManual } from './support/pump-manual';
import { expectAccessible, openPanel } from './support/workbench';

const PANELS = {
  Texts: '#/texts',
  Alignment: '#/alignment',
  Terms: '#/terms?term=oil+filter',
  Glossary: '#/glossary',
  Check: '#/check',
  Concordance: '#/concordance?q=oil+filter',
  'New text': '#/new-text',
  Evaluate: '#/evaluate',
};

async function expectAccessibleInBothThemes(page: Page) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page);
  }
}

test('every panel fits 1024 px and passes axe, in light and dark', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await analyseManual(page);
  for (const [name, address] of Object.entries(PANELS)) {
    await test.step(name, async () => {
      await page.goto(`./${address}`);
      await expect(page).toHaveTitle(`${name} · Termwarp`);
      await expect(page.locator('.spinner')).toHaveCount(0);
      await expect(page.getByRole('alert')).toHaveCount(0);
      expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
      await expectAccessibleInBothThemes(page);
    });
  }
});

test('exports by keyboard alone, and says why a language code will not do', async ({ page }) => {
  await analyseManual(page);
  await expect(page.locator('[data-term-list]')).toBeVisible();
  const menu = page.getByRole('banner').getByRole('button', { name: 'Export' });
  await menu.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Glossary' })).toBeFocused();
  await page.keyboard.press('Enter');
  const code = page.getByLabel('Target language code');
  await code.fill('日本語');
  await code.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"日本語" is not a language code');
  await expectAccessibleInBothThemes(page);
  await code.fill('ja-JP');
  const [download] = await Promise.all([page.waitForEvent('download'), code.press('Enter')]);
  expect(download.suggestedFilename()).toBe('Pump manual glossary.tbx');
  await page.keyboard.press('Escape');
  await expect(menu).toBeFocused();
});

test('keeps the panel and the term through back, forward and reload', async ({ page }) => {
  await analyseManual(page);
  await page.goto('./#/terms?term=oil+filter');
  const heading = page.getByRole('heading', { name: 'oil filter' });
  await expect(heading).toBeVisible();
  await openPanel(page, 'Alignment');
  await page.goBack();
  await expect(heading).toBeVisible();
  await page.reload();
  await expect(heading).toBeVisible();
  await page.goForward();
  await expect(page).toHaveTitle('Alignment · Termwarp');
  await openPanel(page, 'Terms');
  await expect(heading).toBeVisible();
});
