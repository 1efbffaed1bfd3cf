import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { exportedGlossary, exportFile, exportProject } from './support/export';
import { acceptTerm, analyseManual, loadManual } from './support/pump-manual';
import {
  chooseFiles,
  dropFiles,
  expectAccessible,
  openPanel,
  readDownload,
  sideZone,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const savedProjects = (page: Page) => page.getByRole('region', { name: 'Your projects' });
const projectRows = (page: Page) => savedProjects(page).locator('tbody').getByRole('row');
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
  expect([...text.matchAll(/<term>(.*?)</g)].map(([, term]) => term)).toEqual([
    'fuel tank',
    '燃料タンク',
    'relief valve',
    '安全弁',
    'リリーフ弁',
  ]);
  expect(text).toContain('xml:lang="en-GB"');
});

test('a text that is stored in several pages comes back whole after a reload', async ({ page }) => {
  const lines = Array.from({ length: 30_000 }, (_, k) => `Check the relief valve of pump ${k} before each start.`);
  await page.goto('./');
  await dropFiles(sideZone(page, 'source'), [{ name: 'book.txt', content: lines.join('\n') }]);
  await waitUntilSaved(page);
  const { documents } = JSON.parse((await exportProject(page)).text);
  expect(documents[0].source.content).toContain(lines.at(-1));
  await page.reload();
  expect(JSON.parse((await exportProject(page)).text).documents).toEqual(documents);
});

/** As the release with format version 1 wrote it. */
async function storeAsVersion1(page: Page, { format, version, ...fields }: Record<string, unknown>) {
  expect([format, version]).toEqual(['termwarp-project', 1]);
  await page.evaluate(async (fields) => {
    const opening = indexedDB.open('termwarp');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(['summaries', 'fields'], 'readwrite');
    const summary = { id: 'old', name: fields.name, languages: ['en', 'ja'], version: 1, revision: 3, savedAt: 1e12 };
    transaction.objectStore('summaries').put(summary);
    for (const [field, value] of Object.entries({ id: 'old', givenPairs: undefined, ...fields }))
      transaction.objectStore('fields').put({ field, value }, ['old', field]);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, fields);
}

test('a project that version 1 left in the browser opens whole, and is whole after a change', async ({ page }) => {
  const file = await readFile('src/app/project/fixtures/version-1.termwarp', 'utf8');
  await page.goto('./');
  await expect(savedProjects(page)).toContainText('will be listed here');
  await storeAsVersion1(page, JSON.parse(file));
  await page.reload();
  await expect(projectRows(page).getByRole('cell')).toContainText(['English → Japanese', '1', '2', '2001', 'Never']);
  await page.getByRole('button', { name: 'Continue' }).click();
  await openPanel(page, 'Texts');
  await projectName(page).fill('Renamed');
  await expect(projectRows(page)).toContainText('Renamed');
  await page.reload();
  const fromStorage = JSON.parse((await exportProject(page)).text);
  await expect(projectRows(page)).not.toContainText('Never');

  await openFile(page, 'old.termwarp', file);
  await waitForAnalysis(page);
  expect(fromStorage).toEqual({ ...JSON.parse((await exportProject(page)).text), name: 'Renamed' });
});

test('says when the browser will not keep its storage for good', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => 'isKept' in sessionStorage));
  await loadManual(page);
  await expect(savedProjects(page)).toContainText('has not agreed to keep your projects');
  await waitUntilSaved(page);
  await page.evaluate(() => (sessionStorage.isKept = true));
  await page.reload();
  await expect(projectRows(page)).toHaveCount(1);
  await expect(savedProjects(page)).not.toContainText('has not agreed');
});

test('saves itself to a chosen file, also after a reload, and spares a file that was changed', async ({ page }) => {
  // No test can work the system's file dialog, so it answers with a file in the browser's own file system.
  await page.addInitScript(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('client.termwarp', { create: true });
  });
  const readChosen = () =>
    page.evaluate(async () => (await (await window.showSaveFilePicker()).getFile()).text()).catch(() => '');
  await loadManual(page);
  await page.getByRole('button', { name: 'Save to a file' }).click();
  await expect(projectRows(page)).not.toContainText('Never');
  expect(JSON.parse(await readChosen())).toMatchObject({ version: 2, name: 'Pump manual' });

  await page.reload();
  await expect(page.getByText('Also saves to client.termwarp')).toBeVisible();
  await projectName(page).fill('Second name');
  await expect.poll(readChosen).toContain('Second name');

  await page.evaluate(async () => {
    const stream = await (await window.showSaveFilePicker()).createWritable();
    await stream.write('From another machine');
    await stream.close();
  });
  await projectName(page).fill('Third name');
  await expect(page.getByText('it was changed outside this browser')).toBeVisible();
  expect(await readChosen()).toBe('From another machine');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Overwrite it' }).click();
  await expect.poll(readChosen).toContain('Third name');

  await page.getByRole('button', { name: 'Stop saving to client.termwarp' }).click();
  await expect(page.getByRole('button', { name: 'Save to a file' })).toBeVisible();
});

test('lists, renames and deletes projects, and refuses a file of a newer version', async ({ page }) => {
  await loadManual(page);
  await page.getByRole('button', { name: 'New project' }).click();
  await expect(projectName(page)).toBeHidden();
  await page.getByRole('button', { name: 'Rename Pump manual' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Old job');
  await page.keyboard.press('Enter');
  await expect(projectRows(page)).toHaveText([/Old job.*English → Japanese/]);

  await openFile(page, 'next.termwarp', '{"format":"termwarp-project","version":999}');
  await expect(page.getByRole('alert')).toContainText('next.termwarp was made by a newer Termwarp');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Delete Old job' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(projectRows(page)).toHaveCount(0);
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
  await expect(projectRows(page)).toHaveText([/^Mine \(copy\)/, /^Theirs/]);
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
  // In one step, since any other change would save too and take the button away.
  await page.getByRole('button', { name: 'Try again' }).evaluate((button: HTMLElement) => {
    Object.assign(window, { hasRoom: true });
    button.click();
  });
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
  expect(JSON.parse(text)).toMatchObject({ version: 2, name: 'Pump manual', languages: { target: 'ja' } });
});
