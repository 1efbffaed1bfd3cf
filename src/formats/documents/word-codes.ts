import type { OpenFile } from '../file';

/** What the Symbol font draws for the codes from 0x20 and from 0xA0 on. Its mu is far more often a unit than a letter. */
const SYMBOL_FONT = {
  low: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼',
  high: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑',
};
const PICTURE_FONT = /dings|dingbats/i;

type Accounts = Pick<OpenFile, 'leaveOut'>;

export const isSymbolFont = (font = ''): boolean => /^symbol( ?mt)?$/i.test(font) || PICTURE_FONT.test(font);

/** Word keeps a symbol as a font and a code, or that code plus 0xF000. */
export function symbolText(file: Accounts, font: string | undefined, code: number): string {
  const isPrivate = code >> 8 === 0xf0;
  if (!isPrivate && (code > 0xff || code <= 0x20 || !isSymbolFont(font))) return String.fromCharCode(code);
  const place = code & 0xff;
  const drawn = place < 0xa0 ? SYMBOL_FONT.low[place - 0x20] : SYMBOL_FONT.high[place - 0xa0];
  if (drawn && !PICTURE_FONT.test(font ?? '')) return drawn;
  file.leaveOut('pictogram');
  return ' ';
}

/** Text as it shows in its font. */
export const textInFont = (file: Accounts, font: string | undefined, text: string): string =>
  isSymbolFont(font) ? text.replace(/[^]/g, (character) => symbolText(file, font, character.charCodeAt(0))) : text;

/** The text of the few fields that have it in their instruction, and store no result. */
export function fieldText(file: Accounts, instruction: string): string {
  const [, code, font = 'Symbol'] = /^\s*SYMBOL\s+(\w+)(?:.*\\f\s*"?([^"\\]+))?/i.exec(instruction) ?? [];
  if (code) return symbolText(file, font.trim(), Number(code) || 0x20);
  if (!/^\s*EQ\s/i.test(instruction)) return /^\s*(?:MACRO|GOTO)BUTTON\s+\S+\s(.*)/is.exec(instruction)?.[1] ?? '';
  const base = /\\s\\(?:up|do)\s*\d+\([^()]*\)[,;]([^()]*)\)/.exec(instruction)?.[1];
  file.leaveOut(base ? 'ruby reading' : 'formula');
  return base ?? '';
}

/** Word's own table of contents repeats each heading with a page number, which is not text. */
export const isContentsPage = (instruction: string): boolean => /PAGEREF\s+_Toc/.test(instruction);
