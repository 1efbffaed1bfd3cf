import { scriptOf } from '../../engine/languages/scripts/script-of';

/** BCP 47 as the standard spells it: `EN_us` becomes `en-US`. Undefined for what names no language. */
export function canonicalTag(tag: string | undefined): string | undefined {
  const hyphenated = tag?.trim().replaceAll('_', '-');
  if (!hyphenated || /^(und|\*all\*)$/i.test(hyphenated)) return undefined;
  try {
    return Intl.getCanonicalLocales(hyphenated)[0];
  } catch {
    return hyphenated;
  }
}

export const baseLanguage = (tag: string): string =>
  tag
    .split('-')[0]
    .toLowerCase()
    .replace(/^n[bn]$/, 'no');

/** True of `pt-BR` and `pt-PT`, but not of `zh-CN` and `zh-TW`. */
export const haveSameScript = (a: string, b: string): boolean => scriptOf(a) === scriptOf(b);

/** 0 for different languages; more for the same language, more again for the same script, most for the same tag. */
export function tagLikeness(a: string, b: string): number {
  if (baseLanguage(a) !== baseLanguage(b)) return 0;
  if (a === b) return 3;
  return haveSameScript(a, b) ? 2 : 1;
}
