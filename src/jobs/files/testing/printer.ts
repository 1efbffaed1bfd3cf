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
    /** A letter that no font has is drawn as the same box as a code point that is no letter. */
    hasFontFor: (letter) =>
      page.evaluate((wanted) => {
        const drawn = (text) => {
          const canvas = globalThis.document.createElement('canvas');
          canvas.getContext('2d').fillText(text, 10, 20);
          return canvas.toDataURL();
        };
        return drawn(wanted) !== drawn('\u{10FFFF}');
      }, letter),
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
