import type { Field } from '../../engine/glossary/entry';
import { counted } from '../file';
import type { RawConcept } from '../records/termbase';
import { layOutConcept, type Vocabulary } from './concepts';
import { entriesOfRows } from './entry-rows';
import { roundScore, type GlossaryRow, type Writer } from './output';
import { element, TOOL, xmlDocument, type Xml } from './xml';

/** The two editions differ in little but these names. */
const EDITION_2008 = { header: 'martifHeader', concept: 'termEntry', language: 'langSet', term: 'tig' };
const EDITION_3 = { header: 'tbxHeader', concept: 'conceptEntry', language: 'langSec', term: 'termSec' };
type Edition = typeof EDITION_2008;

const VOCABULARY: Vocabulary = {
  definition: { name: 'definition' },
  note: { name: '', element: 'note' },
  example: { name: 'context' },
  doNotTranslate: { name: 'doNotTranslate', value: 'true' },
  status: ({ usage }) => ({
    name: 'administrativeStatus',
    value: `${usage === 'forbidden' ? 'deprecated' : usage}Term-admn-sts`,
    element: 'termNote',
  }),
};

const GROUP_HEADS = ['descrip', 'admin', 'transac'];

const xmlId = (id: string) => id.replace(/[^\w.-]/g, '_').replace(/^(?=[^a-z_])/i, 'c');

/** `group` is the element of the field that this one is about. A reference to what the file does not hold would make it invalid. */
function fieldXml(field: Field, ids: ReadonlySet<string>, group?: string): Xml[] {
  const { name, value, element: given = 'descrip', fields = [] } = field;
  const tag = group && given === 'descrip' ? `${group}Note` : given;
  const { target, ...attributes } = field.attributes ?? {};
  const head = element(
    tag,
    {
      ...(tag !== 'note' && tag !== 'date' && { type: name || 'definition' }),
      ...(target && (tag === 'xref' || ids.has(target)) && { target }),
      ...attributes,
    },
    value,
  );
  const isGroup = GROUP_HEADS.includes(tag) && (fields.length > 0 || tag === 'transac');
  const members = fields.flatMap((member) => fieldXml(member, ids, isGroup ? tag : undefined));
  return isGroup ? [element(`${tag}Grp`, {}, [head, ...members])] : [head, ...members];
}

function conceptXml(concept: RawConcept, row: GlossaryRow, edition: Edition, ids: ReadonlySet<string>): Xml {
  const isTermNote = (field: Field) => field.element === 'termNote';
  const aboveTerms = (fields: readonly Field[]) =>
    fields.flatMap((field) => fieldXml(isTermNote(field) ? { ...field, element: 'descrip' } : field, ids));
  function figure(side: number, text: string, rank: number): Xml | undefined {
    const score = side === 1 ? row.translations.find((one) => one.text === text)?.score : undefined;
    if (score !== undefined) return element('note', {}, `Score: ${roundScore(score)}`);
    const hasFrequency = side === 0 && rank === 0 && row.frequency !== undefined;
    return hasFrequency ? element('note', {}, `Frequency: ${row.frequency}`) : undefined;
  }
  const sections = concept.languages.map(({ language = 'und', fields, terms }, side) => {
    const termXml = terms.map(({ text, fields }, rank) => {
      // A term's notes must stand before all else that is said about it.
      const notes = fields.filter(isTermNote);
      const rest = [...notes.flatMap((note) => note.fields ?? []), ...fields.filter((field) => !isTermNote(field))];
      const ordered = [...notes.map((note) => ({ ...note, fields: undefined })), ...rest];
      const said = ordered.flatMap((field) => fieldXml(field, ids));
      return element(edition.term, {}, [element('term', {}, text), ...said, figure(side, text, rank)]);
    });
    return element(edition.language, { 'xml:lang': language }, [...aboveTerms(fields), ...termXml]);
  });
  return element(edition.concept, { id: concept.id ?? '' }, [...aboveTerms(concept.fields), ...sections]);
}

function writer(root: string, attributes: Record<string, string>, edition: Edition): Writer<GlossaryRow> {
  return (rows, languages) => {
    const entries = entriesOfRows(rows, xmlId);
    const ids = new Set(entries.map(({ id }) => id));
    const concepts = entries.map((entry, k) =>
      conceptXml(layOutConcept(entry, languages, VOCABULARY), rows[k], edition, ids),
    );
    const origin = element('sourceDesc', {}, [element('p', {}, `Exported by ${TOOL.name} ${TOOL.version}`)]);
    const tbx = element(root, { type: 'TBX-Basic', ...attributes, 'xml:lang': languages.sourceLanguage }, [
      element(edition.header, {}, [element('fileDesc', {}, [origin])]),
      element('text', {}, [element('body', {}, concepts)]),
    ]);
    const banned = entries.flatMap(({ target }) => target).filter(({ usage }) => usage === 'forbidden').length;
    const warning = `Marked ${counted(banned, 'forbidden translation')} as deprecated. OmegaT ignores that mark: give it the TSV for OmegaT.`;
    return { contents: [xmlDocument(tbx)], warnings: banned > 0 && edition === EDITION_2008 ? [warning] : [] };
  };
}

export const write2008 = writer('martif', {}, EDITION_2008);
export const writeVersion3 = writer('tbx', { style: 'dca', xmlns: 'urn:iso:std:iso:30042:ed-2' }, EDITION_3);
