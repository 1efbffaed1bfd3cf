import { expect, type Page, test } from '@playwright/test';
import { exportFile } from './support/export';
import { acceptTerm, analyseManual, loadManual, PAIRS, plainText, sentencePairs } from './support/pump-manual';
import { termbase } from './support/termbase';
import {
  analyse,
  dropFiles,
  expectAccessible,
  openPanel,
  sideZone,
  type TestFile,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const NEW_PARTS = { 'air compressor': '空気圧縮機', 'water hose': '給水ホース' };
const KEPT = ['Drain the oil before you move the machine.', '機械を移動する前に油を抜きます。'];
const DROPPED = ['Keep the key in a safe place.', '鍵は安全な場所に保管してください。'];
const PREFACE = ['This edition replaces all earlier ones.', 'この版は以前のすべての版に代わるものです。'];

const steps = sentencePairs(40, { ...NEW_PARTS, 'drive shaft': '駆動軸' }, 11);
const SECOND_JOB = [...steps.slice(0, 10), KEPT, ...steps.slice(10, 20), DROPPED, ...steps.slice(20)];
const REVISED = [PREFACE, ...SECOND_JOB.filter((pair) => pair !== DROPPED)];

/** With a wrong number, a forbidden term and a missing one. */
const THIRD_JOB = [
  ['Tighten the drive shaft to 45 Nm.', '駆動軸を54 Nmで締めます。'],
  ['Open the relief valve for 10 seconds.', '逃し弁を10秒間開きます。'],
  ['Ask your dealer about the air compressor.', '空気圧縮機については販売店にお問い合わせください。'],
  ['Inspect the air compressor every 900 hours.', '900時間ごとにコンプレッサーを点検します。'],
];

const filesOf = (name: string, pairs: string[][]) =>
  ['en', 'ja'].map((language, side) =>
    plainText(
      `${name}.${language}.txt`,
      pairs.map((pair) => pair[side]),
    ),
  );

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const documents = (page: Page) => region(page, 'Documents').getByRole('rowheader');
const listedTerms = (page: Page) => page.getByRole('listbox', { name: 'Terms' }).locator('.term-row-term');
const findings = (page: Page) => page.getByRole('listbox', { name: 'Findings' }).locator('.badge');
const pairRows = (page: Page) => region(page, 'Sentence pairs').getByRole('listitem');

async function dropAndAnswer(page: Page, side: 'source' | 'target', file: TestFile, answer: string) {
  await dropFiles(sideZone(page, side), [file]);
  await page.getByRole('dialog').getByRole('button', { name: answer }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function pin(page: Page, [english]: string[]) {
  await page.getByLabel('Search the pairs').fill(english);
  const row = pairRows(page).filter({ hasText: english });
  await row.getByText(english).click();
  await expect(row).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('p');
  await expect(row).toContainText('Pinned');
}

test('each job of a client builds on the last', async ({ page }) => {
  await test.step('review the first job', async () => {
    await analyseManual(page);
    await acceptTerm(page, 'relief valve');
    await acceptTerm(page, 'oil filter');
  });

  await test.step('import the client’s termbase, and settle its conflict', async () => {
    await openPanel(page, 'Texts');
    const entries = {
      'relief valve': ['安全弁', '逃し弁'],
      'oil filter': ['オイルフィルター'],
      gasket: ['ガスケット'],
    };
    await dropFiles(region(page, 'Glossary'), [termbase('client.tbx', entries)]);
    await page.getByRole('link', { name: 'Settle the conflicts' }).click();
    await page.getByRole('group', { name: 'oil filter' }).getByRole('button', { name: 'Keep both' }).click();
    await expect(region(page, 'Conflicts')).toBeHidden();
  });

  await test.step('add a second pair, and review what is new in it', async () => {
    await openPanel(page, 'Texts');
    const [source, target] = filesOf('compressor', SECOND_JOB);
    await dropAndAnswer(page, 'source', source, 'Add to this project');
    await dropFiles(sideZone(page, 'target'), [target]);
    await expect(region(page, 'Documents')).toContainText(target.name);
    await expect(documents(page)).toHaveText([source.name, 'Pump manual.txt']);
    await analyse(page);
    await expect(page.getByRole('switch', { name: 'Only new terms' })).toBeChecked();
    for (const term of Object.keys(NEW_PARTS)) await expect(listedTerms(page)).toContainText([term]);
    await expect(listedTerms(page).filter({ hasText: 'drive shaft' })).toHaveCount(0);
    await expectAccessible(page);

    await page.getByRole('switch', { name: 'Only new terms' }).uncheck();
    await expect(listedTerms(page)).toContainText(['drive shaft']);
    await expect(listedTerms(page).filter({ hasText: 'relief valve' })).toHaveCount(0);
    await page.getByLabel('Document', { exact: true }).selectOption({ label: 'All documents' });
    await expect(listedTerms(page)).toContainText(['relief valve']);
    await acceptTerm(page, 'air compressor');
  });

  await test.step('replace it by a newer version, which keeps one pin and lists the other', async () => {
    await openPanel(page, 'Alignment');
    for (const pair of [KEPT, DROPPED]) await pin(page, pair);
    await openPanel(page, 'Texts');
    const [source, target] = filesOf('compressor', REVISED);
    await dropAndAnswer(page, 'source', source, 'Replace');
    await dropAndAnswer(page, 'target', target, 'Replace');
    await expect(region(page, 'Corrections not kept').getByRole('listitem')).toHaveText([DROPPED.join('')]);
    await expectAccessible(page);
    await openPanel(page, 'Alignment');
    await page.getByRole('combobox', { name: 'Pairs' }).selectOption('pinned');
    await expect(pairRows(page).filter({ hasText: 'Pinned' })).toContainText([KEPT.join('')]);
    await waitForAnalysis(page);
  });

  await test.step('check a third job, and dismiss a finding for good', async () => {
    await openPanel(page, 'Check');
    await dropFiles(region(page, 'Check'), filesOf('service', THIRD_JOB));
    await expect(findings(page)).toHaveText(['Numbers differ', /Forbidden/, 'Approved term missing']);
    for (const key of ['ArrowDown', 'ArrowDown', 'd']) await page.keyboard.press(key);
    await expect(findings(page)).toHaveCount(2);
    await waitUntilSaved(page);
    await page.reload();
    await expect(findings(page)).toHaveText(['Numbers differ', /Forbidden/]);
  });

  await test.step('export the glossary and the memory of both jobs', async () => {
    const tbx = (await exportFile(page, 'Glossary', { Format: 'tbx' })).text;
    const entries = tbx
      .split('<termEntry')
      .map((entry) => [...entry.matchAll(/<term>(.*?)</g)].map(([, term]) => term));
    expect(entries.slice(1).sort()).toEqual([
      ['air compressor', '空気圧縮機'],
      ['gasket', 'ガスケット'],
      ['oil filter', '濾過器', 'オイルフィルター'],
      ['relief valve', '安全弁', '逃し弁'],
    ]);
    expect(tbx).toMatch(/逃し弁<\/term>\s*<termNote[^>]*>deprecated/);

    const tmx = (await exportFile(page, 'Aligned sentences', { Format: 'tmx' })).text;
    const units = [...tmx.matchAll(/<seg>(.*?)<\/seg>.*?<seg>(.*?)<\/seg>/gs)].map(([, ...unit]) => unit);
    for (const pair of [PAIRS[0], PAIRS[399], ...REVISED]) expect(units).toContainEqual(pair);
    expect(tmx).not.toContain(DROPPED[0]);
  });
});

test('a drop never overwrites, and replacing and removing can be undone', async ({ page }) => {
  await loadManual(page);
  const [source] = filesOf('compressor', SECOND_JOB);
  const preview = sideZone(page, 'source').getByLabel('Preview');
  await dropFiles(sideZone(page, 'source'), [source]);
  await expect(button(page, 'Add to this project')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(documents(page)).toHaveText(['Pump manual.txt']);

  await dropAndAnswer(page, 'source', source, 'Replace');
  await expect(preview).toContainText(KEPT[0]);
  await button(page, 'Undo').click();
  await expect(preview).toContainText(PAIRS[0][0]);
  await expect(page.getByLabel('Project name')).toHaveValue('Pump manual');

  await dropAndAnswer(page, 'source', source, 'Add to this project');
  await expect(region(page, 'Documents')).toContainText('Not translated yet');
  await button(page, 'Remove Pump manual.txt').click();
  await expect(region(page, 'Documents')).toBeHidden();
  await expect(preview).toContainText(KEPT[0]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(documents(page)).toHaveText([source.name, 'Pump manual.txt']);

  await dropAndAnswer(page, 'source', source, 'Start a new project');
  await expect(region(page, 'Your projects').locator('tbody').getByRole('row')).toHaveText([
    /^compressor.enEnglish10/,
    /^Pump manualEnglish → Japanese20/,
  ]);
});
