import { allowed, forbidden, translationsOf, type Entry } from '../glossary/entry';
import { termKey } from '../model/glossary';

/** A term with the translations that it is to have. */
export interface AgreedTerm {
  readonly term: string;
  readonly translations: readonly string[];
  readonly forbidden?: readonly string[];
  readonly note?: string;
}

/** The glossary by source term: a synonym stands by itself, and homonyms stand together. */
export function agreedTerms(entries: readonly Entry[]): AgreedTerm[] {
  const agreed = new Map<string, AgreedTerm>();
  for (const entry of entries)
    for (const term of allowed(entry.source)) {
      const known = agreed.get(termKey(term));
      const own = entry.doNotTranslate ? [term] : translationsOf(entry);
      const translations = [...new Set([...(known?.translations ?? []), ...own])];
      const banned = [...(known?.forbidden ?? []), ...forbidden(entry.target)];
      agreed.set(termKey(term), {
        term: known?.term ?? term,
        translations,
        forbidden: banned.filter((text) => !translations.includes(text)),
        note: known?.note ?? entry.note,
      });
    }
  return [...agreed.values()].filter(({ translations }) => translations.length > 0);
}
