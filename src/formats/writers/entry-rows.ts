import {
  allowed,
  arrangeTerms,
  forbidden,
  headword,
  newEntry,
  withFreeIds,
  type Entry,
  type Term,
} from '../../engine/glossary/entry';
import { termKey } from '../../engine/model/glossary';
import type { GlossaryRow, Translation } from './output';

/** For other tools, a term that is not to be translated is its own translation. */
const targetOf = (entry: Entry): readonly Term[] =>
  entry.doNotTranslate
    ? [{ text: headword(entry), usage: 'preferred' }, ...entry.target.filter(({ usage }) => usage === 'forbidden')]
    : entry.target;

/** An entry as the writers take it. What the texts say about the term adds its scores and its other candidates. */
export function rowOfEntry(entry: Entry, found?: GlossaryRow): GlossaryRow {
  const target = targetOf(entry);
  const offered = found?.translations ?? [];
  const own = target.map(({ text, usage }): Translation => {
    const score = offered.find((offer) => termKey(offer.text) === termKey(text))?.score;
    return { text, score, ...(usage === 'forbidden' ? { status: usage } : { status: 'accepted', usage }) };
  });
  const others = offered.filter((offer) => !target.some(({ text }) => termKey(text) === termKey(offer.text)));
  return {
    term: found?.term ?? headword(entry),
    translations: [...own, ...others],
    frequency: found?.frequency,
    note: entry.note,
    context: entry.example ?? found?.context,
    entry,
  };
}

export const usableIn = ({ translations }: GlossaryRow): Translation[] =>
  translations.filter(({ status }) => status === 'accepted' || status === 'candidate');

/** The source terms of a row besides its own. */
export function synonymsIn({ term, entry }: GlossaryRow): { allowed: string[]; forbidden: string[] } {
  const others = entry?.source.filter(({ text }) => termKey(text) !== termKey(term)) ?? [];
  return { allowed: allowed(others), forbidden: forbidden(others) };
}

/** The rows as whole entries, for the formats that hold concepts. A candidate counts as admitted. */
export function entriesOfRows(rows: readonly GlossaryRow[], spellId = (id: string) => id): Entry[] {
  const entries = rows.map(({ term, translations, note, context, entry }, k): Entry => {
    const target = translations.map(({ text, status, usage }): Term => {
      const unmarked = status === 'forbidden' ? status : status === 'accepted' ? 'preferred' : 'admitted';
      return { ...entry?.target.find((known) => known.text === text), text, usage: usage ?? unmarked };
    });
    const id = spellId(entry?.id ?? `c${k + 1}`);
    return { ...(entry ?? newEntry(term)), id, target: arrangeTerms(target), note, example: context };
  });
  return withFreeIds(entries, []);
}

/** A definition, note or example that came with its source is still among the fields, and is not written twice. */
export function isAmongFields({ fields, languageFields, source, target }: Entry, value: string): boolean {
  const lists = [
    fields,
    languageFields?.source,
    languageFields?.target,
    ...[...source, ...target].map((term) => term.fields),
  ];
  const letters = value.replace(/\s/g, '');
  return lists.some((list) => list?.some((field) => field.fields && field.value.replace(/\s/g, '') === letters));
}
