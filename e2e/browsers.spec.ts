import { expect, test } from '@playwright/test';
import { buildPdf } from '../src/formats/testing/pdf';
import { buildSample } from '../src/tools/site/samples';
import { OTHER_BROWSERS, type Tab, tabOf } from './support/other-browsers';
import { ENGLISH, JAPANESE, PARTS } from './support/pump-manual';
import { scanOf } from './support/scans';

const PATIENCE = { timeout: 90_000 };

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
async function exportGlossary(tab: Tab, scope: 'accepted' | 'all') {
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
  function select(value: string) {
    const field = document.querySelector(`dialog select:has([value=${value}])`) as HTMLSelectElement;
    field.value = value;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }
  for (const value of ['deepl', scope]) await tab.run(select, value);
  await click(tab, 'dialog button', 'Download');
  const download = () => tab.run(() => sessionStorage.getItem('download'));
  await expect.poll(download, PATIENCE).toBeTruthy();
  return ((await download()) ?? '').trim().split(/\r?\n/);
}

/** Of a sample: enough for a few hundred terms. */
const PARAGRAPHS = 150;

/** Chinese or Japanese is the source, so its word cuts decide the terms as well as their translations. */
async function sampleGlossary(tab: Tab, address: string, sample: 'ja' | 'zh') {
  const { source, target } = await buildSample(sample);
  const opening = (text: string) => text.split('\n\n', PARAGRAPHS).join('\n\n');
  await tab.goto(address);
  await textOf(tab, '.side.source').toContain('Drop the original here');
  for (const [side, text] of Object.entries({ source: target, target: source })) {
    await chooseFile(tab, side, `${side}.txt`, opening(text));
    await textOf(tab, `.side.${side}`).toContain('Language');
  }
  await click(tab, 'button', 'Find terms');
  await textOf(tab, '.term-detail h2').not.toBe('');
  return exportGlossary(tab, 'all');
}

async function inNewTab(start: () => Promise<Tab>, use: (tab: Tab) => Promise<unknown>) {
  const tab = await start();
  return use(tab).finally(tab.close);
}

const glossariesInChromium = {};

for (const { name, packages, start } of OTHER_BROWSERS) {
  test.describe(name, () => {
    const absent = `${name} is not installed, so its tests are skipped. On Debian: apt-get install ${packages}`;
    test.beforeAll(() => {
      if (!start) console.warn(absent);
      test.skip(!start, absent);
    });

    test('reads a PDF, finds the terms, keeps a decision over a reload, and exports it', ({ baseURL }) =>
      inNewTab(start, async (tab) => {
        await tab.goto(baseURL);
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
        expect(await exportGlossary(tab, 'accepted')).toEqual(['relief valve\t安全弁']);
      }));

    test('reads a scan', async ({ context, baseURL }) => {
      const { png } = await scanOf(context, [ENGLISH[0]]);
      await inNewTab(start, async (tab) => {
        await tab.goto(baseURL);
        await textOf(tab, '.side.source').toContain('Drop the original here');
        await chooseFile(tab, 'source', 'scan.png', png);
        await click(tab, 'dialog button', 'Recognise the text');
        await textOf(tab, '.side.source').toContain(ENGLISH[0]);
      });
    });

    for (const sample of ['ja', 'zh'] as const) {
      test(`gives the same glossary as Chromium for ${sample}`, async ({ page, baseURL }) => {
        const expected = (glossariesInChromium[sample] ??= await sampleGlossary(tabOf(page), baseURL, sample));
        expect(expected.length).toBeGreaterThan(50);
        expect(await inNewTab(start, (tab) => sampleGlossary(tab, baseURL, sample))).toEqual(expected);
      });
    }
  });
}
