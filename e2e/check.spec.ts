import { readFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import Papa from 'papaparse';
import { buildTmx } from '../src/formats/testing/text-files';
import { exportFile } from './support/export';
import { acceptTerm, analyseManual, PAIRS, plainText } from './support/pump-manual';
import { commandAmong } from './support/scratch-command';
import {
  analyse,
  dropFiles,
  expectAccessible,
  openPanel,
  readDownload,
  sideZone,
  waitForAnalysis,
  waitUntilSaved,
} from './support/workbench';

const SOUND = [
  ['Servicing the pump', 'ポンプの整備'],
  ['Inspect the relief valve every 1,500 hours.', '1500時間ごとに安全弁を点検します。'],
  ['Tighten the four bolts of the drive shaft to 45 Nm.', '駆動軸の4本のボルトを45 Nmで締めます。'],
  [
    'Wear gloves and safety glasses whenever you drain the hot oil into a pan.',
    '熱い油を受け皿に抜くときは、必ず手袋と保護眼鏡を着用してください。',
  ],
  ['Replace the oil filter on 3 March 2026.', '2026年3月3日に濾過器を交換します。'],
  ['Keep children away from the machine.', '子供を機械に近づけないでください。'],
  ['Fill the fuel tank with 20 litres.', '燃料タンクに20リットル入れます。'],
  ['Never touch the cooling fan.', '絶対に冷却ファンに触れないでください。'],
  ['Open the relief valve for 10 seconds.', '安全弁を10秒間開きます。'],
  ['Ask your dealer about the power cable.', '電源ケーブルについては販売店にお問い合わせください。'],
  ['Never touch the cooling fan.', '絶対に冷却ファンに触れないでください。'],
];
/** One error of each kind, by row. */
const ERRORS: Record<number, string> = {
  2: '駆動軸の4本のボルトを54 Nmで締めます。',
  3: '',
  5: SOUND[5][0],
  6: '燃料容器に20リットル入れます。',
  8: '逃し弁を10秒間開きます。',
  10: '冷却ファンには決して触らないでください。',
};
const source = plainText(
  'service.en.txt',
  SOUND.map(([english]) => english),
);
const sound = plainText(
  'sound.ja.txt',
  SOUND.map(([, japanese]) => japanese),
);
const spoilt = plainText('service.ja.txt', SOUND.map(([, japanese], row) => ERRORS[row] ?? japanese).filter(Boolean));

const units = SOUND.map(
  ([english, japanese], row) =>
    `<trans-unit id="${row}"><source>${english}</source><target>${ERRORS[row] ?? japanese}</target></trans-unit>`,
);
const bilingual = {
  name: 'job.xlf',
  content: `<xliff version="1.2"><file source-language="en" target-language="ja"><body>${units.join('')}</body></file></xliff>`,
};

const tbxTerm = (text: string, status = 'preferred') =>
  `<tig><term>${text}</term><termNote type="administrativeStatus">${status}Term-admn-sts</termNote></tig>`;
const tbxEntry = (english: string, japanese: string) =>
  `<termEntry><langSet xml:lang="en">${tbxTerm(english)}</langSet><langSet xml:lang="ja">${japanese}</langSet></termEntry>`;
const termbase = {
  name: 'client.tbx',
  content: `<martif type="TBX" xml:lang="en"><text><body>
    ${tbxEntry('relief valve', tbxTerm('安全弁') + tbxTerm('逃し弁', 'deprecated'))}
    ${tbxEntry('fuel tank', tbxTerm('燃料タンク'))}
  </body></text></martif>`,
};

const CLUTTERED = [...SOUND, ['apt-get update', 'apt-get update'], ['4.2', '4.2']];
const memory = { name: 'memory.tmx', content: buildTmx(CLUTTERED, 'en', 'ja') };

const panel = (page: Page) => page.getByRole('region', { name: 'Check', exact: true });
const findings = (page: Page) => page.getByRole('listbox', { name: 'Findings' }).getByRole('option');

test('the command finds one error of each kind, and its exit status tells', async () => {
  const run = await commandAmong([source, spoilt, sound, termbase]);
  const { status, stdout } = run('check service.en.txt service.ja.txt --glossary client.tbx --json');
  const found = JSON.parse(stdout).findings.map(({ kind, term, source: span, target }) => [
    kind,
    term,
    source.content.slice(...span),
    target && spoilt.content.slice(...target),
  ]);
  expect(found).toEqual([
    ['omitted', null, expect.stringContaining(SOUND[3][0]), null],
    ['untranslated', null, SOUND[5][0], ERRORS[5]],
    ['number', null, SOUND[2][0], ERRORS[2]],
    ['term-forbidden', 'relief valve', SOUND[8][0], ERRORS[8]],
    ['term-missing', 'fuel tank', SOUND[6][0], ERRORS[6]],
    ['inconsistent', null, SOUND[10][0], ERRORS[10]],
  ]);
  expect(status).toBe(2);

  expect(run('check service.en.txt service.ja.txt --out report.csv').status).toBe(2);
  expect(await readFile(test.info().outputPath('report.csv'), 'utf8')).toContain(
    'The source has “45”, and the translation “54”.',
  );
  expect(run('check service.en.txt sound.ja.txt --glossary client.tbx')).toMatchObject({
    status: 0,
    stdout: 'No findings in 11 pairs, with 2 glossary terms.\n',
  });
  expect(run('check service.en.txt absent.txt').status).toBe(1);
});

test('the command reports a bilingual file’s empty target as left out', async () => {
  const run = await commandAmong([bilingual]);
  const { findings } = JSON.parse(run('check job.xlf --json').stdout);
  expect(findings.map(({ kind }) => kind)).toEqual(['omitted', 'untranslated', 'number', 'inconsistent']);
});

test('--clean leaves the clutter out of a memory, and counts it', async () => {
  const run = await commandAmong([memory]);
  const { stdout, stderr } = run('align memory.tmx --clean --json');
  expect(JSON.parse(stdout).pairs).toHaveLength(SOUND.length - 1);
  expect(stderr).toContain('Left out 1 copy of its source, 1 repeat, and 1 pair without letters.');
  expect(JSON.parse(run('align memory.tmx --json').stdout).pairs).toHaveLength(CLUTTERED.length);
});

test('checks a translation against the project, dismisses for good, and adds the corrected pair', async ({ page }) => {
  await analyseManual(page);
  await acceptTerm(page, 'fuel tank');
  await acceptTerm(page, 'relief valve');
  await openPanel(page, 'Check');
  await expectAccessible(page);
  await dropFiles(panel(page), [spoilt, source]);
  await expect(findings(page).locator('.badge')).toHaveText([
    'Left out',
    'Not translated',
    'Numbers differ',
    'Approved term missing',
    'Approved term missing',
    'Translated in two ways',
  ]);
  await expect(findings(page).nth(2).locator('mark')).toHaveText(['45', '54']);
  await expect(findings(page).last()).toContainText('In the project’s documents it is “絶対に冷却ファン');
  await expectAccessible(page);

  for (const key of ['ArrowDown', 'd', 'ArrowDown', 'a']) await page.keyboard.press(key);
  await expect(findings(page)).toHaveCount(4);
  await waitUntilSaved(page);
  await page.reload();
  await expect(findings(page)).toHaveCount(4);
  await page.getByRole('button', { name: 'Save the report' }).click();
  const report = await readDownload(page, () => page.getByRole('menuitem', { name: 'CSV' }).click());
  const { data } = Papa.parse<Record<string, string>>(report.text.trim(), { header: true });
  expect(data.map((row) => row.Source)).toEqual([3, 2, 8, 10].map((row) => expect.stringContaining(SOUND[row][0])));

  await page.getByLabel('Show').selectOption('dismissed');
  await page.getByRole('button', { name: 'Restore' }).click();
  await page.getByLabel('Show').selectOption('all');
  await expect(findings(page)).toHaveCount(5);

  await dropFiles(panel(page), [{ name: 'empty.docx', content: '' }]);
  await expect(page.getByRole('alert')).toContainText('empty.docx');
  await expect(findings(page)).toHaveCount(5);

  await dropFiles(panel(page), [sound]);
  await expect(page.getByRole('heading', { name: 'No findings' })).toBeVisible();
  await expect(panel(page)).toContainText('11 pairs checked');
  await page.getByRole('button', { name: 'Add to the project' }).click();
  await waitForAnalysis(page);
  expect((await exportFile(page, 'Aligned sentences', { Format: 'tmx' })).text).toContain(SOUND[3][1]);
});

test('checks a bilingual file with no project, and reports an empty target as left out', async ({ page }) => {
  await page.goto('./#/check');
  await dropFiles(panel(page), [bilingual]);
  await expect(findings(page).locator('.badge')).toHaveText([
    'Left out',
    'Not translated',
    'Numbers differ',
    'Translated in two ways',
  ]);
});

test('New text shows the closest earlier sentence, with its differences and its translation', async ({ page }) => {
  const [english, japanese] = PAIRS.find(([sentence]) => sentence.startsWith('Wait')) ?? [];
  await analyseManual(page);
  await page.getByRole('link', { name: 'New text' }).click();
  await page
    .getByLabel('Text to translate')
    .fill(`Nothing like this was ever said. ${english.replace('log', 'diary')}`);
  await page.getByRole('button', { name: 'Show its terms' }).click();
  const match = page.getByRole('list', { name: 'Earlier sentences' }).getByRole('listitem').first();
  await expect(match).toContainText(japanese);
  await expect(match.locator('del, ins')).toHaveText(['log.', 'diary.']);
  await expectAccessible(page);
});

test('pairs are searched, edited and left out, and the memory is exported without clutter', async ({ page }) => {
  await page.goto('./');
  await dropFiles(sideZone(page, 'source'), [memory]);
  await analyse(page);
  await openPanel(page, 'Alignment');
  const pairs = page.getByRole('region', { name: 'Sentence pairs' }).getByRole('listitem');
  async function openFirstWith(words: string) {
    await page.getByLabel('Search the pairs').fill(words);
    await page.keyboard.press('Enter');
    await expect(pairs.and(page.locator('[aria-current=true]'))).toContainText(words, { ignoreCase: true });
  }
  await openFirstWith('CHILDREN');
  await page.keyboard.press('x');
  await expect(pairs.filter({ hasText: 'Left out' })).toContainText('Keep children away');
  await openFirstWith('整備');
  await page.keyboard.press('e');
  await page.getByRole('dialog').getByLabel('Translation').fill('ポンプの保守');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await waitUntilSaved(page);
  await page.reload();
  await waitForAnalysis(page);

  await page.getByRole('banner').getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Aligned sentences' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('9 of 13 pairs. You left out 1 by hand.');
  await dialog.getByRole('switch', { name: '1 copy of its source' }).uncheck();
  const { text } = await readDownload(page, () => dialog.getByRole('button', { name: 'Download' }).click());
  const targets = [...text.matchAll(/<seg>(.*?)<\/seg>/g)].filter((_, k) => k % 2).map(([, target]) => target);
  expect(targets).toEqual(['ポンプの保守', ...[1, 2, 3, 4, 6, 7, 8, 9, 11].map((row) => CLUTTERED[row][1])]);
});
