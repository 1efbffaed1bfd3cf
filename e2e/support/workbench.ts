import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

export interface TestFile {
  name: string;
  content: string | Uint8Array;
}

const ANALYSIS_TIMEOUT = 150_000;

export const openPanel = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Panels' }).getByRole('link', { name }).click();

export const waitForAnalysis = (page: Page) =>
  expect(page.locator('[data-analysis]')).toHaveAttribute('data-analysis', 'ready', { timeout: ANALYSIS_TIMEOUT });

/** Opens the page, runs a built-in sample to the end, and leaves the Terms panel open. */
export async function startSample(page: Page, language: 'Chinese' | 'Japanese' | 'German' = 'Japanese') {
  await page.goto('./');
  await page.getByRole('button', { name: new RegExp(`English.*${language}`) }).click();
  await waitForAnalysis(page);
}

export async function dropFiles(zone: Locator, files: TestFile[]) {
  const encoded = files.map(({ name, content }) => ({ name, base64: Buffer.from(content).toString('base64') }));
  const dataTransfer = await zone.page().evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, base64 } of files) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await zone.dispatchEvent('drop', { dataTransfer });
}

export const sideZone = (page: Page, side: 'source' | 'target') =>
  page.getByRole('region', { name: side === 'source' ? 'Source text' : 'Translation', exact: true });

/** Drops files on both sides of the Texts screen and waits for their previews. */
export async function loadTexts(page: Page, source: TestFile[], target: TestFile[]) {
  for (const [side, files] of [
    ['source', source],
    ['target', target],
  ] as const) {
    await dropFiles(sideZone(page, side), files);
    await expect(sideZone(page, side).getByLabel('Language')).toBeVisible();
  }
}

/** Starts the analysis of the loaded texts, waits for it, and leaves the Terms panel open. */
export async function analyse(page: Page) {
  await page.getByRole('button', { name: 'Find terms' }).click();
  await waitForAnalysis(page);
}

export async function readDownload(page: Page, start: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString('utf8') };
}

/** Whatever is still fading in has too little contrast, so a fault counts only if it stays. */
export async function expectAccessible(page: Page) {
  async function faults() {
    const { violations } = await new AxeBuilder({ page }).analyze();
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`);
  }
  await expect.poll(faults).toEqual([]);
}

export async function chooseFiles(button: Locator, files: TestFile[]) {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(files.map(({ name, content }) => ({ name, mimeType: '', buffer: Buffer.from(content) })));
}

export const waitUntilSaved = (page: Page) =>
  expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
