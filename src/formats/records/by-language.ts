import { baseLanguage, canonicalTag } from './language-tags';
import type { Concept, LanguageSection, Records, Skipped } from './records';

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

/** A column for each language, the file's source first, and for each unit the column of each of its parts. */
function sortIntoColumns(
  partsByUnit: readonly (readonly { readonly language: string | undefined }[])[],
  sourceLanguage: string | undefined,
) {
  const spellings = new Map<string | undefined, string>();
  const tagOf = (language: string | undefined) => {
    if (!spellings.has(language)) spellings.set(language, canonicalTag(language) ?? '');
    return spellings.get(language) ?? '';
  };
  const tagsByUnit = partsByUnit.map((parts) => parts.map(({ language }) => tagOf(language)));
  const merged = mergeBareTags(tagsByUnit, [...new Set(spellings.values())]);
  const source = canonicalTag(sourceLanguage) ?? '';
  const rank = (tag: string) => (!source ? 0 : tag === source ? 2 : Number(baseLanguage(tag) === baseLanguage(source)));
  const columns = [...new Set(merged.values())].sort((a, b) => rank(b) - rank(a));
  const columnOf = new Map([...merged].map(([tag, fuller]) => [tag, columns.indexOf(fuller)]));
  return {
    languages: columns.map((tag) => tag || undefined),
    columnsByUnit: tagsByUnit.map((tags) => tags.map((tag) => columnOf.get(tag) ?? 0)),
  };
}

/** Sorts texts into columns by their language, whatever their position in the unit. */
export function byLanguage(
  units: readonly TaggedUnit[],
  sourceLanguage: string | undefined,
  skipped: Skipped,
): Records {
  const { languages, columnsByUnit } = sortIntoColumns(
    units.map(({ variants }) => variants),
    sourceLanguage,
  );
  return {
    languages,
    units: units.map(({ variants, note }, k) => {
      const texts: string[][] = [];
      variants.forEach(({ text }, index) => (texts[columnsByUnit[k][index]] ??= []).push(text));
      return { texts, note };
    }),
    skipped,
  };
}

/** A concept of a termbase, whose sections name their languages. */
export interface TaggedConcept extends Omit<Concept, 'sections'> {
  readonly sections: readonly (LanguageSection & { readonly language: string | undefined })[];
  readonly note?: string;
}

/** The same for a termbase. */
export function conceptsByLanguage(concepts: readonly TaggedConcept[], sourceLanguage: string | undefined): Records {
  const { languages, columnsByUnit } = sortIntoColumns(
    concepts.map(({ sections }) => sections),
    sourceLanguage,
  );
  const units = concepts.map(({ note, ...concept }, k) => {
    const sections: LanguageSection[] = [];
    concept.sections.forEach((section, index) => {
      const known = sections.at(columnsByUnit[k][index]);
      sections[columnsByUnit[k][index]] = known ? { ...known, terms: [...known.terms, ...section.terms] } : section;
    });
    const texts = sections.map(({ terms }) =>
      terms.filter(({ usage }) => usage !== 'forbidden').map(({ text }) => text),
    );
    return { texts, note, concept: { ...concept, sections } };
  });
  return { languages, units, skipped: {} };
}
