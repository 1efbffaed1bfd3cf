import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test, type Page } from '@playwright/test';
import { copyModel } from '../src/cli/model/install';
import { ModelKeeper } from '../src/cli/model/keeper';
import { RELEASE } from '../src/cli/model/release';
import { folderSource, hubSource } from '../src/cli/model/sources';
import { cutAt, newFolder, sendWhole, SMALL_RELEASE, startHub } from '../src/cli/model/testing/small-release';
import { serveSite } from '../src/cli/site-server';
import { installedModel, SKIPPED_WITHOUT_MODEL } from '../src/jobs/testing/installed-model';
import { exportedGlossary } from './support/export';
import { plainText } from './support/pump-manual';
import { SHORT_JOB, TERMS_SEEN_ONCE } from './support/short-job';
import { analyse, expectAccessible, loadTexts, waitForAnalysis, waitUntilSaved } from './support/workbench';

const closers: (() => unknown)[] = [];
test.afterEach(() => closers.splice(0).forEach((close) => close()));

async function analyseShortJob(page: Page, keeper?: ModelKeeper) {
  const server = await serveSite('dist/site', 0, keeper);
  closers.push(() => server.close().closeAllConnections());
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const side = (name: string, k: number) => [
    plainText(
      name,
      SHORT_JOB.map((pair) => pair[k]),
    ),
  ];
  await loadTexts(page, side('en.txt', 0), side('tr.txt', 1));
  await analyse(page);
  await expect(candidates(page).first()).toBeVisible();
}

async function standInHub(folder = newFolder()) {
  const hub = await startHub();
  closers.push(hub.close);
  return { hub, folder, keeper: new ModelKeeper(folder, SMALL_RELEASE, hubSource(SMALL_RELEASE, hub.endpoint)) };
}

const status = (page: Page) => page.getByRole('button', { name: /^Language model:/ });
const candidates = (page: Page) => page.locator('.candidate');
const firstCandidate = (page: Page) => page.locator('.candidate-text [lang]').first();

async function openTerm(page: Page, term: string) {
  await page.evaluate((hash) => (location.hash = hash), `#/terms?${new URLSearchParams({ term })}`);
  await expect(page.getByRole('heading', { name: term })).toBeVisible();
}

test('takes up the offer, survives a cut download, and keeps a decision made meanwhile', async ({ page }) => {
  const { hub, folder, keeper } = await standInHub();
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await analyseShortJob(page, keeper);
  await expect(page.getByText(`MB from ${new URL(hub.endpoint).host}`)).toBeVisible();
  await expect(status(page)).toHaveText(/not used/);
  await expectAccessible(page);
  expect(hub.requests).toEqual([]);

  hub.send = cutAt(1000);
  await page.getByRole('button', { name: 'Download the model' }).click();
  await expect(page.getByText('model.safetensors could not be downloaded')).toBeVisible();
  expect(existsSync(folder)).toBe(false);

  const gate = new EventTarget();
  const opened = once(gate, 'open');
  hub.send = (bytes, response) => opened.then(() => sendWhole(bytes, response));
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(status(page)).toHaveText(/downloading/);
  await openTerm(page, 'helmet');
  await page.locator('#term-draft').fill('baret');
  await page.keyboard.press('Enter');
  await openTerm(page, 'natural gas');
  const shown = await candidates(page).allInnerTexts();
  expect(shown).not.toEqual([]);

  gate.dispatchEvent(new Event('open'));
  await expect(status(page)).toHaveText('Language model: used');
  expect(await exportedGlossary(page, 'accepted')).toEqual({ helmet: 'baret' });
  expect(await candidates(page).allInnerTexts()).toEqual(shown);
  await openTerm(page, 'key');
  await openTerm(page, 'natural gas');
  expect(await candidates(page).allInnerTexts()).not.toEqual(shown);

  await waitUntilSaved(page);
  await page.reload();
  await expect(status(page)).toHaveText('Language model: used');
  expect([...origins]).toEqual([new URL(page.url()).origin]);
});

test('offers the model once, and keeps the offer within reach', async ({ page }) => {
  const { hub, keeper } = await standInHub();
  await analyseShortJob(page, keeper);
  await page.getByRole('button', { name: 'No thanks' }).click();
  await waitUntilSaved(page);
  await page.reload();
  await waitForAnalysis(page);
  await status(page).click();
  await expect(page.getByRole('dialog')).toContainText(SMALL_RELEASE.name);
  await expect(page.getByRole('button', { name: 'No thanks', includeHidden: true })).toHaveCount(0);
  await expectAccessible(page);
  expect(hub.requests).toEqual([]);
});

test('with the real model, terms seen once go from wrong to right', async ({ page }) => {
  const model = await installedModel();
  if (!model) console.warn(SKIPPED_WITHOUT_MODEL);
  test.skip(!model, SKIPPED_WITHOUT_MODEL);
  const folder = newFolder();
  await analyseShortJob(page, new ModelKeeper(folder, RELEASE, folderSource(folder)));
  async function rightTerms() {
    const right = [];
    for (const [term, translation] of Object.entries(TERMS_SEEN_ONCE)) {
      await openTerm(page, term);
      const [first] = await firstCandidate(page).allInnerTexts();
      if (first === translation) right.push(term);
    }
    return right;
  }
  const without = await rightTerms();
  const wrong = Object.entries(TERMS_SEEN_ONCE).filter(([term]) => !without.includes(term));
  expect(wrong).not.toEqual([]);

  await copyModel(fileURLToPath(model.address), folder);
  const [[term, translation]] = wrong;
  await openTerm(page, term);
  await page.getByRole('button', { name: 'Download the model' }).click();
  await expect(status(page)).toHaveText('Language model: used');
  await expect(page.getByText(`The language model prefers “${translation}”`)).toBeVisible();
  await expect(firstCandidate(page)).not.toHaveText(translation);
  await page.getByRole('button', { name: 'Show its candidates' }).click();
  await expect(firstCandidate(page)).toHaveText(translation);

  const withModel = await rightTerms();
  expect(withModel.length).toBeGreaterThan(without.length);
});
