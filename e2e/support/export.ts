import { expect, type Page } from '@playwright/test';
import { readDownload } from './workbench';

async function chooseExport(page: Page, item: string) {
  await page.getByRole('banner').getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** Downloads from the Export menu. `options` gives the dialog's fields by label: a typed text, or an option's value. */
export async function exportFile(page: Page, item: 'Glossary' | 'Aligned sentences', options: Record<string, string>) {
  await chooseExport(page, item);
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(options)) {
    const field = dialog.getByLabel(label, { exact: true });
    await (label.endsWith('code') ? field.fill(value) : field.selectOption(value));
  }
  const file = await readDownload(page, () => dialog.getByRole('button', { name: 'Download' }).click());
  // The dialog stays open when it has warnings to show.
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  return file;
}

/** Each term's first translation, from the two-column export. */
export async function exportedGlossary(page: Page, scope: 'accepted' | 'all') {
  const { text } = await exportFile(page, 'Glossary', { Format: 'deepl', Terms: scope });
  return Object.fromEntries(
    text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split('\t')),
  );
}

export const exportProject = (page: Page) => readDownload(page, () => chooseExport(page, 'Whole project'));
