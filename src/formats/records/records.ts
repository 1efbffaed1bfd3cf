import type { Field, GivenTerm } from '../../engine/glossary/entry';
import type { Sides } from '../../engine/model/sides';

/** Why a unit was left out. */
export type SkipReason =
  'empty' | 'untranslatable' | 'alternative' | 'fuzzy' | 'obsolete' | 'rejected' | 'draft' | 'foreign';
export type Skipped = Partial<Record<SkipReason, number>>;

/** A table's source and target column, counted from zero. */
export type ColumnChoice = readonly [source: number, target: number];

/** The first rows of a table, for the user to see which columns were read. */
export interface TablePreview<Columns = ColumnChoice> {
  readonly rows: readonly (readonly string[])[];
  readonly columns: Columns;
}

/** What a glossary says about a concept in one language. */
export interface LanguageSection {
  /** All its terms, the forbidden ones too. */
  readonly terms: readonly GivenTerm[];
  readonly definition?: string;
  readonly example?: string;
  readonly fields?: readonly Field[];
}

/** What a glossary says about a unit, beyond its texts. */
export interface Concept {
  /** Units with the same id are one entry. Those without one are joined when their first source term is the same. */
  readonly id?: string;
  readonly definition?: string;
  readonly doNotTranslate?: boolean;
  readonly fields?: readonly Field[];
  /** One a column, like `texts`, which stand in for a missing one. */
  readonly sections?: readonly (LanguageSection | undefined)[];
}

/** One translation unit, concept or table row. */
export interface Unit {
  /** One list a column: a segment, or a term and its synonyms, less the forbidden ones. */
  readonly texts: readonly (readonly string[] | undefined)[];
  readonly note?: string;
  readonly concept?: Concept;
  /** Translations that nobody has confirmed. They are not among `texts`. */
  readonly unfinished?: readonly { readonly column: number; readonly text: string; readonly reason: SkipReason }[];
}

/** What every bilingual file and glossary is read into, before two of its columns are chosen. */
export interface Records {
  /** Each column's language, where the file names it. The file's own source comes first. */
  readonly languages: readonly (string | undefined)[];
  readonly units: readonly Unit[];
  readonly skipped: Skipped;
  /** With a table column for each of `languages`. */
  readonly table?: TablePreview<readonly number[]>;
  readonly areColumnsGuessed?: boolean;
}

/** The unit with each filled column at another place. One whose place is negative is dropped. */
export function moveColumns(unit: Unit, placeOf: (column: number) => number): Unit {
  const texts: Unit['texts'][number][] = [];
  const sections: (LanguageSection | undefined)[] = [];
  unit.texts.forEach((text, column) => {
    const [place, section] = [placeOf(column), unit.concept?.sections?.[column]];
    if (place < 0 || !(text?.length || section?.terms.length)) return;
    texts[place] = text;
    sections[place] = section;
  });
  return {
    ...unit,
    texts,
    concept: unit.concept && { ...unit.concept, sections },
    unfinished: unit.unfinished?.map((draft) => ({ ...draft, column: placeOf(draft.column) })),
  };
}

export function addSkipped(parts: readonly { readonly skipped: Skipped }[]): Skipped {
  const all: Skipped = {};
  for (const { skipped } of parts)
    for (const [reason, count] of Object.entries(skipped)) countSkip(all, reason as SkipReason, count);
  return all;
}

export function countSkip(skipped: Skipped, reason: SkipReason, count = 1): void {
  if (count > 0) skipped[reason] = (skipped[reason] ?? 0) + count;
}

/** Why a unit lacks the text of one of two columns. */
export function whyIncomplete({ texts, unfinished }: Unit, { source, target }: Sides<number>): SkipReason {
  const isChosen = (column: number) => column === source || column === target;
  const isForeign = texts.some((text, column) => !isChosen(column) && text?.some(Boolean));
  return unfinished?.find(({ column }) => isChosen(column))?.reason ?? (isForeign ? 'foreign' : 'empty');
}

/** It has nothing but its source, as a package that has just come from the client. */
export const isUntranslated = ({ units }: Pick<Records, 'units'>): boolean =>
  !units.some(
    ({ texts, unfinished }) =>
      unfinished?.some(({ reason }) => reason !== 'empty') ||
      texts.some((column, k) => k > 0 && column?.some((text) => text.trim())),
  );
