import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { exportedGlossary, exportFile, exportProject } from './support/export';
import { acceptTerm, analyseManual, loadManual } from './support/pump-manual';
import {
  chooseFiles,
  expectAccessible,
  openPanel,
  readDownload,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const savedProjects = (page: Page) => page.getByRole('region', { name: 'Your projects' });
const projectName = (page: Page) => page.getByLabel('Project name');
const openFile = (page: Page, name: string, content: string | Uint8Array) =>
  chooseFiles(page.getByRole('button', { name: 'Open a project file' }), [{ name, content }]);

/** Opens the only saved project in a new tab, at the Texts panel. */
async function secondTab(page: Page) {
  await waitUntilSaved(page);
  const tab = await page.context().newPage();
  await tab.goto('./#/evaluate');
  await openPanel(tab, 'Texts');
  await expect(projectName(tab)).toHaveValue('Pump manual');
  return tab;
}

test('resumes a review after a reload, without analysing again, and in a clean profile', async ({ page, browser }) => {
  await analyseManual(page);
  await acceptTerm(page, 'relief valve');
  await waitUntilSaved(page);
  const address = page.url();

  await page.addInitScript(() => {
    const note = () => document.querySelector('.header-progress') && Object.assign(window, { sawProgress: true });
    new MutationObserver(note).observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  await waitForAnalysis(page);
  expect(page.url()).toBe(address);
  expect(await page.evaluate(() => 'sawProgress' in window)).toBe(false);
  await acceptTerm(page, 'fuel tank');
  const file = await exportProject(page);
  expect(file.name).toBe('Pump manual.termwarp');

  const elsewhere = await browser.newPage();
  await elsewhere.goto('./');
  await openFile(elsewhere, file.name, file.bytes);
  await waitForAnalysis(elsewhere);
  expect(await exportedGlossary(elsewhere, 'accepted')).toEqual({
    'relief valve': '安全弁',
    'fuel tank': '燃料タンク',
  });
  await elsewhere.close();
});

test('opens a file of version 1, and exports its decisions under its language codes', async ({ page }) => {
  await page.goto('./');
  await openFile(page, 'old.termwarp', await readFile('src/app/project/fixtures/version-1.termwarp'));
  await waitForAnalysis(page);
  await openPanel(page, 'Texts');
  // After a reload here nothing is analysed, so the export has to start that.
  await waitUntilSaved(page);
  await page.reload();
  const { text } = await exportFile(page, 'Glossary', { Format: 'tbx' });
  expect([...text.matchAll(/<term>(.*?)</g)].map(([, term]) => term)).toEqual(['relief valve', '安全弁', 'リリーフ弁']);
  expect(text).toContain('xml:lang="en-GB"');
});

test('lists, renames and deletes projects, and refuses a file of a newer version', async ({ page }) => {
  await loadManual(page);
  await page.getByRole('button', { name: 'New project' }).click();
  await expect(projectName(page)).toBeHidden();
  await page.getByRole('button', { name: 'Rename Pump manual' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Old job');
  await page.keyboard.press('Enter');
  await expect(savedProjects(page).getByRole('listitem')).toHaveText([/Old job.*English → Japanese/]);

  await openFile(page, 'next.termwarp', '{"format":"termwarp-project","version":999}');
  await expect(page.getByRole('alert')).toContainText('next.termwarp was made by a newer Termwarp');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Delete Old job' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(savedProjects(page).getByRole('listitem')).toHaveCount(0);
  await page.reload();
  await expect(savedProjects(page)).toContainText('will be listed here');
});

test('two tabs follow each other', async ({ page }) => {
  await loadManual(page);
  const tab = await secondTab(page);
  await projectName(tab).fill('From the second tab');
  await expect(projectName(page)).toHaveValue('From the second tab');
  await page.getByRole('switch').check();
  await expect(tab.getByRole('switch')).toBeChecked();
});

test('a tab that missed a change does not overwrite it', async ({ page, context }) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await loadManual(page);
  const tab = await secondTab(page);
  await projectName(tab).fill('Theirs');
  await expect(savedProjects(tab)).toContainText('Theirs');
  await projectName(page).fill('Mine');
  await expect(page.getByRole('alert')).toContainText('Another tab has changed');
  await page.getByRole('button', { name: 'Keep mine as a copy' }).click();
  await expect(savedProjects(page).getByRole('listitem')).toHaveText([/^Mine \(copy\)/, /^Theirs/]);
});

test('says when storage is full, and saves once there is room', async ({ page }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...record) {
      if (!('hasRoom' in window)) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, record);
    };
  });
  await loadManual(page);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.evaluate(() => Object.assign(window, { hasRoom: true }));
  await page.getByRole('button', { name: 'Try again' }).click();
  await waitUntilSaved(page);
  await expect(savedProjects(page)).toContainText('Pump manual');
});

test('works without storage, and offers the export', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await analyseManual(page);
  await expect(page.getByRole('alert')).toContainText('does not let Termwarp save');
  const { text } = await readDownload(page, () => page.getByRole('button', { name: 'Export the project' }).click());
  expect(JSON.parse(text)).toMatchObject({ version: 1, name: 'Pump manual', texts: { target: { language: 'ja' } } });
});
