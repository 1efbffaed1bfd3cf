import { expect, type Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { analyse, loadTexts } from './workbench';

/** A made-up manual whose right answers are known: each part has one translation. */
export const PARTS = {
  'relief valve': '安全弁',
  'hydraulic pump': '油圧ポンプ',
  'drive shaft': '駆動軸',
  'oil filter': '濾過器',
  'control panel': '操作盤',
  'cooling fan': '冷却ファン',
  'fuel tank': '燃料タンク',
  'pressure gauge': '圧力計',
  'power cable': '電源ケーブル',
  'ball bearing': '玉軸受',
  'exhaust pipe': '排気管',
  'circuit breaker': '遮断器',
};

const STEPS = [
  ['Inspect the A every N hours.', 'N時間ごとにAを点検します。'],
  ['Remove the A before you clean the B.', 'Bを清掃する前にAを取り外します。'],
  ['If the A is damaged, replace it with part N.', 'Aが破損している場合は、部品Nと交換してください。'],
  ['Never touch the A.', '絶対にAに触れないでください。'],
  ['The A is behind the B, as shown in figure N.', '図Nに示すように、AはBの後ろにあります。'],
  [
    'Wait N minutes until the A has cooled, and then write the result in the log.',
    'Aが冷えるまでN分待ってから、結果を日誌に記入します。',
  ],
  ['Ask your dealer about the A.', 'Aについては販売店にお問い合わせください。'],
];

export function sentencePairs(count: number, translations: Record<string, string> = PARTS, seed = 7): string[][] {
  let state = seed;
  const next = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  const parts = Object.entries(translations);
  return Array.from({ length: count }, () => {
    const [A, B, N] = [parts[next(parts.length)], parts[next(parts.length)], String(2 + next(400))];
    const fill = (step: string, side: number) =>
      step.replace(/A(?!sk)|B|N(?!ever)/g, (slot) => ({ A: A[side], B: B[side] })[slot] ?? N);
    return STEPS[next(STEPS.length)].map(fill);
  });
}

export const PAIRS = sentencePairs(400);

/** Each side lacks a passage that the other has. */
export const ENGLISH = PAIRS.map(([english]) => english).toSpliced(80, 20);
export const JAPANESE = PAIRS.map(([, japanese]) => japanese).toSpliced(260, 25);

export const plainText = (name: string, paragraphs: string[]) => ({ name, content: paragraphs.join('\n\n') });

export function wordDocument(name: string, paragraphs: string[]) {
  const body = paragraphs.map((text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`).join('');
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  const document = `<w:document xmlns:w="${namespace}"><w:body>${body}</w:body></w:document>`;
  return {
    name,
    content: zipSync({ '[Content_Types].xml': strToU8('<Types/>'), 'word/document.xml': strToU8(document) }),
  };
}

export async function loadManual(page: Page) {
  await page.goto('./');
  await loadTexts(page, [plainText('Pump manual.txt', ENGLISH)], [plainText('ポンプ.txt', JAPANESE)]);
}

export async function analyseManual(page: Page) {
  await loadManual(page);
  await analyse(page);
}

/** Opens a term of the manual and accepts its first candidate. */
export async function acceptTerm(page: Page, term: keyof typeof PARTS) {
  await page.evaluate((hash) => (location.hash = hash), `#/terms?${new URLSearchParams({ term })}`);
  await expect(page.getByRole('heading', { name: term })).toBeVisible();
  await page
    .getByRole('button', { name: /^Accept/ })
    .first()
    .click();
}
