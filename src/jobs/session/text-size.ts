export interface TextSize {
  readonly count: number;
  readonly unit: 'word' | 'character';
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;

function countMatches(content: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(content)) count++;
  return count;
}

/** As translators count: words between spaces, or characters in the languages that have no spaces. */
export function measureText(content: string): TextSize {
  const words = countMatches(content, /[\p{L}\p{N}]\S*/gu);
  if (countMatches(content, UNSPACED) <= words) return { count: words, unit: 'word' };
  return { count: countMatches(content, /\S/gu), unit: 'character' };
}
