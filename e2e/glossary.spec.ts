import { expect, test, type Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { exportFile } from './support/export';
import { acceptTerm, analyseManual } from './support/pump-manual';
import {
  chooseFiles,
  expectAccessible,
  openPanel,
  type TestFile,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const status = (usage: string) => `<termNote type="administrativeStatus">${usage}Term-admn-sts</termNote>`;
const CLIENT = {
  name: 'client.tbx',
  content: `<martif type="TBX" xml:lang="en"><text><body>
    <termEntry id="valve">
      <descrip type="subjectField">Hydraulics</descrip>
      <descrip type="definition">Opens above the set pressure.</descrip>
      <langSet xml:lang="en"><tig><term>relief valve</term><termNote type="partOfSpeech">noun</termNote></tig></langSet>
      <langSet xml:lang="ja">
        <tig><term>リリーフ弁</term>${status('preferred')}</tig><tig><term>安全弁</term>${status('deprecated')}</tig>
      </langSet>
    </termEntry>
    <termEntry id="tank">
      <langSet xml:lang="en"><tig><term>fuel tank</term></tig></langSet>
      <langSet xml:lang="ja"><tig><term>燃料容器</term></tig></langSet>
    </termEntry>
  </body></text></martif>`,
};
const PARTS_LIST = {
  name: 'parts.csv',
  content: 'English,German\nvalve,Ventil\ntap,Hahn\npump,Pumpe\noil pump,Öl-Pumpe\nHydroMax,Hydromax\nseal,Dichtung\n',
};

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const rows = (page: Page) => page.getByRole('grid').getByRole('row');
const column = (page: Page, name: string) => rows(page).locator(`[data-column=${name}]`);
const cell = (page: Page, term: string, name: string) =>
  rows(page)
    .filter({ has: page.getByLabel(`Tick ${term}`, { exact: true }) })
    .locator(`[data-column=${name}]`);
const detail = (page: Page) => page.getByRole('region', { name: 'Chosen entry' });
const conflicts = (page: Page) => page.getByRole('region', { name: 'Conflicts' });
const importFile = (page: Page, file: TestFile) => chooseFiles(button(page, 'Import…'), [file]);

async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function changeTicked(page: Page, terms: string[], change: string) {
  for (const term of terms) await page.getByLabel(`Tick ${term}`, { exact: true }).click();
  await button(page, 'Change').click();
  await page.getByRole('menuitem', { name: change }).click();
}

async function openPartsList(page: Page) {
  await page.goto('./#/glossary');
  await importFile(page, PARTS_LIST);
  await expect(rows(page)).toHaveCount(6);
}

test('what is accepted and what is imported make one table, which every screen reads', async ({ page }) => {
  await analyseManual(page);
  await acceptTerm(page, 'relief valve');
  await openPanel(page, 'Glossary');
  await importFile(page, CLIENT);

  await test.step('a conflict changes nothing until it is settled', async () => {
    await expect(button(page, '1 conflict to settle')).toBeVisible();
    await expect(column(page, 'translation')).toHaveText(['安全弁', '燃料容器']);
    await expect(column(page, 'origin')).toHaveText(['you', 'client.tbx']);
    await expectAccessible(page);
    await conflicts(page).getByRole('button', { name: 'Take theirs' }).click();
    await expect(cell(page, 'relief valve', 'translation')).toHaveText('リリーフ弁★ 安全弁⊘');
  });

  await test.step('an entry takes a synonym, and a line as its example', async () => {
    await cell(page, 'fuel tank', 'term').click();
    await enter(page, 'Add a term', 'petrol tank');
    await detail(page).getByRole('button', { name: 'Example' }).first().click();
    await expect(detail(page).getByLabel('Example', { exact: true })).toHaveValue(/fuel tank.*\.$/);
    await expectAccessible(page);
  });

  await test.step('the term list and a new text', async () => {
    await page.goto('./#/terms?term=relief+valve');
    await waitForAnalysis(page);
    await expect(page.getByRole('button', { name: 'Stop forbidding 安全弁' })).toBeVisible();
    await expect(page.getByRole('listbox').getByRole('option', { name: 'fuel tank' })).toContainText('燃料容器');
    await page.getByRole('link', { name: 'New text' }).click();
    await page.getByLabel('Text to translate').fill('Fit the relief valve to the petrol tank.');
    await button(page, 'Show its terms').click();
    await expect(page.locator('.new-paragraph .gloss')).toHaveText(['リリーフ弁', 'not 安全弁', '燃料容器']);
  });

  await test.step('the export says what it will write, and keeps what the client’s file said', async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Glossary' }).click();
    await expect(page.getByText('2 entries will be written.')).toBeVisible();
    await page.getByLabel('Format').selectOption('xlsx');
    await expect(page.getByText('3 rows will be written.')).toBeVisible();
    await expect(page.getByRole('table', { name: 'The first rows' })).toContainText('relief valve安全弁forbidden');
    await page.keyboard.press('Escape');
    const { text } = await exportFile(page, 'Glossary', { Format: 'tbx' });
    for (const said of ['"subjectField">Hydraulics<', '"partOfSpeech">noun<', 'Opens above', '<term>petrol tank<'])
      expect(text).toContain(said);
    expect(text).toMatch(/<term>安全弁<\/term>\s*<termNote type="administrativeStatus">deprecated/);
  });
});

test('edits in place and in bulk, merges, and gives its entries to another project', async ({ page }) => {
  await openPartsList(page);
  await cell(page, 'seal', 'definition').dblclick();
  await enter(page, 'Definition of seal', 'Keeps <b>oil</b> in.');
  await expect(cell(page, 'seal', 'definition')).toHaveText('Keeps <b>oil</b> in.');

  await changeTicked(page, ['pump', 'oil pump'], 'Replace in the translations');
  await page.getByLabel('Find').fill('-P');
  await enter(page, 'Replace with', 'p');
  await expect(page.getByText('Changed 1 entry.')).toBeVisible();
  await page.getByRole('grid').press('Escape');
  await changeTicked(page, ['HydroMax'], 'Do not translate');
  await expect(cell(page, 'HydroMax', 'translation')).toHaveText('do not translate');
  await page.getByRole('grid').press('Escape');
  for (const term of ['valve', 'tap']) await page.getByLabel(`Tick ${term}`).click();
  await button(page, 'Merge').click();
  await detail(page).getByLabel('Usage of Hahn').selectOption('forbidden');

  await button(page, 'Term').click();
  await expect(column(page, 'term')).toHaveText(['HydroMax', 'oil pump', 'pump', 'seal', 'valve★ tap']);
  await enter(page, 'Search the glossary', 'OIL in');
  await expect(column(page, 'term')).toHaveText(['seal']);
  // The match is chosen a moment after it is shown.
  await expect(rows(page)).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(page.getByText('No entry matches')).toBeVisible();
  await page.keyboard.press('Control+z');
  await waitUntilSaved(page);

  await openPanel(page, 'Texts');
  await button(page, 'New project').click();
  await page.goto('./#/glossary');
  await button(page, 'From a project…').click();
  await page.getByRole('button', { name: /^Import from/ }).click();
  await expect(rows(page)).toHaveCount(5);
  const { text } = await exportFile(page, 'Glossary', { Format: 'deepl' });
  expect(text).toBe('valve\tVentil\ntap\tVentil\npump\tPumpe\noil pump\tÖlpumpe\nHydroMax\tHydroMax\nseal\tDichtung\n');
});

test('a workbook that a client edited comes back as changes to review', async ({ page }) => {
  await openPartsList(page);
  const parts = unzipSync((await exportFile(page, 'Glossary', { Format: 'xlsx' })).bytes);
  const edit = (part: string, from: RegExp, to: string) =>
    (parts[part] = strToU8(strFromU8(parts[part]).replace(from, to)));
  edit('xl/sharedStrings.xml', />Ventil</, '>Klappe<');
  edit('xl/worksheets/sheet1.xml', /<row r="3".*?<\/row>/, '');
  await cell(page, 'seal', 'translation').dblclick();
  await enter(page, 'Translation of seal', 'Dichtring');

  await importFile(page, { name: 'reviewed.xlsx', content: zipSync(parts) });
  await expect(button(page, '2 changes to review')).toBeVisible();
  await expect(conflicts(page).getByRole('group', { name: 'tap' })).toContainText('deleted');
  await expect(cell(page, 'valve', 'translation')).toHaveText('Ventil');
  await button(page, 'Take all theirs').click();
  await expect(column(page, 'translation')).toHaveText(['Klappe', 'Pumpe', 'Öl-Pumpe', 'Hydromax', 'Dichtring']);
});

test('holds 50,000 entries, draws only those in view, and saves edits to them', async ({ page }) => {
  const lines = Array.from({ length: 50_000 }, (_, k) => `part ${k},Teil ${k}`);
  await page.goto('./#/glossary');
  await importFile(page, { name: 'all.csv', content: ['English,German', ...lines].join('\n') });
  await expect(rows(page).first()).toBeVisible({ timeout: 120_000 });
  await page.getByRole('grid').press('End');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await enter(page, 'Translation of part 49999', 'letztes Stück');
  expect(await rows(page).count()).toBeLessThan(60);
  await waitUntilSaved(page);
  await page.reload();
  await page.getByLabel('Search the glossary').fill('stück');
  await expect(page.getByText('1 of 50,000 entries')).toBeVisible();
  await expect(column(page, 'term')).toHaveText(['part 49999']);
});
