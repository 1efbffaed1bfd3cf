import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from '@playwright/test';
import { HOST, serveSite } from '../../cli/site-server';
import { STAGES, type Stage } from '../../engine/model/progress';
import type { Sides } from '../../engine/model/sides';
import { chromiumLaunchOptions } from '../site/chromium';

export interface BrowserBench {
  /** Seconds in each stage. One that is over before the page has shown it counts with the stage before. */
  readonly stages: Partial<Record<'reading' | Stage, number>>;
  /** Seconds from the drop. */
  readonly toPlot: number;
  readonly toTermList: number;
  readonly longestTaskMilliseconds: number;
  /** Of the tab's process, workers included. Only Linux keeps this figure. */
  readonly peakMegabytes: number | undefined;
}

/** What the page shows at each moment that is timed. */
const SIGNS = {
  ...Object.fromEntries(STAGES.map((stage) => [stage, `[data-stage=${stage}]`])),
  analysing: '[data-analysis=running]',
  plot: '[data-plot-drawn]',
  termList: '[data-term-list]',
};

const PATIENCE_MILLISECONDS = 30 * 60_000;

/** Runs in the page, so that the driver's delays are not timed. */
function watch(signs: Record<string, string>) {
  const seen = { moments: {} as Record<string, number>, longestTask: 0 };
  addEventListener('change', () => (seen.moments.drop ??= performance.now()), true);
  new MutationObserver(() => {
    for (const [name, selector] of Object.entries(signs))
      if (!(name in seen.moments) && document.querySelector(selector)) seen.moments[name] = performance.now();
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
  }).observe({ type: 'longtask' });
  return seen;
}

async function waitUnlessRefused(page: Page, selector: string): Promise<void> {
  const alert = page.locator('[role=alert]');
  await page.locator(selector).or(alert).first().waitFor();
  if (await alert.count()) throw new Error(await alert.first().innerText());
}

/** Loads both files, looks at the plot while the terms are being computed, and then goes to the terms. */
async function doMainJob(page: Page, files: Sides<string>): Promise<void> {
  await page.locator('.side.source input[multiple]').setInputFiles(files.source);
  await page.locator('.side.target input[multiple]').setInputFiles(files.target);
  await waitUnlessRefused(page, '.start-analysis:enabled');
  await page.locator('.start-analysis').dispatchEvent('click');
  await page.locator('nav a[href^="#/alignment"]').dispatchEvent('click');
  await waitUnlessRefused(page, SIGNS.plot);
  await page.locator('nav a[href^="#/terms"]').dispatchEvent('click');
  await waitUnlessRefused(page, SIGNS.termList);
}

async function peakMegabytes(browser: Browser): Promise<number | undefined> {
  if (process.platform !== 'linux') return undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const tabs = processInfo.filter(({ type }) => type === 'renderer');
  const statuses = await Promise.all(tabs.map(({ id }) => readFile(`/proc/${id}/status`, 'utf8')));
  return Math.max(...statuses.map((status) => Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024));
}

function timesOf(moments: Record<string, number>) {
  const since = (start: number, end: number) => (end - start) / 1000;
  const shown = STAGES.filter((stage) => stage in moments);
  // The first stage includes starting the workers, and the last one lasts until the list is drawn.
  const starts = [moments.drop, moments.analysing, ...shown.slice(1).map((stage) => moments[stage]), moments.termList];
  return {
    stages: Object.fromEntries(['reading', ...shown].map((stage, k) => [stage, since(starts[k], starts[k + 1])])),
    toPlot: since(moments.drop, moments.plot),
    toTermList: since(moments.drop, moments.termList),
  };
}

/** Times the main job on two files in Chromium, on a first visit to the built site. */
export async function benchBrowser(files: Sides<string>, site = 'dist/site'): Promise<BrowserBench> {
  const server = await serveSite(site, 0);
  let browser: Browser | undefined;
  try {
    browser = await chromium.launch(chromiumLaunchOptions());
    const page = await browser.newPage({ serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(`http://${HOST}:${(server.address() as AddressInfo).port}/`, { waitUntil: 'networkidle' });
    const seen = await page.evaluateHandle(watch, SIGNS);
    await doMainJob(page, files);
    // A task is reported only after it has ended.
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 })));
    const { moments, longestTask } = await seen.jsonValue();
    return { ...timesOf(moments), longestTaskMilliseconds: longestTask, peakMegabytes: await peakMegabytes(browser) };
  } finally {
    await browser?.close();
    server.close();
  }
}
