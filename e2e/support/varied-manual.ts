import type { Page } from '@playwright/test';
import { PAIRS, plainText } from './pump-manual';
import { analyse, loadTexts } from './workbench';

const WITH_SIGNS = [
  ['The firmware is written in C++ since version 12.', 'ファームウェアはバージョン12からC++で書かれています。'],
  ['Install the C++ library from disc 31.', 'ディスク31からC++ライブラリを導入します。'],
  ['The old C code is in folder 47.', '古いCのコードはフォルダ47にあります。'],
  ['The tag <b> makes line 58 bold.', 'タグ<b>は58行目を太字にします。'],
  ['The pattern .* matches item (a) in list 63.', 'パターン.*は一覧63の項目(a)に一致します。'],
];

let valves = 0;

/** The pump manual, but every third relief valve is a リリーフ弁, and some sentences have signs in them. */
const VARIED_PAIRS = PAIRS.map(([english, japanese]) =>
  japanese.includes('安全弁') && ++valves % 3 === 0
    ? [english, japanese.replaceAll('安全弁', 'リリーフ弁')]
    : [english, japanese],
).toSpliced(200, 0, ...WITH_SIGNS);

/** How often the manual has a string. */
export const timesWritten = (text: string) => VARIED_PAIRS.flat().join('\n').split(text).length - 1;

export async function analyseVariedManual(page: Page) {
  const [source, target] = ['Pump manual.txt', 'ポンプ.txt'].map((name, side) =>
    plainText(
      name,
      VARIED_PAIRS.map((pair) => pair[side]),
    ),
  );
  await page.goto('./');
  await loadTexts(page, [source], [target]);
  await analyse(page);
}

/** Selects the first stretch of a passage that reads `phrase`, and lets go of the mouse. */
export const selectInPassage = (page: Page, side: 'source' | 'target', phrase: string) =>
  page
    .locator(`.passage[data-side=${side}]`, { hasText: phrase })
    .first()
    .evaluate((passage, phrase) => {
      const range = document.createRange();
      const from = passage.textContent.indexOf(phrase);
      const walker = document.createTreeWalker(passage, NodeFilter.SHOW_TEXT);
      for (let offset = 0, node; (node = walker.nextNode()); offset += node.length) {
        if (offset <= from) range.setStart(node, Math.min(node.length, from - offset));
        if (offset < from + phrase.length) range.setEnd(node, Math.min(node.length, from + phrase.length - offset));
      }
      getSelection()?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
      passage.dispatchEvent(new MouseEvent('mouseup', { bubbles: true }));
    }, phrase);
