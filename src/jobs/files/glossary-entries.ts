import { uniteTexts } from '../../engine/glossary/edit';
import {
  arrangeTerms,
  newEntry,
  withFreeIds,
  type Entry,
  type Field,
  type GivenTerm,
} from '../../engine/glossary/entry';
import { isReviewKey } from '../../engine/glossary/returned-sheet';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import { oneLine } from '../../formats/lines';
import {
  countSkip,
  type LanguageSection,
  type Records,
  type Skipped,
  type Unit,
  whyIncomplete,
} from '../../formats/records/records';

const tidy = (text: string | undefined) => text?.trim().normalize('NFC') || undefined;

function termsIn({ texts, concept }: Unit, column: number): GivenTerm[] {
  const given = concept?.sections?.[column]?.terms ?? (texts[column] ?? []).map((text) => ({ text }));
  return given.map((term) => ({ ...term, text: oneLine(term.text).normalize('NFC') })).filter(({ text }) => text);
}

const someOrNone = <Item>(items: readonly Item[]) => (items.length > 0 ? items : undefined);

/** The definition and example of a section that the entry has no place for, kept among its other fields. */
function spareFields(section: LanguageSection | undefined, used: readonly (string | undefined)[] = []): Field[] {
  const kept = [...(section?.fields ?? []), ...(section?.terms.at(0)?.fields ?? [])];
  const spare = Object.entries({ definition: section?.definition, context: section?.example }).flatMap(
    ([name, value]) =>
      value && !used.includes(tidy(value)) && !kept.some((field) => field.value === value)
        ? { name, value, element: 'descrip' }
        : [],
  );
  return [...spare, ...(section?.fields ?? [])];
}

function toEntry(units: readonly Unit[], columns: Sides<number>, languages: Records['languages']): Entry {
  const first = <Value>(pick: (unit: Unit) => Value | undefined) => units.map(pick).find(Boolean);
  const sections = mapSides(columns, (column) => first(({ concept }) => concept?.sections?.[column]));
  const terms = mapSides(columns, (column) => arrangeTerms(units.flatMap((unit) => termsIn(unit, column))));
  const joined = (pick: (unit: Unit) => string | undefined) => units.map(pick).map(tidy).reduce(uniteTexts);
  const definition =
    joined(({ concept }) => concept?.definition) ?? tidy(sections.source?.definition ?? sections.target?.definition);
  const example = mapSides(sections, (section) => tidy(section?.example) ?? '');
  const languageFields = mapSides(sections, (section, side) => spareFields(section, [definition, example[side]]));
  const otherLanguages = languages.flatMap((language, column) => {
    const others = SIDES.some((side) => columns[side] === column) ? [] : termsIn(units[0], column);
    const fields = someOrNone(spareFields(units[0].concept?.sections?.[column]));
    return language && others.length > 0 ? { language, terms: arrangeTerms(others), fields } : [];
  });
  const doNotTranslate = first(({ concept }) => concept?.doNotTranslate);
  const entry: Entry = {
    id: units[0].concept?.id ?? newEntry(terms.source[0].text).id,
    source: terms.source,
    // Files repeat a term that is not to be translated as its translation.
    target: terms.target.filter(({ text }) => !doNotTranslate || text !== terms.source[0].text),
    doNotTranslate,
    definition,
    note: joined(({ note }) => note),
    example: example.source || example.target ? example : undefined,
    fields: first(({ concept }) => someOrNone(concept?.fields ?? [])),
    languageFields: SIDES.some((side) => languageFields[side].length > 0) ? languageFields : undefined,
    otherLanguages: someOrNone(otherLanguages),
  };
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as unknown as Entry;
}

/** A glossary's entries in two of its columns. A term without a translation counts only if it is a termbase's, or defined. */
export function buildEntries(records: Records, columns: Sides<number>): { entries: Entry[]; skipped: Skipped } {
  const unitsByEntry = new Map<string, Unit[]>();
  const skipped = { ...records.skipped };
  for (const unit of records.units) {
    const { source, target } = mapSides(columns, (column) => termsIn(unit, column));
    const { id, doNotTranslate, definition, sections } = unit.concept ?? {};
    const isDescribed = id !== undefined || doNotTranslate || definition || sections?.[columns.source]?.definition;
    if (source.length === 0 || (target.length === 0 && !isDescribed)) countSkip(skipped, whyIncomplete(unit, columns));
    else {
      // A row of our own sheets that was copied and typed over has the id of another term.
      const copy = id !== undefined && isReviewKey(id) ? unit.texts[0]?.[0] : '';
      const key = id === undefined ? `term ${source[0].text}` : `id ${id} ${copy}`;
      if (!unitsByEntry.get(key)?.push(unit)) unitsByEntry.set(key, [unit]);
    }
  }
  const entries = [...unitsByEntry.values()].map((units) => toEntry(units, columns, records.languages));
  return { entries: withFreeIds(entries, []), skipped };
}
