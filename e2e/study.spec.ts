import { expect, test, type Page } from '@playwright/test';
import { analyseManual, PARTS } from './support/pump-manual';
import {
  chooseFiles,
  dropFiles,
  expectAccessible,
  openPanel,
  readDownload,
  sideZone,
  waitUntilSaved,
} from './support/workbench';

const TERMS = ['relief valve', 'hydraulic pump', 'drive shaft', 'oil filter'] as const;
const GLOSSARY = {
  name: 'parts.tsv',
  content: Object.entries(PARTS)
    .map((entry) => entry.join('\t'))
    .join('\n'),
};
const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const answerField = (page: Page) => page.getByLabel('Your translation');
const askedTerm = async (page: Page) => (await page.locator('#asked-term').innerText()) as keyof typeof PARTS;
const rowOf = (page: Page, table: string, name: string) =>
  page.getByRole('table', { name: table, exact: true }).getByRole('row', { name }).getByRole('cell');

async function download(page: Page, name: string) {
  const file = await readDownload(page, () => button(page, name).click());
  return { name: file.name, content: file.text };
}

async function exportFrom(page: Page, menu: string, name: string) {
  await button(page, menu).click();
  return readDownload(page, () => page.getByRole('menuitem', { name }).click());
}

/** Hidden elements, attributes, the title and the address count too. */
async function expectNothingGivenAway(page: Page) {
  expect((await page.content()) + decodeURIComponent(page.url())).not.toMatch(JAPANESE);
  await expect(page.getByRole('link')).toHaveCount(0);
}

async function startSitting(page: Page, name: string) {
  await page.getByLabel('name or code').fill(name);
  await button(page, 'Start a sitting').click();
  await button(page, 'Begin SET A').click();
}

/** A term without an answer gets "Don't know". */
async function typeAnswers(page: Page, count: number, answers: Record<string, string>) {
  for (let k = 0; k < count; k++) {
    const answer = answers[await askedTerm(page)];
    if (answer) await answerField(page).fill(answer);
    await (answer ? page.keyboard.press('Enter') : button(page, 'Don’t know').click());
  }
}

async function loadReference(page: Page) {
  await chooseFiles(button(page, 'Load a reference glossary…'), [GLOSSARY]);
  await expect(page.getByLabel('Right translations', { exact: true })).toHaveValue('file');
}

async function designStudy(page: Page) {
  await analyseManual(page);
  await openPanel(page, 'Evaluate');
  await openTab(page, 'Study');
  await page.getByRole('link', { name: 'Design a study' }).click();
  await loadReference(page);
  await page.getByLabel('Choose', { exact: true }).selectOption('hand');
  for (const name of TERMS) await page.getByRole('checkbox', { name }).check();
  await page.getByLabel('Name of the study').fill('Pump parts');
}

test('a study is designed, sat here and elsewhere, judged and reported', async ({ page, browser }) => {
  await designStudy(page);
  await page.getByLabel('References for relief valve').fill('安全弁 | 逃がし弁');
  await page.getByRole('switch', { name: 'With context' }).check();
  await expectAccessible(page);
  await button(page, 'Create the study').click();
  const task = await download(page, 'Export the task');
  expect(task.content).not.toMatch(/references|逃がし弁/);

  await test.step('SET A gives nothing away, even after the back button or a reload', async () => {
    await startSitting(page, 'E1');
    await expectNothingGivenAway(page);
    await expectAccessible(page);
    await page.goBack();
    await page.evaluate(() => (location.hash = '#/concordance?q=安全弁'));
    await expect(page).toHaveURL(/#\/evaluate/);
    await expectNothingGivenAway(page);

    const unaided = { 'relief valve': '逃がし 弁', 'hydraulic pump': '水圧ポンプ', 'oil filter': 'オイルフィルター' };
    await typeAnswers(page, 2, unaided);
    const third = await askedTerm(page);
    await button(page, 'Pause').click();
    await button(page, 'Finish later').click();
    await waitUntilSaved(page);
    await button(page, 'Resume').click();
    await expect(button(page, 'Resume SET A')).toBeVisible();
    await page.reload();
    await button(page, 'Resume SET A').click();
    expect(await askedTerm(page)).toBe(third);
    await expectNothingGivenAway(page);
    await typeAnswers(page, 2, unaided);
    await button(page, 'Lock SET A').click();
  });

  await test.step('SET B offers the lists, and no way back', async () => {
    await page.keyboard.press('Control+z');
    await button(page, 'Begin SET B').click();
    await expect(button(page, 'Previous term')).toBeDisabled();
    await expect(page.getByRole('blockquote')).toContainText(await askedTerm(page));
    await expectAccessible(page);
    for (let k = 0; k < TERMS.length; k++) {
      await button(page, PARTS[await askedTerm(page)]).click();
      await page.keyboard.press('Enter');
    }
    await button(page, 'Lock SET B').click();
    await button(page, 'Close the sitting').click();
  });

  const answers = await test.step('an evaluator without the texts sits it from the task file', async () => {
    const elsewhere = await browser.newPage();
    await elsewhere.goto('./');
    await dropFiles(sideZone(elsewhere, 'source'), [task]);
    await startSitting(elsewhere, 'E2');
    await expectNothingGivenAway(elsewhere);
    await typeAnswers(elsewhere, 4, { 'hydraulic pump': '水圧ﾎﾟﾝﾌﾟ', 'drive shaft': '駆動軸' });
    await button(elsewhere, 'Lock SET A').click();
    await button(elsewhere, 'Finish later').click();
    await waitUntilSaved(elsewhere);
    await openPanel(elsewhere, 'Texts');
    await button(elsewhere, 'New project').click();
    await expect(button(elsewhere, 'Continue')).toBeVisible();
    await dropFiles(sideZone(elsewhere, 'source'), [task]);
    await button(elsewhere, 'Resume').click();
    await button(elsewhere, 'Begin SET B').click();
    await typeAnswers(elsewhere, 4, { ...PARTS, 'drive shaft': '駆動' });
    await button(elsewhere, 'Lock SET B').click();
    return download(elsewhere, 'Download the answers').finally(() => elsewhere.close());
  });

  await test.step('importing notices a repeat and a file from another study', async () => {
    const foreign = JSON.stringify({ ...JSON.parse(answers.content), study: { id: 'other', name: 'Valves' } });
    const files = [answers, { ...answers, name: 'again.json' }, { name: 'foreign.json', content: foreign }];
    await chooseFiles(button(page, 'Import answers…'), files);
    await expect(page.getByRole('alert')).toHaveText('foreign.json belongs to another study, "Valves".');
    await expect(page.getByText('again.json repeats answers of E2')).toBeVisible();
    await expect(page.getByRole('table', { name: 'Evaluators' }).getByRole('rowheader')).toHaveText(['E1', 'E2']);
  });

  await test.step('judging is blind, and one verdict serves identical answers', async () => {
    await openTab(page, 'Judging (3)');
    await expect(page.getByRole('tabpanel', { name: 'Judging' })).not.toContainText(/E1|E2|SET [AB]/);
    await page.getByRole('group', { name: 'hydraulic pump' }).getByRole('button', { name: 'Near miss' }).click();
    await page.getByRole('group', { name: 'oil filter' }).getByRole('button', { name: 'Right' }).click();
    await expectAccessible(page);
    await button(page, 'Mark the rest wrong').click();
  });

  await openTab(page, 'Report');
  await expect(rowOf(page, 'Right answers', 'E1')).toHaveText(['E1', '2/4', '50%', '4/4', '100%', '+50']);
  await expect(rowOf(page, 'Right answers', 'E2')).toHaveText(['E2', '1/4', '25%', '3/4', '75%', '+50']);
  await expect(rowOf(page, 'Right answers', 'Mean')).toHaveText(['Mean', '1.5/4', '38%', '3.5/4', '88%', '+50']);
  await expect(rowOf(page, 'McNemar’s exact test', 'E2')).toHaveText(['E2', 'B', '3', '1', '0.625']);
  await expect(rowOf(page, 'Outcomes and time', 'E2 A')).toHaveText(['E2', 'A', '1', '1', '0', '2', '0', /\d s/]);
  await expect(rowOf(page, 'Lists that held a reference', 'B 4/4').nth(2)).toHaveText('100%');
  await expect(page.getByRole('table', { name: 'Terms that a list helped with' })).toContainText('hydraulic pump');
  await expectAccessible(page);

  expect((await exportFrom(page, 'Export the report', 'CSV')).text).toContain('E2,1,4,25,3,4,75,50');
  expect((await exportFrom(page, 'Export the report', 'Excel')).name).toBe('Pump parts report.xlsx');
  const printable = await browser.newPage();
  await printable.setContent((await exportFrom(page, 'Export the report', 'Printable page')).text);
  await expect(printable.getByRole('row', { name: 'Mean 1.5/4 38% 3.5/4 88% +50' })).toBeVisible();
  await printable.close();
});

test('a counterbalanced study with a SET C asks each term once, and takes words and an IME', async ({ page }) => {
  await designStudy(page);
  await page.getByRole('switch', { name: 'Add a SET C' }).check();
  await page.getByRole('radio', { name: 'Counterbalanced' }).check();
  await button(page, 'Create the study').click();
  await expect(button(page, /Export the task for group/)).toHaveCount(3);
  await startSitting(page, 'E1');

  const met = [await askedTerm(page)];
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'べん', selectionStart: 2, selectionEnd: 2 });
  await ime.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'Enter', windowsVirtualKeyCode: 229, text: '\r' });
  await ime.send('Input.insertText', { text: '弁' });
  await expect(answerField(page)).toHaveValue('弁');
  await page.keyboard.press('Enter');

  for (const [locked, next] of ['AB', 'BC']) {
    met.push(await askedTerm(page));
    await button(page, 'Don’t know').click();
    await button(page, `Lock SET ${locked}`).click();
    await button(page, `Begin SET ${next}`).click();
  }
  expect([...met, await askedTerm(page)].sort()).toEqual([...TERMS].sort());

  const words = page.getByRole('group', { name: 'Suggestions' }).getByRole('button');
  await words.nth(1).click();
  await words.nth(0).click();
  await expect(answerField(page)).toHaveValue((await words.nth(1).innerText()) + (await words.nth(0).innerText()));
});

test('accuracy is measured by the user’s marks and against a glossary', async ({ page }) => {
  await analyseManual(page);
  await openPanel(page, 'Evaluate');
  const firstRight = rowOf(page, 'Terms translated right', 'Termwarp').nth(1);
  await page.getByRole('region', { name: 'Mark the candidates' }).getByLabel('Show').selectOption('5');
  const right = new RegExp(
    `^(${Object.entries(PARTS)
      .map((entry) => entry.join(': '))
      .join('|')})$`,
  );
  await page.getByRole('group', { name: right }).first().getByRole('button', { name: 'Right' }).click();
  await expect(firstRight).toHaveText(/^1\/\d+$/);

  await loadReference(page);
  await expect(firstRight).toHaveText('12/12');
  await expect(page.getByRole('figure', { name: 'Measures' })).toContainText('Average mutual information');
  await expect(rowOf(page, 'Top-1 by term length', 'Termwarp')).toHaveText(['Termwarp', '100%']);
  await expectAccessible(page);
  expect((await exportFrom(page, 'Export the figures', 'CSV')).text).toContain('Termwarp,12,12,100');
});

test('the sample study has no results, and the sample’s design form opens with terms chosen', async ({ page }) => {
  await page.goto('./#/evaluate');
  await button(page, 'Into Chinese').click();
  await page.getByRole('tab', { name: 'Report' }).click({ timeout: 150_000 });
  await expect(page.getByRole('heading', { name: 'No results yet' })).toBeVisible();
  await openTab(page, 'References and lists');
  await expect(rowOf(page, 'References and lists', 'absolute path')).toHaveText([/./, /^[1-9]/, '绝对路径', /路径/]);
  await expect(page.getByRole('table', { name: 'References and lists' })).not.toContainText(/\| \d+ \|/);

  await page.goto('./#/evaluate?tab=study&study=new');
  await expect(page.getByText(/^30 of \d+ terms chosen/)).toBeVisible();
  await expect(page.getByText('The references of 30 of 30 terms come from Termwarp’s own')).toBeVisible();
  await button(page, 'Create the study').click();
  await expect(button(page, 'Export the task')).toBeVisible();
  expect(JSON.parse((await download(page, 'Export the study')).content).ownReferences).toBe(30);
});
