import { allowed, entryFinder, forbidden, translationsOf, type Entry } from '../engine/glossary/entry';
import { termKey } from '../engine/model/glossary';
import { rowOfEntry, type GlossaryRow } from '../jobs/files';
import type { TranslatedTerm } from '../jobs/translate-terms';

export interface MarkedTerm extends TranslatedTerm {
  /** The translations that the user's glossary gives, if it has the term. */
  readonly known?: readonly string[];
  /** Those that it forbids. They are no candidates. */
  readonly forbidden?: readonly string[];
  readonly note?: string;
}

/** Every term of a glossary, once. */
export const termsOfGlossary = (glossary: readonly Entry[]): string[] => [
  ...new Set(glossary.map(({ source }) => allowed(source).at(0) ?? source[0].text)),
];

export function markKnown<Term extends TranslatedTerm>(
  terms: readonly Term[],
  glossary: readonly Entry[],
): (Term & MarkedTerm)[] {
  const findEntries = entryFinder(glossary);
  return terms.map((term) => {
    const entries = findEntries(term.term);
    if (entries.length === 0) return term;
    const known = [...new Set(entries.flatMap(translationsOf))];
    // What one homonym forbids, the other may ask for.
    const banned = entries.flatMap(({ target }) => forbidden(target)).filter((text) => !known.includes(text));
    const bannedKeys = banned.map(termKey);
    return {
      ...term,
      candidates: term.candidates.filter(({ text }) => !bannedKeys.includes(termKey(text))),
      known,
      forbidden: banned.length > 0 ? banned : undefined,
      note: entries.find(({ note }) => note)?.note,
    };
  });
}

/**
 * The command has no one to review its candidates, so what counts as accepted is what the glossary says.
 * An entry is written once, with the first of its synonyms that is listed.
 */
export function toGlossaryRows(terms: readonly MarkedTerm[], glossary: readonly Entry[]): GlossaryRow[] {
  const findEntries = entryFinder(glossary);
  const written = new Set<Entry>();
  return terms.flatMap(({ term, frequency, context, candidates }) => {
    const translations = candidates.map(({ text, score }) => ({ text, score, status: 'candidate' as const }));
    const found = { term, frequency, context, translations };
    const entries = findEntries(term);
    const unwritten = entries.filter((entry) => !written.has(entry) && written.add(entry));
    return entries.length > 0 ? unwritten.map((entry) => rowOfEntry(entry, found)) : [found];
  });
}
