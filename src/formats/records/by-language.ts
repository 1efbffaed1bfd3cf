import { baseLanguage, canonicalTag } from './language-tags';
import type { Records, Skipped } from './records';

export interface Variant {
  readonly language: string | undefined;
  readonly text: string;
}

export interface TaggedUnit {
  readonly variants: readonly Variant[];
  readonly note?: string;
}

/** `EN` in some units and `en-US` in others are one language, unless a unit holds both. */
function mergeBareTags(tagsByUnit: readonly (readonly string[])[], tags: readonly string[]): Map<string, string> {
  const fullerTag = (tag: string) => {
    const fuller = tag.includes('-') ? [] : tags.filter((other) => other !== tag && baseLanguage(other) === tag);
    const areDistinct = () => tagsByUnit.some((unit) => unit.includes(tag) && unit.includes(fuller[0]));
    return fuller.length === 1 && !areDistinct() ? fuller[0] : tag;
  };
  return new Map(tags.map((tag) => [tag, fullerTag(tag)]));
}

/** Sorts texts into columns by their language, whatever their position in the unit. */
export function byLanguage(
  units: readonly TaggedUnit[],
  sourceLanguage: string | undefined,
  skipped: Skipped,
): Records {
  const spellings = new Map<string | undefined, string>();
  const tagOf = ({ language }: Variant) => {
    if (!spellings.has(language)) spellings.set(language, canonicalTag(language) ?? '');
    return spellings.get(language) ?? '';
  };
  const tagsByUnit = units.map(({ variants }) => variants.map(tagOf));
  const merged = mergeBareTags(tagsByUnit, [...new Set(spellings.values())]);
  const source = canonicalTag(sourceLanguage) ?? '';
  const rank = (tag: string) => (!source ? 0 : tag === source ? 2 : Number(baseLanguage(tag) === baseLanguage(source)));
  const columns = [...new Set(merged.values())].sort((a, b) => rank(b) - rank(a));
  const columnOf = new Map([...merged].map(([tag, fuller]) => [tag, columns.indexOf(fuller)]));
  return {
    languages: columns.map((tag) => tag || undefined),
    units: units.map(({ variants, note }, k) => {
      const texts: string[][] = [];
      variants.forEach(({ text }, index) => (texts[columnOf.get(tagsByUnit[k][index]) ?? 0] ??= []).push(text));
      return { texts, note };
    }),
    skipped,
  };
}
