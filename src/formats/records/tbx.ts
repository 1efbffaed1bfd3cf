import type { Field } from '../../engine/glossary/entry';
import { childrenNamed, descendantsNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { conceptsByLanguage } from './by-language';
import { segmentText } from './inline-codes';
import type { Records } from './records';
import { interpretConcept, type RawConcept } from './termbase';

const STRUCTURE = new Set(['langSet', 'langSec', 'tig', 'ntig', 'termSec', 'termGrp', 'term']);
const FIELD_ELEMENTS = /^((descrip|admin|transac)(Note)?|termNote|note|date|x?ref)$/;
/** Version 3 may name an element for its field, as in `basic:subjectField`. These are the elements that it stands for. */
const ELEMENT_OF_FIELD: readonly (readonly [RegExp, string])[] = [
  [/^(partOfSpeech|grammatical.*|term(Type|Location)|.*Status|geographicalUsage|usageNote|register)$/, 'termNote'],
  [/^(source|.*Subset)$/, 'admin'],
  [/^transactionType$/, 'transac'],
  [/^responsibility$/, 'transacNote'],
  [/^crossReference$/, 'ref'],
  [/^(externalCrossReference|xGraphic)$/, 'xref'],
];

const elementsIn = ({ children }: XmlElement) => children.filter((child) => typeof child !== 'string');

/** A line break before an indent is only the file's layout. */
const valueOf = (element: XmlElement) =>
  textOf(element)
    .replace(/\r?\n[\t ]+/g, ' ')
    .trim();

function fieldOf(element: XmlElement): Field[] {
  if (element.name.endsWith('Grp')) {
    const [head, ...fields] = elementsIn(element).flatMap(fieldOf);
    return head ? [fields.length > 0 ? { ...head, fields } : head] : [];
  }
  if (/^termComp(List|Sec)$/.test(element.name)) {
    const parts = descendantsNamed(element, 'termComp').map(valueOf);
    return [{ name: element.attributes.type ?? 'termElement', value: parts.join(' | '), element: 'termNote' }];
  }
  const { type = '', target, datatype, lang } = element.attributes;
  const attributes = Object.entries({ target, datatype, 'xml:lang': lang }).filter(([, value]) => value);
  const isNamedByType = FIELD_ELEMENTS.test(element.name);
  const standsFor = () => ELEMENT_OF_FIELD.find(([names]) => names.test(element.name))?.[1] ?? 'descrip';
  return [
    {
      name: isNamedByType ? type : element.name,
      value: valueOf(element),
      element: isNamedByType ? element.name : standsFor(),
      ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) as Record<string, string> }),
    },
  ];
}

const fieldsOf = (level: XmlElement): Field[] =>
  elementsIn(level).flatMap((child) =>
    child.name === 'termGrp' ? fieldsOf(child) : STRUCTURE.has(child.name) ? [] : fieldOf(child),
  );

const readConcept = (concept: XmlElement): RawConcept => ({
  id: concept.attributes.id,
  fields: fieldsOf(concept),
  languages: [...childrenNamed(concept, 'langSet'), ...childrenNamed(concept, 'langSec')].map((section) => ({
    language: section.attributes.lang,
    fields: fieldsOf(section),
    terms: descendantsNamed(section, 'tig', 'ntig', 'termSec').map((term) => ({
      text: segmentText(descendantsNamed(term, 'term')[0]),
      fields: fieldsOf(term),
    })),
  })),
});

/** The 2008 edition and version 3, which names the same things differently. */
export function readRecords(file: OpenFile): Records {
  const concepts: RawConcept[] = [];
  let sourceLanguage: string | undefined;
  forEachElement(file, ['termEntry', 'conceptEntry'], (element, [root]) => {
    sourceLanguage = root.attributes.lang;
    const concept = readConcept(element);
    const isSource = ({ language }: { language?: string }) => Number(language === sourceLanguage);
    const languages = concept.languages.toSorted((a, b) => isSource(b) - isSource(a));
    concepts.push({ ...concept, id: concept.id ?? `c${concepts.length + 1}`, languages });
  });
  return conceptsByLanguage(concepts.map(interpretConcept), sourceLanguage);
}
