import { expect, type Page, test } from '@playwright/test';
import { SEEDS, SUBJECT_TEXTS, TERMS } from '../src/jobs/comparable/testing/subject-texts';
import { commandAmong } from './support/scratch-command';
import { exportedGlossary } from './support/export';
import {
  analyse,
  dropFiles,
  expectAccessible,
  loadTexts,
  openPanel,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const GLOSSARY = { name: 'seeds.tsv', content: SEEDS.map(({ source, target }) => `${source}\t${target}`).join('\n') };

async function loadSubjectTexts(page: Page) {
  await loadTexts(page, [SUBJECT_TEXTS.source], [SUBJECT_TEXTS.target]);
  await page.getByText('These texts are not translations of each other').click();
  await page.getByText('The built-in dictionary').click();
}

async function loadGlossary(page: Page) {
  await dropFiles(page.getByRole('region', { name: 'Glossary' }), [GLOSSARY]);
  await expect(page.getByText('Your glossary gives 25 pairs')).toBeVisible();
}

async function openTerm(page: Page, term: string) {
  await page.evaluate((hash) => (location.hash = hash), `#/terms?term=${term}`);
  await expect(page.getByRole('heading', { name: term })).toBeVisible();
}

test('goes from two texts and a glossary to an accepted translation, which can seed another project', async ({
  page,
}) => {
  await page.goto('./');
  await loadSubjectTexts(page);
  await loadGlossary(page);
  await expectAccessible(page);
  await analyse(page);
  await expect(page.getByText('Weaker evidence.').locator('..')).toContainText('25 seed words');

  await openTerm(page, 'pump');
  const marksIn = (name: string) => page.getByRole('region', { name }).locator('mark');
  await expect(page.getByRole('list', { name: 'Candidates' }).getByRole('listitem').first()).toContainText('水泵');
  await expect(marksIn('In the source text').first()).toHaveText('pump');
  await expect(marksIn('In the other text').first()).toHaveText('水泵');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Why?' }).click();
  await expect(page.getByRole('list', { name: 'Shared seeds' })).toContainText('pressure = 壓力');
  await expect(page.getByRole('dialog').locator('.recharts-bar')).toHaveCount(2);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Accept 水泵', exact: true }).click();
  expect(await exportedGlossary(page, 'accepted')).toMatchObject({ pump: '水泵', pressure: '壓力' });

  await waitUntilSaved(page);
  await openPanel(page, 'Texts');
  await page.getByRole('button', { name: 'New project' }).click();
  await loadSubjectTexts(page);
  await page.getByRole('button', { name: "Add another project's accepted terms" }).click();
  await page.getByRole('menuitem').click();
  await analyse(page);
  await expect(page.getByText('Weaker evidence.').locator('..')).toContainText('26 seed words');
});

test('texts that fail to align are offered this mode, and the built-in dictionary is credited', async ({ page }) => {
  // The texts repeat two sentence patterns, which line up here and there by chance. Long sentences on one side do not.
  const sentences = SUBJECT_TEXTS.target.content.split('。\n\n');
  const content = sentences.map((sentence, k) => sentence + (k % 7 === 6 ? '。\n\n' : '，')).join('');
  await page.goto('./');
  await loadTexts(page, [SUBJECT_TEXTS.source], [{ name: 'chinese.txt', content }]);
  await page.getByRole('button', { name: 'Find terms' }).click();
  await page.getByRole('button', { name: 'They only share a subject' }).click();
  await waitForAnalysis(page);
  await expect(page.getByText('Weaker evidence.').locator('..')).toContainText('CC-CEDICT');
});

test('the command ranks by a dictionary, and credits the built-in one only when it is used', async () => {
  const asked = { name: 'terms.txt', content: TERMS.map(({ source }) => source).join('\n') };
  const termwarp = await commandAmong([SUBJECT_TEXTS.source, SUBJECT_TEXTS.target, GLOSSARY, asked]);
  const terms = (flags: string) => termwarp(`terms english.txt chinese.txt --terms terms.txt --json ${flags}`);

  const own = terms('--comparable --dictionary seeds.tsv --no-built-in-seeds');
  expect(JSON.parse(own.stdout).terms.map(({ candidates }) => candidates[0].text)).toEqual(
    TERMS.map(({ target }) => target),
  );
  expect(own.stderr).not.toContain('CC-CEDICT');

  const published = terms('--comparable --method word-relation --candidates-from words');
  expect(JSON.parse(published.stdout).terms[0].candidates).toContainEqual(expect.objectContaining({ text: '水泵' }));
  expect(published.stderr).toContain('CC-CEDICT');

  expect(terms('--dictionary seeds.tsv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs --comparable'),
  });
});
