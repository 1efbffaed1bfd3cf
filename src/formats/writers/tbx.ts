import { roundScore, type GlossaryRow, type OutputLanguages, type Translation, type Writer } from './output';
import { element, TOOL, xmlDocument, type Xml } from './xml';

/** The two editions differ in little but these names. */
const EDITION_2008 = { header: 'martifHeader', concept: 'termEntry', language: 'langSet', term: 'tig' };
const EDITION_3 = { header: 'tbxHeader', concept: 'conceptEntry', language: 'langSec', term: 'termSec' };
type Edition = typeof EDITION_2008;

const STATUSES = {
  accepted: 'preferredTerm-admn-sts',
  candidate: 'admittedTerm-admn-sts',
  rejected: 'deprecatedTerm-admn-sts',
};

const note = (text: string | undefined) => (text ? element('note', {}, text) : undefined);
const context = (text: string | undefined) => (text ? element('descrip', { type: 'context' }, text) : undefined);

function concept(row: GlossaryRow, id: string, edition: Edition, languages: OutputLanguages): Xml {
  const source = element(edition.term, {}, [
    element('term', {}, row.term),
    context(row.context?.source),
    note(row.frequency === undefined ? undefined : `Frequency: ${row.frequency}`),
  ]);
  const target = ({ text, status, score }: Translation, rank: number) =>
    element(edition.term, {}, [
      element('term', {}, text),
      element('termNote', { type: 'administrativeStatus' }, STATUSES[status]),
      context(rank === 0 ? row.context?.target : undefined),
      note(score === undefined ? undefined : `Score: ${roundScore(score)}`),
    ]);
  return element(edition.concept, { id }, [
    note(row.note),
    element(edition.language, { 'xml:lang': languages.sourceLanguage }, [source]),
    element(edition.language, { 'xml:lang': languages.targetLanguage }, row.translations.map(target)),
  ]);
}

function writer(root: string, attributes: Record<string, string>, edition: Edition): Writer<GlossaryRow> {
  return (rows, languages) => {
    const origin = element('sourceDesc', {}, [element('p', {}, `Exported by ${TOOL.name} ${TOOL.version}`)]);
    const concepts = rows.map((row, k) => concept(row, `c${k + 1}`, edition, languages));
    const tbx = element(root, { type: 'TBX-Basic', ...attributes, 'xml:lang': languages.sourceLanguage }, [
      element(edition.header, {}, [element('fileDesc', {}, [origin])]),
      element('text', {}, [element('body', {}, concepts)]),
    ]);
    return { contents: [xmlDocument(tbx)] };
  };
}

export const write2008 = writer('martif', {}, EDITION_2008);
export const writeVersion3 = writer('tbx', { style: 'dca', xmlns: 'urn:iso:std:iso:30042:ed-2' }, EDITION_3);
