import type { BrowserContext, Page } from '@playwright/test';

/** Paragraphs as a picture of about 200 dpi, and as a PDF that holds nothing but that picture. */
export async function scanOf(context: BrowserContext, paragraphs: string[], language = 'en') {
  const printer = await context.newPage();
  const text = paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join('');
  await printer.setContent(
    `<main lang="${language}" style="width: 1150px; padding: 40px; font: 28px sans-serif">${text}</main>`,
  );
  const png = await printer.locator('main').screenshot();
  await printer.setContent(
    `<img style="max-width: 700px; max-height: 950px" src="data:image/png;base64,${png.toString('base64')}">`,
  );
  const pdf = await printer.pdf();
  await printer.close();
  return { png, pdf };
}

export async function answerScanLanguage(page: Page, language: string) {
  const dialog = page.getByRole('dialog', { name: 'Which language is the scan in?' });
  await dialog.getByLabel('Language of the scan').selectOption(language);
  await dialog.getByRole('button', { name: 'Recognise the text' }).click();
}

/** Fills with the address of every request of the page and its workers. */
export function watchRequests(context: BrowserContext): string[] {
  const addresses: string[] = [];
  context.on('request', (request) => /^(data|blob):/.test(request.url()) || addresses.push(request.url()));
  return addresses;
}
