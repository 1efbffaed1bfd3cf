import type { Entry, Field, Term } from '../../engine/glossary/entry';
import { SIDES } from '../../engine/model/sides';
import type { RawConcept } from '../records/termbase';
import { usageIn, usageMarkedBy } from '../records/usage';
import { isAmongFields } from './entry-rows';
import type { OutputLanguages } from './output';

/** The fields in which a termbase format says what an entry has a place for. */
export interface Vocabulary {
  readonly definition: Omit<Field, 'value'>;
  readonly note: Omit<Field, 'value'>;
  readonly example: Omit<Field, 'value'>;
  readonly doNotTranslate: Field;
  readonly status: (term: Term) => Field;
}

/** The client's own marks stay for as long as they are true. */
function termFields(term: Term, vocabulary: Vocabulary, isMarked: boolean): Field[] {
  const given = term.fields ?? [];
  const kept = usageIn(given) === term.usage ? given : given.filter((field) => !usageMarkedBy(field));
  const status = vocabulary.status(term);
  return isMarked && !kept.some(({ name }) => name === status.name) ? [status, ...kept] : [...kept];
}

/** The reverse of `interpretConcept`: an entry as fields on three levels, the source language first. */
export function layOutConcept(entry: Entry, languages: OutputLanguages, vocabulary: Vocabulary): RawConcept {
  const said = (kind: 'definition' | 'note' | 'example', value: string | undefined): Field[] =>
    value && !isAmongFields(entry, value) ? [{ ...vocabulary[kind], value }] : [];
  const termsOf = (terms: readonly Term[], example?: string, isTarget = false) =>
    terms.map((term, rank) => ({
      text: term.text,
      fields: [
        ...termFields(term, vocabulary, isTarget || terms.length > 1 || term.usage !== 'preferred'),
        ...said('example', rank === 0 ? example : undefined),
      ],
    }));
  const sides = SIDES.map((side) => ({
    language: languages[`${side}Language`],
    fields: entry.languageFields?.[side] ?? [],
    terms: termsOf(entry[side], entry.example?.[side], side === 'target'),
  }));
  const others = (entry.otherLanguages ?? []).map(({ language, fields = [], terms }) => ({
    language,
    fields,
    terms: termsOf(terms),
  }));
  return {
    id: entry.id,
    fields: [
      ...said('definition', entry.definition),
      ...said('note', entry.note),
      ...(entry.doNotTranslate ? [vocabulary.doNotTranslate] : []),
      ...(entry.fields ?? []),
    ],
    languages: [...sides, ...others].filter(({ terms }) => terms.length > 0),
  };
}
