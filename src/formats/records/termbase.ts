import type { Field, GivenTerm } from '../../engine/glossary/entry';
import type { TaggedConcept } from './by-language';
import { marksDoNotTranslate, usageIn, usageMarkedBy } from './usage';

/** A concept as TBX and MultiTerm both have it: fields on three levels, of which none has a meaning yet. */
export interface RawConcept {
  readonly id?: string;
  readonly fields: readonly Field[];
  readonly languages: readonly {
    readonly language: string | undefined;
    readonly fields: readonly Field[];
    readonly terms: readonly { readonly text: string; readonly fields: readonly Field[] }[];
  }[];
}

export const isDefinition = ({ name, element }: Field): boolean =>
  /^(definition|définition|definición)$/i.test(name) || (element === 'descrip' && !name);
export const isExample = ({ name }: Field): boolean => /^(context|example|kontext|contexte|beispiel)$/i.test(name);
export const isNote = ({ name, element }: Field): boolean =>
  element === 'note' || /^(notes?|comment|anmerkung|kommentar|remarque)$/i.test(name);

/** Our own figures describe the texts of one export, and are worked out anew for the next. */
const isOwnFigure = ({ element, value }: Field) => element === 'note' && /^(Frequency|Score): [\d.]+$/.test(value);

/** The writers say these again by themselves. */
const isPlainStatus = ({ name, value }: Field) =>
  (name === 'administrativeStatus' && /^(preferred|admitted|deprecated)Term-admn-sts$/.test(value)) ||
  (name === 'Status' && /^(preferred|admitted|forbidden)$/.test(value));

/** Takes the first field of a kind out of some lists. One with fields of its own, such as its source, also stays. */
function take(lists: readonly Field[][], isOfKind: (field: Field) => boolean): string | undefined {
  for (const fields of lists) {
    const found = fields.find((field) => field.value && isOfKind(field));
    if (found && !found.fields) fields.splice(fields.indexOf(found), 1);
    if (found) return found.value;
  }
  return undefined;
}

/** Picks out what an entry has a place for. Every other field stays where it was. */
export function interpretConcept(raw: RawConcept): TaggedConcept {
  let doNotTranslate: true | undefined;
  function kept(fields: readonly Field[]): Field[] {
    if (fields.some(marksDoNotTranslate)) doNotTranslate = true;
    return fields.filter((field) => !marksDoNotTranslate(field) && !isOwnFigure(field));
  }
  const conceptFields = kept(raw.fields);
  const sections = raw.languages.map(({ language, ...section }, rank) => {
    const fields = kept(section.fields);
    const termFields = section.terms.map((term) => kept(term.fields));
    const definition = take([fields, ...termFields.slice(0, 1)], isDefinition);
    const example = take([...termFields.slice(0, 1), fields], isExample);
    // A ban on a whole concept is one on its translations.
    const ban = usageIn(rank > 0 ? [...fields, ...conceptFields] : fields) === 'forbidden' ? 'forbidden' : undefined;
    const terms = section.terms.map(({ text }, k): GivenTerm => {
      const rest = termFields[k].filter((field) => !(isPlainStatus(field) && usageMarkedBy(field)));
      return { text, usage: usageIn(termFields[k]) ?? ban, ...(rest.length > 0 && { fields: rest }) };
    });
    return { language, terms, definition, example, fields };
  });
  const [definition, note] = [take([conceptFields], isDefinition), take([conceptFields], isNote)];
  return { id: raw.id, definition, note, doNotTranslate, fields: conceptFields, sections };
}
