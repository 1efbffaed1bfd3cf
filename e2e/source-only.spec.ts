import { expect, test } from '@playwright/test';
import { exportedGlossary } from './support/export';
import { analyse, dropFiles, expectAccessible, openPanel, sideZone } from './support/workbench';

const MANUAL = `Wartung der Umwälzpumpe

Die Umwälzpumpe fördert das Wasser durch die Heizungsanlage. Ein Sicherheitsventil schützt die Umwälzpumpe vor zu hohem Druck. Schließen Sie das Sicherheitsventil nie, solange die Umwälzpumpe läuft.

Ein Ausdehnungsgefäß ist ein Behälter, der die Ausdehnung des warmen Wassers aufnimmt. Prüfen Sie den Vordruck des Ausdehnungsgefäßes einmal im Jahr. Alle Sicherheitsventile der Heizungsanlage müssen frei zugänglich sein.

Der hydraulische Abgleich spart Energie. Nach dem hydraulischen Abgleich wird jeder Heizkörper gleich warm. Lassen Sie den hydraulischen Abgleich nach der Norm des VDI ausführen. Der VDI nennt auch die Grenzwerte für das Füllwasser.
`;

const TERMS = [
  'Umwälzpumpe',
  'Sicherheitsventil',
  'Ausdehnungsgefäß',
  'hydraulischer Abgleich',
  'Heizungsanlage',
  'Heizkörper',
  'Füllwasser',
  'Vordruck',
  'VDI',
];

test('one German text gives a term list to translate and export, and needs only the German pack', async ({ page }) => {
  const packs = new Set<string>();
  page.context().on('request', (request) => {
    const name = /[^/]+\.pack\b/.exec(request.url())?.[0];
    if (name) packs.add(name);
  });
  const sheet = page.getByRole('region', { name: 'Chosen term' });
  const terms = page.getByRole('listbox').locator('.term-row-term');
  const choose = (term: string) => terms.getByText(term, { exact: true }).click();

  await page.goto('./');
  await dropFiles(sideZone(page, 'source'), [{ name: 'wartung.txt', content: MANUAL }]);
  await analyse(page);

  await test.step('the likely terms come first, each in its dictionary form', async () => {
    await expect(page.getByText('The likely terms end here')).toBeAttached();
    const rows = await page.getByRole('listbox').locator('.term-row-term, .likely-end').allTextContents();
    const likely = rows.slice(
      0,
      rows.findIndex((row) => row.startsWith('The likely terms end here')),
    );
    expect(likely).toEqual(expect.arrayContaining(TERMS));
    expect(TERMS).toEqual(expect.arrayContaining(likely.slice(0, 8)));
    for (const everyday of ['Wasser', 'Jahr']) expect(likely).not.toContain(everyday);
    await expectAccessible(page);
  });

  await test.step('nothing on the screen needs a translated text', async () => {
    await expect(sheet.getByRole('group', { name: 'Lines to show' }).getByRole('button')).toHaveText([/^All/]);
    await expect(page.getByRole('button', { name: 'Sure terms…' })).toBeHidden();
    await expect(page.getByRole('tab')).toHaveText(['Review']);
    await expect(sheet.locator('.key-hints')).toContainText('type a translation');
  });

  await test.step('a term has its forms, its lines and its reasons', async () => {
    await choose('Sicherheitsventil');
    await expect(sheet.locator('mark.source')).toHaveText([
      /^Sicherheitsventil/,
      /^Sicherheitsventil/,
      /^Sicherheitsventil/,
    ]);
    await sheet.getByRole('button', { name: '1 other form' }).click();
    await expect(sheet.locator('.term-heading')).toContainText('Sicherheitsventile');
    await sheet.getByRole('button', { name: 'Why?' }).click();
    await expect(page.getByRole('dialog')).toContainText('It occurs 3 times');
    await page.keyboard.press('Escape');
    await choose('Ausdehnungsgefäß');
    await expect(sheet).toContainText('Defined in the text: Ein Ausdehnungsgefäß ist ein Behälter');
  });

  await test.step('translations are typed', async () => {
    for (const [term, translation] of [
      ['Sicherheitsventil', 'safety valve'],
      ['Umwälzpumpe', 'circulation pump'],
    ]) {
      await choose(term);
      await expect(sheet.getByRole('heading', { level: 2 })).toHaveText(term);
      await page.getByRole('textbox', { name: 'Your translation' }).fill(translation);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('option').filter({ hasText: translation })).toBeVisible();
    }
  });

  await test.step('the list is reordered on request, and filtered by kind', async () => {
    await page.getByRole('button', { name: 'Reorder by my choices' }).click();
    await expect(terms.getByText('Sicherheitsventil', { exact: true })).toBeHidden();
    await page.getByRole('button', { name: 'Filters' }).click();
    await page.getByLabel('Kind').selectOption('abbreviation');
    await expect(terms).toHaveText(['VDI']);
  });

  await test.step('the concordance shows a word’s lines, and leads back to the term', async () => {
    await openPanel(page, 'Concordance');
    await page.getByRole('searchbox', { name: 'Word or phrase' }).fill('Vordruck');
    await expect(page.locator('mark.source')).toHaveText(['Vordruck']);
    await expect(page.getByText('No counterpart')).toHaveCount(0);
    await page.getByRole('link', { name: 'Review as a term' }).click();
    await expect(sheet.getByRole('heading', { level: 2 })).toHaveText('Vordruck');
  });

  expect(await exportedGlossary(page, 'accepted')).toEqual({
    Sicherheitsventil: 'safety valve',
    Umwälzpumpe: 'circulation pump',
  });
  expect([...packs]).toEqual(['de.pack']);
});
