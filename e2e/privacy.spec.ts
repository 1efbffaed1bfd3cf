import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test, type Page } from '@playwright/test';
import { serveSite } from '../src/cli/site-server';
import { visitUntilCached } from './support/hosts';
import { ENGLISH, JAPANESE, plainText } from './support/pump-manual';
import { analyse, loadTexts } from './support/workbench';

const addressOf = (server) => `http://127.0.0.1:${server.address().port}/`;

/** Lets the page and each of its workers try to reach a second server of ours, and returns what arrived there. */
async function requestsThatEscape(page: Page) {
  await loadTexts(page, [plainText('en.txt', ENGLISH.slice(0, 60))], [plainText('ja.txt', JAPANESE.slice(0, 60))]);
  await analyse(page);
  const workers = page.workers().filter((worker) => worker.url().includes('/session-'));
  expect(workers.length).toBeGreaterThan(1);

  const arrived: string[] = [];
  const other = createServer((request, response) => response.end(void arrived.push(request.url)));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const send = (address: string) => fetch(address, { mode: 'no-cors' }).catch(() => undefined);
  await page.evaluate(send, `${addressOf(other)}page`);
  for (const worker of workers) await worker.evaluate(send, `${addressOf(other)}worker`);
  other.close();
  return arrived;
}

test('the page’s own policy names no other origin', async ({ page }) => {
  await page.goto('./');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  const sources = policy?.split('; ').flatMap((directive) => directive.split(' ').slice(1));
  expect(sources?.filter((source) => !/^('[\w-]+'|data:|blob:)$/.test(source))).toEqual([]);
});

test('served by the command, neither the page nor a worker can reach another origin', async ({ page }) => {
  const server = await serveSite('dist/site', 0);
  try {
    await page.goto(addressOf(server));
    expect(await requestsThatEscape(page)).toEqual([]);
  } finally {
    server.close();
  }
});

test.describe('on a static host', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the service worker holds the workers to the same policy', async ({ page }) => {
    await visitUntilCached(page, './');
    await page.keyboard.press('Escape');
    expect(await requestsThatEscape(page)).toEqual([]);
  });
});
