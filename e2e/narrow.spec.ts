import { expect, test, type Page } from '@playwright/test';
import { exportedGlossary } from './support/export';
import { analyseManual, PARTS } from './support/pump-manual';
import { expectAccessible, openPanel } from './support/workbench';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Nothing scrolls sideways, and no control is cut off at a side or lies under another. */
async function expectFits(page: Page) {
  await expect(page.locator('.spinner')).toHaveCount(0);
  const faults = () =>
    page.evaluate(() => {
      const wide = [...document.querySelectorAll('html, main, .pane:not(.listing, .scroll), dialog')].filter(
        ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1,
      );
      const controls = [...document.querySelectorAll('header :is(a, button), .tab, .toolbar .button, nav .button')]
        .filter((control) => control.checkVisibility())
        .map((control) => ({ name: control.ariaLabel ?? control.textContent, box: control.getBoundingClientRect() }));
      const overlap = (a: DOMRect, b: DOMRect) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
      const hidden = controls.filter(
        ({ box }, k) => box.right > innerWidth || controls.slice(0, k).some((other) => overlap(box, other.box)),
      );
      return [...wide.map(({ tagName, className }) => `${tagName} ${className}`), ...hidden.map(({ name }) => name)];
    });
  await expect.poll(faults, { message: page.url(), timeout: 10_000 }).toEqual([]);
}

async function visit(page: Page, address: string, ready: string) {
  await page.goto(`./#/${address}`);
  await expect(page.locator(ready).first()).toBeVisible();
  await expectFits(page);
}

test('reviews terms in half a screen, where every panel fits', async ({ page }) => {
  await page.setViewportSize({ width: 720, height: 800 });
  await analyseManual(page);
  await page.getByRole('listbox').getByRole('option', { name: 'hydraulic pump' }).click();
  const candidate = page.getByRole('list', { name: 'Candidates' }).getByText(PARTS['hydraulic pump'], { exact: true });
  const { width, height } = await candidate.boundingBox();
  expect(width).toBeGreaterThan(2 * height);
  await expect(page.locator('.line mark.target').first()).toBeInViewport();
  await expectFits(page);
  await expectAccessible(page);
  await button(page, `Accept ${PARTS['hydraulic pump']}`).click();
  await page.getByRole('listbox').getByRole('option', { name: 'fuel tank' }).click();
  await expect(page.getByRole('heading', { name: 'fuel tank' })).toBeVisible();
  await page.getByLabel('Your translation', { exact: true }).fill('油槽');
  await page.keyboard.press('Enter');
  expect(await exportedGlossary(page, 'accepted')).toEqual({ 'hydraulic pump': '油圧ポンプ', 'fuel tank': '油槽' });

  await page.setViewportSize({ width: 700, height: 800 });
  await openPanel(page, 'Glossary');
  await page.getByRole('gridcell', { name: '油槽' }).click();
  await expect(page.getByRole('region', { name: 'Chosen entry' })).toBeInViewport();
  await expectFits(page);
  await visit(page, 'texts', '.side-preview');
  await visit(page, 'terms?tab=words', '.option');
  await visit(page, 'concordance?q=oil+filter', '.line');
  await visit(page, 'check', '.check-side');
  await visit(page, 'evaluate', '.evaluate-block');
  for (const view of ['overview', 'words', 'walk']) await visit(page, `alignment?view=${view}`, '.plot');

  await test.step('the plots fit a phone', async () => {
    await page.setViewportSize({ width: 390, height: 760 });
    for (const view of ['overview', 'words', 'walk']) {
      await visit(page, `alignment?view=${view}`, '.plot');
      const plot = await page.locator('.plot').first().boundingBox();
      expect(Math.min(plot.width, plot.height)).toBeGreaterThan(280);
    }
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, isMobile: true, hasTouch: true });

  test('shows the first screen with its samples, and sits a study', async ({ page }) => {
    await visit(page, 'texts', '.sample');
    await expect(page.locator('.sample').first()).toBeInViewport();
    await expectAccessible(page);
    await openPanel(page, 'Evaluate');
    await page.getByRole('tab', { name: 'Study' }).tap();
    await button(page, 'Into German').tap();
    await page.getByLabel('name or code').fill('E1', { timeout: 150_000 });
    await expectFits(page);
    await button(page, 'Start a sitting').tap();

    for (const set of ['A', 'B']) {
      await button(page, `Begin SET ${set}`).tap();
      await expect(page.getByLabel('Your translation')).toBeVisible();
      await expectFits(page);
      for (let term = 0; term < 10; term++) {
        if (set === 'A') await page.getByLabel('Your translation').fill('Wort');
        else await page.locator('.suggestions').getByRole('button').first().tap();
        await page.locator('.sitting [type=submit]').tap();
      }
      await button(page, `Lock SET ${set}`).tap();
    }
    await button(page, 'Close the sitting').tap();
    await expect(page.getByRole('row', { name: 'E1' }).first()).toBeVisible();
    await expectFits(page);
  });
});
