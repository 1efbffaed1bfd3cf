/** Goes through docs/tutorial.md and the plots in the built site, and saves the manual's pictures. */
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { chromium, expect, type Locator, type Page } from '@playwright/test';
import { HOST, serveSite } from '../../cli/site-server';
import { SIDES } from '../../engine/model/sides';
import { chromiumLaunchOptions } from '../site/chromium';

const PICTURES = 'docs/pictures';
const WINDOW = { width: 1200, height: 720 };
const PATIENCE_MILLISECONDS = 5 * 60_000;
/** Lists fill in from the workers, so a picture is taken once the page has been still for this long. */
const STILL_MILLISECONDS = 1500;
const TUTORIAL_TERMS = ['type parameter', 'index signature', 'return type', 'property', 'constructor'];

const eventually = expect.configure({ timeout: PATIENCE_MILLISECONDS });
const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name });
const goTo = (page: Page, hash: string) => page.evaluate((hash) => void (location.hash = hash), hash);
const waitForAnalysis = (page: Page) => page.locator('[data-analysis=ready]').waitFor({ state: 'attached' });

async function save(page: Page, name: string, part: Page | Locator = page): Promise<void> {
  await page.mouse.move(0, 0);
  const take = () => part.screenshot({ animations: 'disabled' });
  for (let before = await take(); ;) {
    await page.waitForTimeout(STILL_MILLISECONDS);
    const now = await take();
    if (now.equals(before)) break;
    before = now;
  }
  await part.screenshot({ path: `${PICTURES}/${name}.png`, animations: 'disabled' });
  console.log(`Wrote ${PICTURES}/${name}.png.`);
}

async function openTerm(page: Page, term: string): Promise<void> {
  await goTo(page, `#/terms?${new URLSearchParams({ term })}`);
  await page.getByRole('heading', { name: term, exact: true }).waitFor();
  await eventually(button(page, /^Accept/).first()).toBeEnabled();
}

async function followTutorial(page: Page): Promise<void> {
  for (const side of SIDES) {
    const buffer = await readFile(`dist/samples/de/${side}.txt`);
    await page.locator(`.side.${side} input[multiple]`).setInputFiles({ name: `${side}.txt`, mimeType: '', buffer });
    await page.locator(`.side.${side}`).getByLabel('Language').waitFor();
  }
  await save(page, 'texts');
  await button(page, 'Find terms').click();
  await waitForAnalysis(page);

  await openTerm(page, TUTORIAL_TERMS[0]);
  await save(page, 'terms');
  for (const term of TUTORIAL_TERMS) {
    await openTerm(page, term);
    await button(page, /^Accept/)
      .first()
      .click();
  }

  await goTo(page, '#/glossary');
  await page.getByText(TUTORIAL_TERMS[0], { exact: true }).first().click();
  await save(page, 'glossary');

  await button(page.getByRole('banner'), 'Export').click();
  await page.getByRole('menuitem', { name: 'Glossary' }).click();
  await page.getByText(`${TUTORIAL_TERMS.length} entries will be written`).waitFor();
  await save(page, 'export', page.getByRole('dialog'));
}

async function showPlots(page: Page): Promise<void> {
  await button(page, 'Take the guided walk').click();
  await waitForAnalysis(page);
  const views = {
    plot: '[data-plot-drawn]',
    words: '[aria-label="Step along the path"]',
    compare: '.alignment-figures dd',
  };
  for (const [view, sign] of Object.entries(views)) {
    await goTo(page, `#/alignment?view=${view}`);
    await page.locator(sign).last().waitFor();
    if (view === 'compare') await eventually(page.locator('[data-plot-drawn]')).toHaveCount(2);
    await save(page, `alignment-${view}`);
  }
}

const server = await serveSite('dist/site', 0);
const browser = await chromium.launch(chromiumLaunchOptions());
try {
  for (const journey of [followTutorial, showPlots]) {
    const page = await browser.newPage({ viewport: WINDOW, locale: 'en-US', serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
    await journey(page);
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
