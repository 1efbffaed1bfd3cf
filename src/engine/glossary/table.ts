import { fold } from '../model/characters';
import { forbidden, headword, translationsOf, type Entry } from './entry';

/** How often the source text has each entry's terms. Absent while no text is analysed. */
export type CountOf = ((entry: Entry) => number) | undefined;

export const ENTRY_KINDS = {
  all: () => true,
  own: ({ origin }) => origin === undefined,
  forbidding: ({ source, target }) => forbidden([...source, ...target]).length > 0,
  'do-not-translate': ({ doNotTranslate }) => !!doNotTranslate,
  untranslated: (entry) => translationsOf(entry).length === 0,
  used: (entry, countOf) => countOf?.(entry) !== 0,
  unused: (entry, countOf) => !countOf?.(entry),
} satisfies Record<string, (entry: Entry, countOf: CountOf) => boolean>;
export type EntryKind = keyof typeof ENTRY_KINDS;

export interface EntryFilter {
  readonly query: string;
  readonly kind: EntryKind;
  readonly origin?: string;
}

const searchTexts = new WeakMap<Entry, string>();

function searchTextOf(entry: Entry): string {
  const { source, target, definition = '', note = '' } = entry;
  const text =
    searchTexts.get(entry) ?? fold([...[...source, ...target].map(({ text }) => text), definition, note].join('\n'));
  searchTexts.set(entry, text);
  return text;
}

/** Every word of the query must stand somewhere in the entry's terms, definition or note. */
export function filterEntries(
  entries: readonly Entry[],
  { query, kind, origin }: EntryFilter,
  countOf: CountOf,
): Entry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const isOfKind: (entry: Entry, countOf: CountOf) => boolean = ENTRY_KINDS[kind];
  return entries.filter(
    (entry) =>
      (origin === undefined || entry.origin === origin) &&
      isOfKind(entry, countOf) &&
      words.every((word) => searchTextOf(entry).includes(word)),
  );
}

const SORT_TEXTS = {
  term: headword,
  translation: (entry) => translationsOf(entry).at(0),
  definition: ({ definition }) => definition,
  note: ({ note }) => note,
  origin: ({ origin }) => origin,
} satisfies Record<string, (entry: Entry) => string | undefined>;
export type EntryColumn = keyof typeof SORT_TEXTS | 'count';

function collatorFor(language: string | undefined): Intl.Collator {
  try {
    return new Intl.Collator(language, { numeric: true });
  } catch {
    return collatorFor(undefined);
  }
}

/** Counts run from the highest down, and empty cells come last either way. */
export function sortEntries(
  entries: readonly Entry[],
  column: EntryColumn,
  { isReversed = false, language, countOf }: { isReversed?: boolean; language?: string; countOf?: CountOf } = {},
): Entry[] {
  const way = isReversed ? -1 : 1;
  if (column === 'count') {
    const counted = entries.map((entry) => ({ entry, count: countOf?.(entry) ?? 0 }));
    return counted.sort((a, b) => way * (b.count - a.count)).map(({ entry }) => entry);
  }
  const { compare } = collatorFor(language);
  return entries
    .map((entry) => ({ entry, text: SORT_TEXTS[column](entry) ?? '' }))
    .sort((a, b) => Number(!a.text) - Number(!b.text) || way * compare(a.text, b.text))
    .map(({ entry }) => entry);
}
