import { mapSides, type Side } from '../model/sides';
import { allowed, arrangeTerms, findTerm, type Entry, type Field, type Term, type Usage, withFreeIds } from './entry';

export type EntryEdit = (entry: Entry) => Entry;

/** An entry keeps at least one source term. */
const editTerms =
  (side: Side, change: (terms: readonly Term[]) => readonly Term[]): EntryEdit =>
  (entry) => {
    const terms = arrangeTerms(change(entry[side]));
    return side === 'source' && terms.length === 0 ? entry : { ...entry, [side]: terms };
  };

const demoted = (term: Term): Term => (term.usage === 'preferred' ? { ...term, usage: 'admitted' } : term);

/** Adds the term if it is new. Preferring it makes the one that was preferred an admitted one. */
export const setUsage = (side: Side, text: string, usage: Usage): EntryEdit =>
  editTerms(side, (terms) => {
    const known = terms.find((term) => term.text === text);
    const others = terms.filter((term) => term !== known);
    return [...(usage === 'preferred' ? others.map(demoted) : others), { ...known, text, usage }];
  });

/** Allows a term: as the preferred one if it is the first, or else as an admitted one. */
export const allowTerm =
  (side: Side, text: string): EntryEdit =>
  (entry) => {
    const present = allowed(entry[side]);
    return present.includes(text) ? entry : setUsage(side, text, present.length ? 'admitted' : 'preferred')(entry);
  };

export const removeTerm = (side: Side, text: string): EntryEdit =>
  editTerms(side, (terms) => terms.filter((term) => term.text !== text));

/** Respelling a term as nothing removes it. */
export const respellTerm = (side: Side, text: string, respelled: string): EntryEdit =>
  editTerms(side, (terms) => terms.map((term) => (term.text === text ? { ...term, text: respelled } : term)));

export const setText =
  (part: 'definition' | 'note', text: string): EntryEdit =>
  (entry) => ({ ...entry, [part]: text.trim() || undefined });

export const setExample =
  (example: Entry['example']): EntryEdit =>
  (entry) => ({ ...entry, example });

/** The translations stay in the entry, and count again when the mark is taken off. */
export const setDoNotTranslate =
  (isSet: boolean): EntryEdit =>
  (entry) => ({ ...entry, doNotTranslate: isSet || undefined });

/** Replaces a string, letter for letter, in the allowed terms of a side. */
export const replaceInTerms = (side: Side, sought: string, replacement: string): EntryEdit =>
  editTerms(side, (terms) =>
    terms.map((term) =>
      term.usage === 'forbidden' ? term : { ...term, text: term.text.split(sought).join(replacement).trim() },
    ),
  );

export const addEntries = (entries: readonly Entry[], added: readonly Entry[]): Entry[] => [
  ...entries,
  ...withFreeIds(added, entries),
];

export const editEntries = (entries: readonly Entry[], ids: ReadonlySet<string>, edit: EntryEdit): Entry[] =>
  entries.map((entry) => (ids.has(entry.id) ? edit(entry) : entry));

export const removeEntries = (entries: readonly Entry[], ids: ReadonlySet<string>): Entry[] =>
  entries.filter(({ id }) => !ids.has(id));

function uniteFields(first: readonly Field[] = [], second: readonly Field[] = []): readonly Field[] | undefined {
  const known = new Set(first.map((field) => JSON.stringify(field)));
  const united = [...first, ...second.filter((field) => !known.has(JSON.stringify(field)))];
  return united.length ? united : undefined;
}

function uniteTerms(first: readonly Term[], second: readonly Term[]): Term[] {
  const hasChoice = allowed(first).length > 0;
  const added = second.filter(({ text }) => !findTerm(first, text));
  return arrangeTerms([
    ...first.map((term) => {
      const fields = uniteFields(term.fields, findTerm(second, term.text)?.fields);
      return fields ? { ...term, fields } : term;
    }),
    ...(hasChoice ? added.map(demoted) : added),
  ]);
}

/** Both texts, a line each, unless one holds the other. */
export function uniteTexts(first = '', second = ''): string | undefined {
  if (first.includes(second)) return first || undefined;
  return second.includes(first) ? second : `${first}\n${second}`;
}

/** All that two entries say. Where they disagree on the usage of a term, the first decides. */
export function unite(first: Entry, second: Entry): Entry {
  const languages = new Set(first.otherLanguages?.map(({ language }) => language));
  const otherLanguages = [
    ...(first.otherLanguages ?? []),
    ...(second.otherLanguages ?? []).filter(({ language }) => !languages.has(language)),
  ];
  const languageFields = first.languageFields ?? second.languageFields;
  return {
    ...first,
    ...mapSides(first, (terms, side) => uniteTerms(terms, second[side])),
    doNotTranslate: first.doNotTranslate ?? (allowed(first.target).length ? undefined : second.doNotTranslate),
    definition: uniteTexts(first.definition, second.definition),
    note: uniteTexts(first.note, second.note),
    example: first.example ?? second.example,
    fields: uniteFields(first.fields, second.fields),
    languageFields:
      languageFields &&
      mapSides(languageFields, (fields, side) => uniteFields(fields, second.languageFields?.[side]) ?? []),
    otherLanguages: otherLanguages.length ? otherLanguages : undefined,
  };
}

/** Makes one entry of several, in the place of the first one named, whose terms stay the preferred ones. */
export function mergeEntries(entries: readonly Entry[], ids: readonly string[]): readonly Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const [first, ...rest] = [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
  if (rest.length === 0) return entries;
  const others = removeEntries(entries, new Set(rest.map(({ id }) => id)));
  return editEntries(others, new Set([first.id]), () => rest.reduce(unite, first));
}
