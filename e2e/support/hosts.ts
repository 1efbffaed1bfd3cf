import { expect, type Page } from '@playwright/test';
import { preview } from 'vite';

/** A static host of the test's own, which sends no special headers and which the test can change or switch off. */
export async function staticHost(outDir: string) {
  const server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}

export async function visitUntilCached(page: Page, url: string) {
  await page.goto(url);
  await page.getByRole('button', { name: 'About' }).click();
  await expect(page.getByRole('dialog')).toContainText('works offline');
}
