/** Does each "Try this" of the guided walk, and checks that what it promises happens. */
import { expect, type Locator, type Page, test } from '@playwright/test';
import { expectAccessible, openPanel, readDownload, startSample } from './support/workbench';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const slider = (page: Page, name: string) => page.getByRole('slider', { name });
const tryWord = (page: Page) => page.getByRole('button', { name: /^Try / }).click();
const numbersIn = (text: string) => (text.replaceAll(',', '').match(/\d+(\.\d+)?(e-?\d+)?/g) ?? []).map(Number);
const read = async (locator: Locator) => numbersIn((await locator.allInnerTexts()).join(' '));

/** The numbers that an element shows before and after something is done. */
async function change(locator: Locator, action: () => Promise<unknown>): Promise<[number[], number[]]> {
  await expect(locator.first()).toContainText(/\d/);
  const before = await read(locator);
  await action();
  await expect.poll(async () => (await read(locator)).join()).not.toMatch(new RegExp(`^(${before.join()})?$`));
  return [before, await read(locator)];
}

async function startWalk(page: Page) {
  await page.goto('./');
  await page.getByRole('button', { name: 'Take the guided walk' }).click();
  await region(page, 'Lesson').waitFor({ timeout: 150_000 });
}

async function exercise(page: Page, stage: string, words: string, run: () => Promise<void>) {
  await test.step(stage, async () => {
    await page.getByRole('navigation', { name: 'Stages' }).getByRole('button', { name: stage }).click();
    await expect(region(page, 'Lesson')).toContainText(words);
    await run();
  });
}

async function savePlot(page: Page, plot: string): Promise<string> {
  await region(page, plot).getByRole('button', { name: 'Save plot' }).click();
  return (await readDownload(page, () => page.getByRole('menuitem', { name: 'SVG' }).click())).text;
}

const chainCount = (page: Page) => region(page, 'Anchor filter').getByRole('status');

const breakAndSiftChains = (page: Page) =>
  exercise(page, 'Anchors', 'Lower the reach', async () => {
    const [whole, broken] = await change(chainCount(page), () => slider(page, 'Reach').press('Home'));
    expect(broken[2]).toBeGreaterThan(2 * whole[2]);
    const [, sifted] = await change(chainCount(page), () => slider(page, 'Least score').press('End'));
    expect(sifted[2]).toBeLessThan(broken[2]);
    await change(chainCount(page), () => page.getByRole('button', { name: 'Defaults' }).click());
  });

async function doWordExercises(page: Page) {
  await exercise(page, 'Signals', 'their distance grows', async () => {
    const [[right], [wrong]] = await change(page.getByText(/^DTW distance/).last(), () => tryWord(page));
    expect(wrong).toBeGreaterThan(1.5 * right);
  });

  await exercise(page, 'Warping', 'level or upright', async () => {
    await expect(page.getByText('The method’s choice is')).toBeHidden();
    const path = slider(page, 'Step along the path');
    const gaps = async () =>
      [...(await path.getAttribute('aria-valuetext')).matchAll(/gap (\d+)/g)].map(([, gap]) => gap);
    const last = Number(await path.getAttribute('max'));
    let isOneStanding = false;
    for (let step = 0; step < last && !isOneStanding; step++) {
      const before = await gaps();
      await path.press('ArrowRight');
      isOneStanding = (await gaps()).filter((gap, side) => gap === before[side]).length === 1;
    }
    expect(isOneStanding).toBe(true);
  });

  await exercise(page, 'All points', 'most of them leave the line', async () => {
    const [right, wrong] = await change(page.getByText(/rings on the line/), () => tryWord(page));
    expect(right[0] / right[1]).toBeGreaterThan(0.5);
    expect(wrong[0] / wrong[1]).toBeLessThan(0.5);
  });

  await exercise(page, 'Vectors', 'turn grey', async () => {
    const [right, wrong] = await change(region(page, 'Vectors').getByRole('status'), () => tryWord(page));
    expect(right[0] / right[1]).toBeGreaterThan(0.5);
    expect(wrong[0] / wrong[1]).toBeLessThan(0.5);
  });

  await exercise(page, 'Counts', 'every score falls', async () => {
    await expect(page.getByRole('button', { name: /^Try / })).toHaveAttribute('aria-pressed', 'false');
    const translation = await page.getByLabel('Translated word').inputValue();
    await expect(page.getByRole('table', { name: 'contingency table' })).toContainText(translation);
    const cells = region(page, 'Counts').locator('tbody td');
    const [[both, , , , ...scores], [commonBoth, , , , ...commonScores]] = await change(cells, () => tryWord(page));
    expect(commonBoth).toBeGreaterThan(both / 2);
    expect(commonScores.map((score, k) => score < scores[k])).toEqual(Array(7).fill(true));
  });

  await exercise(page, 'Word list', 'its partners leave the list', async () => {
    const merged = page.getByRole('list', { name: 'Merged by score' }).getByRole('listitem');
    const partners = page.getByRole('table', { name: 'Partners of' });
    await expect(partners).toHaveCount(2);
    const kept = await partners.first().getByRole('rowheader').allInnerTexts();
    const term = page.getByLabel('Term', { exact: true });
    expect(await merged.count()).toBeGreaterThan(kept.length);
    await term.fill((await term.inputValue()).split(' ')[0]);
    await term.press('Enter');
    await expect(merged).toHaveText(kept);
    await page.getByLabel('Measure').selectOption('mi-t-score');
    await expect(merged).not.toHaveText(kept);
    await page.getByLabel('Measure').selectOption('weighted-mi');
    await term.fill('type parameter');
    await term.press('Enter');
    await expect(merged.filter({ hasText: /^(型|パラメーター)$/ })).toHaveCount(2);
  });
}

const readSegment = (page: Page) =>
  exercise(page, 'Segments', 'click one to read it', async () => {
    for (let times = 0; times < 5; times++) await page.getByRole('button', { name: 'Zoom in' }).click();
    await page.getByRole('application').click();
    await expect(region(page, 'Sentence pairs').locator('[aria-current=true]')).toBeVisible();
    await page.goBack();
    await region(page, 'Segments').getByRole('button', { name: 'Fit' }).click();
  });

test('the first screen offers the walk, and each exercise does what it says under both methods', async ({ page }) => {
  await startWalk(page);
  await doWordExercises(page);
  await expectAccessible(page);
  await breakAndSiftChains(page);
  await test.step('the moved section has a chain of its own, which the least score can drop', async () => {
    const [before, after] = await change(chainCount(page), () => slider(page, 'Least score').press('End'));
    expect([before[2], after[2]]).toEqual([2, 1]);
  });
  await readSegment(page);

  await page.getByLabel('Method').selectOption('fung-mckeown');
  await exercise(page, 'Anchors', 'switch continuity off', async () => {
    /** How often the longest line of the plot goes down the translation, which is to a greater y. */
    const stepsBack = (svg: string) => {
      const [line] = [...svg.matchAll(/ d="(M[\d. ]+(?:L[\d. ]+)+)"/g)]
        .map(([, d]) => d)
        .sort((a, b) => b.length - a.length);
      return numbersIn(line).filter((y, k, all) => k % 2 === 1 && y > all[k - 2]).length;
    };
    const continuity = page.getByRole('group', { name: 'Continuity' });
    await continuity.getByRole('button', { name: /[1-9]\d* dropped/ }).click();
    const marked = await savePlot(page, 'Anchors');
    expect(marked).toContain('Dropped by continuity');
    expect(stepsBack(marked)).toBe(0);
    await change(chainCount(page), () => continuity.getByRole('switch').uncheck());
    expect(stepsBack(await savePlot(page, 'Anchors'))).toBeGreaterThan(5);
  });
  await readSegment(page);
  await doWordExercises(page);

  await page.getByRole('tab', { name: 'Compare methods' }).click();
  const paired = async (method: string) =>
    numbersIn(await region(page, `Figures, ${method}`).getByRole('definition').last().innerText())[0];
  expect(await paired('Recommended')).toBeGreaterThan((await paired('Fung and McKeown')) + 10);
});

test('the anchors’ exercise works on another sample too, and the presenting view enlarges type and marks', async ({
  page,
}) => {
  await startSample(page, 'Chinese');
  await openPanel(page, 'Alignment');
  await page.getByRole('tab', { name: 'Guided walk' }).click();
  await breakAndSiftChains(page);

  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('banner')).toBeHidden();
  const fontSize = await page.getByText('Try this.').evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  expect(fontSize).toBeGreaterThan(24);
  const plot = page.getByRole('application');
  await expect(plot).toBeInViewport({ ratio: 1 });
  await expect
    .poll(() =>
      plot.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.getContext('2d').getTransform().a),
    )
    .toBeGreaterThan(1.7);

  // The pointer still finds a point where it is drawn.
  await plot.press('.');
  const ring = await plot.locator('.plot-ring').boundingBox();
  await plot.blur();
  await expect(plot).not.toContainText('↔');
  await page.mouse.move(ring.x + ring.width / 2 + 2, ring.y + ring.height / 2 - 2);
  await expect(plot).toContainText('↔');
  await expectAccessible(page);

  await page.keyboard.press('PageDown');
  await expect(region(page, 'Segments')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();
});
