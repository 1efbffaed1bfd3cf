import * as v from 'valibot';
import { allowTerm, removeTerm, unite, uniteTexts } from '../../engine/glossary/edit';
import {
  allowedPairs,
  newEntry,
  reverseEntry,
  USAGES,
  withFreeIds,
  type Entry,
  type Field,
} from '../../engine/glossary/entry';
import { type GlossaryEntry, termKey } from '../../engine/model/glossary';
import type { Conflict } from '../../engine/glossary/import';
import { swapSides } from '../../engine/model/sides';
import type { Verdict } from '../../engine/review/decisions';
import { glossaryEntrySchema } from '../project/shared-schemas';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());
const sides = <Schema extends v.GenericSchema>(schema: Schema) => v.object({ source: schema, target: schema });
const list = <Item>(item: v.GenericSchema<unknown, Item>) => v.pipe(v.array(item), v.readonly());

const fieldSchema: v.GenericSchema<unknown, Field> = v.object({
  name: v.string(),
  value: v.string(),
  element: v.optional(v.pipe(v.string(), v.regex(/^[a-z]+$/i))),
  attributes: v.optional(v.record(v.picklist(['target', 'datatype', 'xml:lang']), v.string())),
  fields: v.optional(v.array(v.lazy(() => fieldSchema))),
});
const fields = v.optional(v.array(fieldSchema));
const terms = v.array(v.object({ text: v.string(), usage: v.picklist(USAGES), fields }));

const entrySchema: v.GenericSchema<unknown, Entry> = v.object({
  id: v.string(),
  source: v.pipe(terms, v.minLength(1)),
  target: terms,
  doNotTranslate: flag,
  definition: text,
  note: text,
  example: v.optional(sides(v.string())),
  origin: text,
  fields,
  languageFields: v.optional(sides(v.array(fieldSchema))),
  otherLanguages: v.optional(v.array(v.object({ language: v.string(), terms, fields }))),
});

const verdictSchema = v.object({
  term: v.string(),
  rejected: v.array(v.string()),
  isDismissed: flag,
  setAside: v.optional(v.array(entrySchema)),
  note: text,
});

const conflictSchema = v.object({
  entryId: v.string(),
  origin: v.string(),
  theirs: v.optional(entrySchema),
  isEdit: flag,
});

export const glossarySchema = v.object({
  entries: v.optional(list<Entry>(entrySchema), []),
  /** A list and not a record, since `constructor` and `prototype` are terms too. */
  verdicts: v.optional(list<Verdict>(verdictSchema), []),
  conflicts: v.optional(list<Conflict>(conflictSchema), []),
  /** The pairs that guide the analysis. They change with an import and not with an edit, which would make it out of date. */
  guide: v.optional(list<GlossaryEntry>(glossaryEntrySchema), []),
  /** The ids in each of the last exported sheets, to tell which rows a client deleted. */
  sent: v.optional(list(list(v.string())), []),
});

export type GlossarySection = v.InferOutput<typeof glossarySchema>;

export const guideOf = (entries: readonly Entry[]): GlossaryEntry[] =>
  allowedPairs(entries.filter(({ origin }) => origin)).map(({ source, target }) => ({ source, target }));

/** For when the source and the target change places. */
export const reverseGlossary = (glossary: GlossarySection): GlossarySection => ({
  ...glossary,
  entries: glossary.entries.map(reverseEntry),
  conflicts: glossary.conflicts.map((conflict) => ({
    ...conflict,
    theirs: conflict.theirs && reverseEntry(conflict.theirs),
  })),
  guide: glossary.guide.map(swapSides),
});

/** What format version 1 kept in place of this section. */
export const version1Schema = v.object({
  glossary: v.optional(v.array(glossaryEntrySchema), []),
  terms: v.optional(
    v.object({
      decisions: v.optional(
        v.array(
          v.object({
            term: v.string(),
            status: v.picklist(['open', 'accepted', 'rejected']),
            accepted: v.array(v.string()),
            rejected: v.array(v.string()),
            note: text,
          }),
        ),
        [],
      ),
    }),
    {},
  ),
});

/** Version 1 did not keep the name of the glossary's file. */
const VERSION_1_ORIGIN = 'Loaded glossary';

/** Accepted translations come before the loaded glossary's, and what the user rejected is taken out of it, as it was then. */
export function glossaryFromVersion1({ glossary, terms }: v.InferOutput<typeof version1Schema>): GlossarySection {
  const loaded = new Map<string, Entry>();
  for (const { source, target, note } of glossary) {
    const entry = loaded.get(termKey(source)) ?? newEntry(source, [], { origin: VERSION_1_ORIGIN });
    loaded.set(termKey(source), { ...allowTerm('target', target)(entry), note: uniteTexts(entry.note, note) });
  }
  const decided: Entry[] = [];
  const verdicts = terms.decisions.flatMap(({ term, status, accepted, rejected, note }): Verdict[] => {
    const given = loaded.get(termKey(term));
    loaded.delete(termKey(term));
    const standing = given && rejected.reduce((entry, text) => removeTerm('target', text)(entry), given);
    const own = newEntry(term, accepted, { note, origin: accepted.length > 0 ? undefined : given?.origin });
    const entry = standing ? unite(own, standing) : accepted.length > 0 ? own : undefined;
    const verdict = { term, rejected, note: entry ? undefined : note };
    if (status === 'rejected') return [{ ...verdict, isDismissed: true, note, setAside: entry && [entry] }];
    if (entry) decided.push(entry);
    return rejected.length > 0 || verdict.note ? [verdict] : [];
  });
  const entries = withFreeIds([...decided, ...loaded.values()], []);
  return { entries, verdicts, conflicts: [], guide: glossary, sent: [] };
}
