import type { Field } from '../../engine/glossary/entry';
import { childNamed, childrenNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { conceptsByLanguage, type TaggedConcept } from './by-language';
import type { Records } from './records';
import { interpretConcept } from './termbase';

const valueIn = (group: XmlElement, name: string) => textOf(childNamed(group, name)).trim();

/** Who made or changed something, and when, in the shape that TBX gives it. */
function transactionOf(group: XmlElement): Field {
  const fields = [
    { name: 'responsibility', value: valueIn(group, 'transac'), element: 'transacNote' },
    { name: '', value: valueIn(group, 'date'), element: 'date' },
  ];
  const value = childNamed(group, 'transac')?.attributes.type ?? '';
  return { name: 'transactionType', value, element: 'transac', fields: fields.filter((field) => field.value) };
}

function descriptionOf(group: XmlElement): Field {
  const fields = fieldsOf(group);
  const name = childNamed(group, 'descrip')?.attributes.type ?? '';
  return { name, value: valueIn(group, 'descrip'), element: 'descrip', ...(fields.length > 0 && { fields }) };
}

const fieldsOf = (level: XmlElement): Field[] => [
  ...childrenNamed(level, 'transacGrp').map(transactionOf),
  ...childrenNamed(level, 'descripGrp').map(descriptionOf),
];

/** Reads a `conceptGrp`. */
export function readConcept(concept: XmlElement): TaggedConcept {
  const number = valueIn(concept, 'concept');
  return interpretConcept({
    id: number ? `c${number}` : undefined,
    fields: fieldsOf(concept),
    languages: childrenNamed(concept, 'languageGrp').map((section) => ({
      language: childNamed(section, 'language')?.attributes.lang ?? childNamed(section, 'language')?.attributes.type,
      fields: fieldsOf(section),
      terms: childrenNamed(section, 'termGrp').map((term) => ({ text: valueIn(term, 'term'), fields: fieldsOf(term) })),
    })),
  });
}

/** The XML that MultiTerm exports and imports. It names no source language, so the first one counts as that. */
export function readRecords(file: OpenFile): Records {
  const concepts: TaggedConcept[] = [];
  forEachElement(file, ['conceptGrp'], (element) => {
    const concept = readConcept(element);
    concepts.push({ ...concept, id: concept.id ?? `n${concepts.length + 1}` });
  });
  return conceptsByLanguage(concepts, undefined);
}
