import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { exportedGlossary } from './support/export';
import { PARTS } from './support/pump-manual';
import { analyseVariedManual, selectInPassage, timesWritten } from './support/varied-manual';
import { chooseFiles, expectAccessible, readDownload } from './support/workbench';

const sheet = (page: Page) => page.getByRole('region', { name: 'Chosen term' });
const heading = (page: Page) => sheet(page).getByRole('heading', { level: 2 });
const candidates = (page: Page) => page.getByRole('list', { name: 'Candidates' }).getByRole('listitem');
const draft = (page: Page) => page.getByRole('textbox', { name: 'Your translation' });
const rows = (page: Page) => page.getByRole('listbox').getByRole('option');
const reviewed = (page: Page) => page.getByText(/reviewed/);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function goToTerm(page: Page, term: string) {
  await press(page, '/');
  await page.keyboard.insertText(term);
  await press(page, 'Enter');
  await expect(heading(page)).toHaveText(term);
}

async function savedReport(page: Page) {
  await page.getByRole('button', { name: 'Save the report' }).click();
  const { text } = await readDownload(page, () => page.getByRole('menuitem', { name: 'CSV' }).click());
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

test.beforeEach(async ({ page }) => {
  await analyseVariedManual(page);
  await expect(candidates(page).first()).toBeVisible();
});

test('reviews terms by keyboard alone, and undoes', async ({ page }) => {
  const terms = await rows(page).locator('.term-row-term').allTextContents();
  await expectAccessible(page);

  await test.step('? lists the keys', async () => {
    await press(page, '?');
    await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Next term');
    await press(page, 'Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  await test.step('keys typed ahead each act on their own term', async () => {
    await press(page, 'Enter', 'Enter', 'j', 'Shift+X');
    await expect(heading(page)).toHaveText(terms[4]);
    await expect(reviewed(page)).toContainText(/^3 of/);
    for (const k of [0, 1]) await expect(rows(page).nth(k)).toContainText(PARTS[terms[k]]);
    await expect(rows(page).nth(3).getByRole('img', { name: 'Not a term' })).toBeVisible();
  });

  await test.step('undo goes back to each term', async () => {
    for (const k of [3, 1, 0]) {
      await press(page, 'Control+z');
      await expect(heading(page)).toHaveText(terms[k]);
    }
    await expect(reviewed(page)).toContainText(/^0 of/);
  });

  await test.step('a key that ends a composition decides nothing', async () => {
    await page.getByRole('listbox').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await press(page, 'j');
    await expect(heading(page)).toHaveText(terms[1]);
    await expect(reviewed(page)).toContainText(/^0 of/);
  });

  await test.step('two translations and a note', async () => {
    await goToTerm(page, 'relief valve');
    await expect(candidates(page)).toContainText(['安全弁', 'リリーフ弁']);
    await press(page, 'a', '2', 'a');
    await expect(rows(page).first()).toContainText('安全弁; リリーフ弁');
    await press(page, 'x');
    await expect(page.getByRole('button', { name: 'Restore リリーフ弁' })).toBeVisible();
    await press(page, 'n');
    await page.keyboard.type('just ask');
    await press(page, 'Enter');
    await goToTerm(page, 'fuel tank');
    await expect(page.getByLabel('Note')).toHaveValue('');
    await goToTerm(page, 'relief valve');
    await expect(page.getByLabel('Note')).toHaveValue('just ask');
  });

  await test.step('moving an edge, and typing', async () => {
    await goToTerm(page, 'fuel tank');
    await press(page, '{');
    await expect(draft(page)).toHaveValue('タンク');
    await press(page, 'Escape', '}');
    await expect(draft(page)).toHaveValue('燃料');
    await press(page, ']');
    await expect(draft(page)).toHaveValue('燃料タンク');
    await press(page, 'e');
    await page.keyboard.insertText('油槽');
    await press(page, 'Enter');
  });

  expect(await exportedGlossary(page, 'accepted')).toEqual({ 'relief valve': '安全弁', 'fuel tank': '油槽' });
});

test('builds a translation from words and lines, and shows why', async ({ page }) => {
  await goToTerm(page, 'cooling fan');
  const words = page.getByRole('group', { name: 'Build from words' });
  for (const name of ['ファン', '冷却']) await words.getByRole('button', { name, exact: true }).click();
  await expect(draft(page)).toHaveValue('ファン冷却');
  await selectInPassage(page, 'target', '冷却ファン');
  await expect(draft(page)).toHaveValue('冷却ファン');
  await selectInPassage(page, 'source', 'is behind');
  await expect(page.getByText('Added to the terms: is behind')).toBeVisible();

  await press(page, 'w');
  const why = page.getByRole('dialog');
  await expect(why.getByRole('row', { name: 'with cooling fan' }).getByRole('cell')).toHaveText([/^\d\d$/, '0']);
  await expect(why.getByRole('row', { name: /^Dice/ })).toContainText('1.00');
  await expect(why.getByRole('img', { name: /^In \d+ of/ })).toHaveCount(2);
  await expectAccessible(page);
  await press(page, 'Escape');

  await goToTerm(page, '<b>');
  await expect(candidates(page).first()).toContainText('<b>');
  await goToTerm(page, 'warp drive');
  await expect(sheet(page)).toContainText('no evidence');
});

test('finds an inconsistently translated term, and the departures from a glossary', async ({ page }) => {
  const [usual, other] = ['安全弁', 'リリーフ弁'].map(timesWritten);
  await goToTerm(page, 'relief valve');
  await press(page, 'Enter');
  await page.getByRole('tab', { name: 'Consistency' }).click();
  await rows(page)
    .filter({ hasText: `relief valve安全弁 ${usual} リリーフ弁 ${other}` })
    .click();
  await expect(page.locator('mark.target').first()).toHaveText('リリーフ弁');
  await expect(page.getByText('Going through the terms')).toBeHidden();
  await expect(rows(page).filter({ hasText: 'fuel tank' })).toHaveCount(0);
  await expectAccessible(page);
  expect(await savedReport(page)).toContainEqual(
    expect.objectContaining({ Term: 'relief valve', 'Translated as': 'リリーフ弁', Times: String(other) }),
  );

  await page.getByRole('button', { name: 'Departures from the glossary' }).click();
  await expect(rows(page)).toContainText([`relief valve安全弁 missing in ${other} of`]);
  const departures = await savedReport(page);
  expect(departures.map((row) => row['Found instead'])).toEqual(Array(other).fill('リリーフ弁'));
});

test('accepts sure terms in bulk, keeps lists of its own, and ranks by other methods', async ({ page }) => {
  await page.getByRole('button', { name: 'Stop list' }).click();
  await page.getByLabel('Terms, one a line').fill('Oil filter');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Sure terms' }).click();
  await page.getByRole('combobox', { name: 'Confidence' }).selectOption('0.7');
  await page.getByRole('checkbox', { name: 'drive shaft' }).uncheck();
  await page.getByRole('button', { name: /^Accept \d+ terms/ }).click();
  const glossary = await exportedGlossary(page, 'accepted');
  const leftOut = Object.keys(PARTS).filter((term) => glossary[term] !== PARTS[term]);
  expect(leftOut).toEqual(['relief valve', 'drive shaft', 'oil filter']);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(reviewed(page)).toContainText(/^0 of/);

  await page.getByRole('tab', { name: 'Word lexicon' }).click();
  await page.getByLabel('Filter the pairs').fill('fuel');
  await page.getByLabel('Measure').selectOption('dice');
  await expect(rows(page)).toHaveText([/^fuel(燃料|タンク)\d+1\.00$/]);
  await page.getByRole('tab', { name: 'Word sequences' }).click();
  await expect(rows(page).filter({ hasText: 'fuel tank燃料タンク' })).toHaveCount(1);
  await page.getByRole('button', { name: 'Method' }).click();
  await page.getByRole('combobox', { name: 'Method' }).selectOption('fung-mckeown');
  await page.getByRole('button', { name: 'Done' }).click();

  const list = ['fuel tank', ...Array.from({ length: 50_000 }, (_, k) => `part ${k}`)].join('\n');
  await page.getByRole('button', { name: 'Add terms' }).click();
  await chooseFiles(page.getByRole('button', { name: 'Load a list' }), [{ name: 'terms.txt', content: list }]);
  await expect(page.getByText('a list of 50,001 terms')).toBeVisible();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(candidates(page).first().locator('[lang]')).toHaveText(/^(燃料|タンク)$/);
  await page.getByRole('listbox').evaluate((element) => (element.scrollTop = 32 * 50_000));
  await expect(rows(page).filter({ hasText: 'part 49999' })).toBeVisible();
  expect(await rows(page).count()).toBeLessThan(60);
});

test('lights up the known terms of a new text, and exports its glossary', async ({ page }) => {
  for (const term of ['fuel tank', 'drive shaft']) {
    await goToTerm(page, term);
    await press(page, 'Enter');
    await expect(rows(page).first().getByRole('img', { name: 'Accepted' })).toBeVisible();
  }
  await page.getByRole('link', { name: 'New text' }).click();
  await page
    .getByLabel('Text to translate')
    .fill(
      'Drain the fuel tanks and the oil filter.\n\nCheck the torque converter. The torque converter is <b>hot</b>.',
    );
  await page.getByRole('button', { name: 'Show its terms' }).click();
  await expect(page.locator('.new-paragraph').first()).toHaveText(
    'Drain the fuel tanks燃料タンク and the oil filter濾過器.',
  );
  await expect(page.locator('.new-paragraph').last()).toContainText('<b>hot</b>');
  await page.getByRole('tab', { name: 'Unknown' }).click();
  await expect(rows(page).filter({ hasText: 'torque converter' })).toHaveCount(1);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Export its glossary' }).click();
  await page.getByLabel('Format').selectOption('deepl');
  const { text } = await readDownload(page, () => page.getByRole('button', { name: 'Download' }).click());
  expect(text.trim()).toBe('fuel tank\t燃料タンク');
});
