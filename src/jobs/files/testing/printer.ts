import { chromium } from '@playwright/test';
import { afterAll, beforeAll } from 'vitest';
import { chromiumLaunchOptions } from '../../../tools/site/chromium';

/** Chromium, for the tests of one file, to turn HTML into a PDF or a picture. */
export function usePrinter() {
  let browser, page;
  beforeAll(async () => {
    browser = await chromium.launch(chromiumLaunchOptions());
    page = await browser.newPage({ deviceScaleFactor: 2 });
  });
  afterAll(() => browser?.close());
  return {
    async pdf(html, options = {}) {
      await page.setContent(html);
      return page.pdf({ format: 'A5', ...options });
    },
    async picture(html, type = 'png') {
      await page.setContent(`<main style="width: 420px; padding: 30px; font: 16px/1.3 sans-serif">${html}</main>`);
      return page.locator('main').screenshot({ type });
    },
  };
}
