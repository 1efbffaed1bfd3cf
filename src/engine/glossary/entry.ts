import { type GlossaryEntry, termKey } from '../model/glossary';
import { swapSides, type Sides } from '../model/sides';

export const USAGES = ['preferred', 'admitted', 'forbidden'] as const;
export type Usage = (typeof USAGES)[number];

/** Something that a termbase says and Termwarp has no use for. It is shown, and written back as it came. */
export interface Field {
  /** Such as `subjectField`. Empty for an element that has no type, such as a note or a date. */
  readonly name: string;
  readonly value: string;
  /** The TBX element that holds it, such as `descrip` or `termNote`. */
  readonly element?: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** What is said about this field, such as the source of a definition. */
  readonly fields?: readonly Field[];
}

export interface Term {
  readonly text: string;
  readonly usage: Usage;
  readonly fields?: readonly Field[];
}

/** A language of a termbase that is neither the source nor the target. */
export interface OtherLanguage {
  readonly language: string;
  readonly terms: readonly Term[];
  readonly fields?: readonly Field[];
}

/** One concept. Each side holds its synonyms, the preferred one first and the forbidden ones last; the target may hold none. */
export interface Entry extends Sides<readonly Term[]> {
  readonly id: string;
  /** The source term is to stand unchanged in the translation. */
  readonly doNotTranslate?: boolean;
  readonly definition?: string;
  readonly note?: string;
  readonly example?: Sides<string>;
  /** The file or project that it came from. Absent for the user's own. */
  readonly origin?: string;
  readonly fields?: readonly Field[];
  readonly languageFields?: Sides<readonly Field[]>;
  readonly otherLanguages?: readonly OtherLanguage[];
}

/** A term as a file gives it, which need not say how it is to be used. */
export type GivenTerm = Omit<Term, 'usage'> & { readonly usage?: Usage };

export const findTerm = (terms: readonly Term[], text: string): Term | undefined =>
  terms.find((term) => term.text === text) ?? terms.find((term) => termKey(term.text) === termKey(text));

export const headword = (entry: Entry): string => entry.source[0].text;

/** The preferred and admitted terms, best first. */
export const allowed = (terms: readonly Term[]): string[] =>
  terms.filter(({ usage }) => usage !== 'forbidden').map(({ text }) => text);

export const forbidden = (terms: readonly Term[]): string[] =>
  terms.filter(({ usage }) => usage === 'forbidden').map(({ text }) => text);

/** What a translation may say for the entry, best first. For a term that is not to be translated, that is the term. */
export const translationsOf = (entry: Entry): string[] =>
  entry.doNotTranslate ? allowed(entry.source) : allowed(entry.target);

/** Orders terms by usage and drops repeats. Of the unmarked ones the first is preferred, unless another is. */
export function arrangeTerms(given: readonly GivenTerm[]): Term[] {
  const distinct = given.filter(({ text }, k) => text && given.findIndex((other) => other.text === text) === k);
  const first = distinct.find(({ usage }) => usage === 'preferred') ?? distinct.find(({ usage }) => !usage);
  return distinct
    .map((term): Term => ({ ...term, usage: term.usage ?? (term === first ? 'preferred' : 'admitted') }))
    .sort((a, b) => USAGES.indexOf(a.usage) - USAGES.indexOf(b.usage));
}

/** FNV-1a, in base 36. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Its id comes from its term. `withFreeIds` makes sure that no other entry has it. */
export function newEntry(term: string, translations: readonly string[] = [], rest: Partial<Entry> = {}): Entry {
  return {
    id: `e${shortHash(term)}`,
    source: [{ text: term, usage: 'preferred' }],
    target: arrangeTerms(translations.map((text) => ({ text }))),
    ...rest,
  };
}

/** The added entries, each with an id that no other has. */
export function withFreeIds(added: readonly Entry[], present: readonly Entry[]): Entry[] {
  const taken = new Set(present.map(({ id }) => id));
  const lastSuffix = new Map<string, number>();
  return added.map((entry) => {
    let { id } = entry;
    while (taken.has(id)) {
      lastSuffix.set(entry.id, (lastSuffix.get(entry.id) ?? 1) + 1);
      id = `${entry.id}_${lastSuffix.get(entry.id)}`;
    }
    taken.add(id);
    return id === entry.id ? entry : { ...entry, id };
  });
}

/** Every allowed source term with every allowed translation. */
export const allowedPairs = (entries: readonly Entry[]): GlossaryEntry[] =>
  entries.flatMap(({ source, target, doNotTranslate, note }) =>
    allowed(source).flatMap((term) =>
      (doNotTranslate ? [term] : allowed(target)).map((text) => ({
        source: term,
        target: text,
        ...(note && { note }),
      })),
    ),
  );

/** The entry for the other direction. One without a translation has nothing to turn, and stays as it is. */
export function reverseEntry(entry: Entry): Entry {
  if (entry.target.length === 0) return entry;
  const { example, languageFields } = entry;
  return {
    ...entry,
    ...swapSides(entry),
    example: example && swapSides(example),
    languageFields: languageFields && swapSides(languageFields),
  };
}

const sourceKeys = new WeakMap<readonly Term[], string[]>();

/** Remembered, since a glossary of many thousand entries is indexed again after each edit. */
export function sourceKeysOf({ source }: Entry): string[] {
  const keys = sourceKeys.get(source) ?? [...new Set(source.map(({ text }) => termKey(text)))];
  sourceKeys.set(source, keys);
  return keys;
}

const indexes = new WeakMap<readonly Entry[], Map<string, Entry[]>>();

function indexByKey(entries: readonly Entry[]): Map<string, Entry[]> {
  const byKey = new Map<string, Entry[]>();
  for (const entry of entries)
    for (const key of sourceKeysOf(entry)) if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
  return byKey;
}

/** Finds the entries that have a source term, in any case. Homonyms have an entry each. */
export function entryFinder(entries: readonly Entry[]): (term: string) => readonly Entry[] {
  const byKey = indexes.get(entries) ?? indexByKey(entries);
  indexes.set(entries, byKey);
  return (term) => byKey.get(termKey(term)) ?? [];
}
