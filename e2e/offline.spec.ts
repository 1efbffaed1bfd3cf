import { cp, readFile, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { exportedGlossary } from './support/export';
import { staticHost, visitUntilCached } from './support/hosts';
import { ENGLISH, JAPANESE, PARTS, plainText, wordDocument } from './support/pump-manual';
import { analyse, expectAccessible, loadTexts, openPanel, sideZone } from './support/workbench';

const FIRST_SCREEN_BUDGET = 200_000;

test('the first screen loads under 200 KB of compressed script', async ({ page }) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto('./', { waitUntil: 'networkidle' });
  await expect(sideZone(page, 'source')).toBeVisible();
  const size = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(FIRST_SCREEN_BUDGET);
});

test('the credits name what is shipped', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'About' }).click();
  await expect(page.getByRole('dialog')).toContainText(/CC-CEDICT.*CC BY-SA/);
  await expectAccessible(page);
  const licences = await (await page.request.get('./licences.txt')).text();
  expect(licences).toMatch(/CC-CEDICT.*CC BY-SA/);
  for (const name of ['react-dom', 'stopword', '@embedpdf/pdfium', 'tesseract.js-core', 'typescript'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('has a manifest and icons for installing it, under any folder', async ({ page, baseURL }) => {
  await page.goto('./');
  const address = await page.locator('link[rel=manifest]').evaluate((link: HTMLLinkElement) => link.href);
  const { display, start_url, icons } = await (await page.request.get(address)).json();
  expect([display, new URL(start_url, address).href]).toEqual(['standalone', baseURL]);
  expect(icons.map(({ sizes }) => sizes)).toContain('512x512');
  for (const { src, type } of icons)
    expect((await page.request.get(new URL(src, address).href)).headers()['content-type']).toBe(type);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('goes offline after one visit, from a DOCX to a glossary, and never asks another origin', async ({
    page,
    context,
  }) => {
    const requests: string[] = [];
    context.on('request', (request) => requests.push(request.url()));
    const site = await staticHost('dist/site');
    await visitUntilCached(page, site.url).finally(site.close);
    await context.setOffline(true);

    await page.reload();
    await loadTexts(page, [wordDocument('manual.docx', ENGLISH)], [plainText('manual.txt', JAPANESE)]);
    await analyse(page);
    for (const panel of ['Alignment', 'Concordance', 'Evaluate', 'Terms']) {
      await openPanel(page, panel);
      await expect(page.getByText('Loading…')).toHaveCount(0);
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
    expect(await exportedGlossary(page, 'all')).toMatchObject(PARTS);
    expect(requests.some((url) => url.includes('/assets/session-'))).toBe(true);
    expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(site.url))).toEqual([]);
  });

  test('an update waits, and leaves the open page alone', async ({ page }, { outputDir }) => {
    await cp('dist/site', outputDir, { recursive: true });
    const site = await staticHost(outputDir);
    try {
      await visitUntilCached(page, site.url);
      await writeFile(
        `${outputDir}/offline.js`,
        `${await readFile('dist/site/offline.js', 'utf8')}\n// The next version.`,
      );
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect(page.getByRole('dialog')).toContainText('A newer version is ready');
      expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state)).toBe('installed');
    } finally {
      await site.close();
    }
  });
});
