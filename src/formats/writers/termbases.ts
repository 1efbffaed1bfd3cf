import { SIDES, type Side } from '../../engine/model/sides';
import type { Entry, Field } from '../../engine/glossary/entry';
import { counted } from '../file';
import { guardFormula } from '../records/formula-guard';
import { layOutConcept, type Vocabulary } from './concepts';
import { writeSheets } from './delimited';
import { entriesOfRows } from './entry-rows';
import type { GlossaryRow, Writer } from './output';
import { element, type Xml } from './xml';

/** Trados and memoQ both know a language by its English name. Chinese they know by its region, not its script. */
function nameOfLanguage(code: string): { language: string; region?: string } {
  try {
    const locale = new Intl.Locale(code.replaceAll('_', '-'));
    const { region } = locale.script ? locale.maximize() : locale;
    const name = (type: 'language' | 'region', part: string) => new Intl.DisplayNames('en', { type }).of(part) ?? part;
    return { language: name('language', locale.language), region: region && name('region', region) };
  } catch {
    return { language: code };
  }
}

const MULTITERM_FIELDS: Vocabulary = {
  definition: { name: 'Definition' },
  note: { name: 'Note' },
  example: { name: 'Context' },
  doNotTranslate: { name: 'Do not translate', value: 'yes' },
  status: ({ usage }) => ({ name: 'Status', value: usage }),
};

function multiTermField({ name, value, element: given, fields = [] }: Field): Xml {
  if (given !== 'transac')
    return element('descripGrp', {}, [
      element('descrip', { type: name || 'Note' }, value),
      ...fields.map(multiTermField),
    ]);
  const [person, date] = ['transacNote', 'date'].map((tag) => fields.find((field) => field.element === tag)?.value);
  return element('transacGrp', {}, [
    element('transac', { type: value === 'creation' ? 'origination' : value }, person ?? ''),
    date ? element('date', {}, date) : undefined,
  ]);
}

function utf16(text: string): Uint8Array {
  const bytes = new DataView(new ArrayBuffer(2 * text.length));
  for (let k = 0; k < text.length; k++) bytes.setUint16(2 * k, text.charCodeAt(k), true);
  return new Uint8Array(bytes.buffer);
}

/** In UTF-16, as MultiTerm itself writes it. */
export const writeMultiTerm: Writer<GlossaryRow> = (rows, languages) => {
  const headings = new Map<string, Xml>();
  function heading(code: string): Xml {
    const { language, region } = nameOfLanguage(code);
    const xml = element(
      'language',
      { type: region ? `${language} (${region})` : language, lang: code.toUpperCase() },
      '',
    );
    headings.set(code, xml);
    return xml;
  }
  const concepts = entriesOfRows(rows).map((entry, k) => {
    const concept = layOutConcept(entry, languages, MULTITERM_FIELDS);
    const sections = concept.languages.map(({ language = 'und', fields, terms }) =>
      element('languageGrp', {}, [
        headings.get(language) ?? heading(language),
        ...fields.map(multiTermField),
        ...terms.map((term) =>
          element('termGrp', {}, [element('term', {}, term.text), ...term.fields.map(multiTermField)]),
        ),
      ]),
    );
    return element('conceptGrp', {}, [
      element('concept', {}, `${k + 1}`),
      ...concept.fields.map(multiTermField),
      ...sections,
    ]);
  });
  const { lines } = element('mtf', {}, concepts);
  return { contents: [utf16(`\ufeff<?xml version="1.0" encoding="UTF-16"?>\n${lines.join('\n')}\n`)] };
};

const MEMOQ_ENTRY_HEADINGS = 'ID Subject Domain ClientID ProjectID Created Creator LastModified Modifier Note'
  .split(' ')
  .map((name) => `Entry_${name}`);
/** memoQ's own defaults for matching a term: in any case, and with another ending. */
const MEMOQ_MATCHING = 'CasePermissive;HalfPrefix';

function memoqName(code: string): string {
  const { language, region } = nameOfLanguage(code);
  return [language, region === 'China' ? 'PRC' : region].filter(Boolean).join(' ').replace(/\W+/g, '_');
}

/** The table that memoQ exports: one row an entry, and three columns for each synonym. */
export const writeForMemoQ: Writer<GlossaryRow> = (rows, languages) => {
  const entries = entriesOfRows(rows);
  const slots = (side: Side) =>
    Array.from({ length: entries.reduce((most, entry) => Math.max(most, entry[side].length), 1) }, (_, rank) => rank);
  const ranks = { source: slots('source'), target: slots('target') };
  const headings = SIDES.flatMap((side) => {
    const name = memoqName(languages[`${side}Language`]);
    return [`${name}_Def`, ...ranks[side].flatMap(() => [name, 'Term_Info', 'Term_Example'])];
  });
  const cellsOf = (entry: Entry, side: Side) => [
    side === 'source' ? entry.definition : '',
    ...ranks[side].flatMap((rank) => {
      const term = entry[side].at(rank);
      const info = term && MEMOQ_MATCHING + (term.usage === 'forbidden' ? ';NonTerm' : '');
      return [term?.text, info, rank === 0 ? entry.example?.[side] : ''];
    }),
  ];
  const body = entries.map((entry, k) => [
    ...MEMOQ_ENTRY_HEADINGS.map((heading) => ({ Entry_ID: k, Entry_Note: entry.note })[heading]),
    ...SIDES.flatMap((side) => cellsOf(entry, side)),
  ]);
  const terms = entries.flatMap(({ source, target }) => [...source, ...target]);
  const guarded = terms.filter(({ text }) => guardFormula(text) !== text).length;
  const warning = `Put an apostrophe before ${counted(guarded, 'term')} that a spreadsheet would take for a formula. memoQ keeps it; TBX needs none.`;
  return {
    ...writeSheets([{ name: 'Glossary', rows: [[...MEMOQ_ENTRY_HEADINGS, ...headings], ...body] }]),
    warnings: guarded > 0 ? [warning] : [],
  };
};
