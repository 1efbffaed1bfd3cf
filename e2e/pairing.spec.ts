import { expect, type Page, test } from '@playwright/test';
import { exportedGlossary, exportFile } from './support/export';
import { PAIRS, PARTS, plainText } from './support/pump-manual';
import { commandAmong } from './support/scratch-command';
import { analyse, expectAccessible, loadTexts, openPanel, sideZone, waitUntilSaved } from './support/workbench';

const CHAPTERS = Object.entries(PARTS).map(([english, japanese], k) => [
  [`Care of the ${english}`, `${japanese}の手入れ`],
  ...PAIRS.slice(30 * k, 30 * k + 18 + k),
]);
const chapter = (k: number, side: number) => CHAPTERS[k].map((pair) => pair[side]);

/** Names say nothing. The last chapter was never translated, and the first exists as a draft too. */
const ENGLISH = [
  ...CHAPTERS.map((_, k) => plainText(`e${10 + k}.txt`, chapter(k, 0))),
  plainText('draft.txt', chapter(0, 0).with(0, 'Care of the relief valve (draft)')),
];
const JAPANESE = CHAPTERS.slice(0, -1).map((_, k) => plainText(`j${50 + ((k * 7) % 11)}.txt`, chapter(k, 1)));

const table = (page: Page) => page.getByRole('region', { name: 'Document pairs' });
const row = (page: Page, text: string) => table(page).getByRole('option').filter({ hasText: text });
const summary = (page: Page) => table(page).getByRole('status');

async function find(page: Page, name: string) {
  await page.getByLabel('Find a document').fill(name);
  await row(page, name).click();
}

async function loadFolders(page: Page) {
  await page.goto('./');
  await loadTexts(page, ENGLISH, JAPANESE);
  await expect(summary(page)).toHaveText('10 pairs · 1 to check · 2 without a counterpart');
}

test('goes from two folders, through a mended pair, to terms', async ({ page }) => {
  await loadFolders(page);
  await expect(row(page, 'j50.txt')).toContainText('To check');
  await expect(table(page)).toContainText('Another document is almost the same');
  await expect(row(page, 'e11.txt')).toContainText('油圧ポンプの手入れ');
  await expectAccessible(page);

  await find(page, 'draft.txt');
  await page.keyboard.press('e');
  await page.getByRole('combobox', { name: 'Title or file name' }).fill('安全弁');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(row(page, 'draft.txt')).toContainText(/j50\.txt.*Confirmed/);

  await find(page, 'e11.txt');
  await table(page).getByRole('button', { name: 'Break' }).click();
  await expect(summary(page)).toHaveText('10 pairs · 4 without a counterpart');

  await analyse(page);
  expect(await exportedGlossary(page, 'all')).toMatchObject({ 'relief valve': '安全弁', 'drive shaft': '駆動軸' });
  const { text } = await exportFile(page, 'Aligned sentences', { Format: 'tsv' });
  expect(text).toContain('Care of the relief valve (draft)\t安全弁の手入れ');
  expect(text).toContain('Care of the drive shaft\t駆動軸の手入れ');
  expect(text).not.toContain('Care of the hydraulic pump\t油圧ポンプの手入れ');
});

test('decisions are made by keyboard, undone, and kept over a reload', async ({ page }) => {
  await loadFolders(page);
  await page.getByRole('listbox', { name: 'Pairs of documents' }).focus();
  await page.keyboard.press('Enter');
  await expect(summary(page)).toHaveText('11 pairs · 2 without a counterpart');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('x');
  await expect(summary(page)).toHaveText('10 pairs · 4 without a counterpart');
  await page.keyboard.press('Control+z');
  await expect(summary(page)).toHaveText('11 pairs · 2 without a counterpart');

  await waitUntilSaved(page);
  await page.reload();
  await openPanel(page, 'Texts');
  await expect(row(page, 'j50.txt')).toContainText('Confirmed');
});

test("Li's method asks for the dictionary that it lacks", async ({ page }) => {
  await loadFolders(page);
  const language = sideZone(page, 'target').getByLabel('Language');
  await language.selectOption('ko');
  await page.getByText('How documents are paired').click();
  await page.getByLabel('Pair by').selectOption('li');
  await expect(table(page)).toContainText("Li's method needs a dictionary");
  await language.selectOption('ja');
  await page.getByLabel('Pair by').selectOption('default');
  await expect(summary(page)).toContainText('10 pairs');
});

test('the command pairs two folders, and its spans count in the text that it prints', async () => {
  const under = (folder: string, files: typeof ENGLISH) =>
    files.map((file) => ({ ...file, name: `${folder}/${file.name}` }));
  const termwarp = await commandAmong([...under('en', ENGLISH), ...under('ja', JAPANESE)]);

  expect(JSON.parse(termwarp('pair en ja --json').stdout).documents).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ source: 'e11.txt', target: 'j57.txt' }),
      expect.objectContaining({ target: null, suggestion: 'j50.txt', doubt: 'near-duplicate' }),
    ]),
  );

  const [english, japanese] = ['en', 'ja'].map((folder) => termwarp(`text ${folder}`).stdout);
  const passages = JSON.parse(termwarp('align en ja --json').stdout)
    .pairs.filter(({ source, target }) => source && target)
    .map(({ source, target }) => [english.slice(...source), japanese.slice(...target)]);
  expect(passages).toEqual(expect.arrayContaining(CHAPTERS[5]));
});
