import { expect, test } from '@playwright/test';
import { buildPdf } from '../src/formats/testing/pdf';
import { OTHER_BROWSERS, type Tab } from './support/other-browsers';
import { ENGLISH, JAPANESE, PARTS } from './support/pump-manual';

const PATIENCE = { timeout: 120_000 };

const textOf = (tab: Tab, selector: string) =>
  expect.poll(() => tab.run((selector) => document.querySelector(selector)?.textContent ?? '', selector), PATIENCE);

async function click(tab: Tab, selector: string, name: string) {
  function clickIfThere(selector: string, name: string) {
    const found = [...document.querySelectorAll<HTMLButtonElement>(selector)].find(
      ({ textContent, disabled }) => textContent.startsWith(name) && !disabled,
    );
    found?.click();
    return found !== undefined;
  }
  await expect.poll(() => tab.run(clickIfThere, selector, name), { ...PATIENCE, message: name }).toBe(true);
}

async function chooseFile(tab: Tab, side: string, name: string, content: string | Uint8Array) {
  function choose(side: string, name: string, base64: string) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    const input = document.querySelector(`.side.${side} input[multiple]`) as HTMLInputElement;
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }
  await tab.run(choose, side, name, Buffer.from(content).toString('base64'));
}

/** The file is taken as the page hands it to the browser, since neither driver can see downloads. */
async function exportGlossary(tab: Tab) {
  await tab.run(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (file: Blob) => {
      void file.text().then((text) => sessionStorage.setItem('download', text));
      return createObjectURL(file);
    };
    HTMLAnchorElement.prototype.click = () => undefined;
  });
  await click(tab, 'header button', 'Export');
  await click(tab, '[role=menuitem]', 'Glossary');
  await textOf(tab, 'dialog select').toContain('CSV');
  await tab.run(() => {
    const format = document.querySelector('dialog select:has([value=csv])') as HTMLSelectElement;
    format.value = 'csv';
    format.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await click(tab, 'dialog button', 'Download');
  return () => tab.run(() => sessionStorage.getItem('download') ?? '');
}

for (const { name, packages, start } of OTHER_BROWSERS) {
  test(`${name} reads a PDF, finds the terms, keeps a decision over a reload, and exports it`, async ({ baseURL }) => {
    const absent = `${name} is not installed, so its journey is skipped. On Debian: apt-get install ${packages}`;
    if (!start) console.warn(absent);
    test.skip(!start, absent);
    const tab = await start!();
    try {
      await tab.goto(baseURL!);
      await textOf(tab, '.side.source').toContain('Drop the original here');
      await chooseFile(tab, 'source', 'manual.pdf', buildPdf(ENGLISH));
      await textOf(tab, '.side.source').toContain(ENGLISH[0]);
      await chooseFile(tab, 'target', 'ポンプ.txt', JAPANESE.join('\n'));
      await textOf(tab, '.side.target').toContain(JAPANESE[0]);
      await click(tab, 'button', 'Find terms');
      for (const [term, translation] of Object.entries(PARTS))
        await textOf(tab, '#term-list').toMatch(new RegExp(`${term}${translation}\\d`));

      await tab.run(() => void (location.hash = '#/terms?term=relief+valve'));
      await textOf(tab, '.term-detail h2').toBe('relief valve');
      await click(tab, '.term-detail button', 'Accept');
      await textOf(tab, '[data-status=accepted]').toContain('relief valve安全弁');
      await textOf(tab, '.save-state').toBe('Saved');

      await tab.reload();
      await textOf(tab, '[data-status=accepted]').toContain('relief valve安全弁');
      await expect.poll(await exportGlossary(tab), PATIENCE).toContain('relief valve,安全弁');
    } finally {
      await tab.close();
    }
  });
}
