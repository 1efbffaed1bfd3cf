import type { Field, GivenTerm, Usage } from '../../engine/glossary/entry';
import { readHeading, type Heading } from './headings';
import { namesText, type Layout } from './layout';
import type { LanguageSection, Unit } from './records';
import { marksDoNotTranslate, usageIn, usageMarkedBy } from './usage';

/** A longer part of a cell is a clause, not a synonym. */
const MAX_TERM_WORDS = 6;
/** Not inside brackets, and not the end of an entity such as `&amp;`. */
const BETWEEN_SYNONYMS = /(?<!&#?\w{1,8})[;|；](?![^()]*\))/;
const WORDLIKE = /^\p{N}*[ -]?\p{L}(?:[^=<>]*[\p{L}\p{M}\p{N}.)}])?$/u;
/** "(n.)" and "{f}", but not "(m)", which may be a unit. */
const GRAMMAR_MARK = /\s+(?:\(((?:[mfnv]|pl|adj|adv|n\.? ?[mf])\.|noun|verb)\)|\{([mfn]|pl)\})$/;
const FLAG = /^(true|false|yes|no|[ynx01-]|ja|nein|oui|non)$/i;
const ENTRY_ID = /^((entry|concept)[ _]?id|cid)$/i;
/** memoQ's settings for matching a term, which say nothing once `NonTerm` is understood. */
const MEMOQ_SETTINGS = /^term_info$/i;

interface TermColumn {
  readonly column: number;
  readonly usage?: Usage;
  /** Its cells are lists, with a term on each line. */
  readonly isList?: boolean;
  /** The columns that describe this term. */
  readonly fields: number[];
}

interface SectionColumns {
  readonly terms: TermColumn[];
  readonly examples: number[];
  definition?: number;
}

/** What each column of a glossary says, and about what. */
interface Plan {
  readonly header: readonly string[];
  readonly sections: SectionColumns[];
  readonly notes: number[];
  readonly fields: number[];
  definition?: number;
  id?: number;
}

function planColumns({ texts, note }: Layout, header: readonly string[]): Plan {
  const sections = texts.map(({ column }): SectionColumns => ({ terms: [{ column, fields: [] }], examples: [] }));
  const plan: Plan = { header, sections, notes: note === undefined ? [] : [note], fields: [] };
  const [source, target = source] = sections;
  const sectionNamed = ({ language, roles }: Heading, name: string): SectionColumns | undefined =>
    sections[texts.findIndex((text) => (language ? text.language === language : header[text.column] === name))] ??
    (roles.includes('target') ? target : /source/i.test(name) ? source : undefined);
  // A heading that stands several times speaks of the nearest term on its left.
  let last: { section: SectionColumns; term: TermColumn } | undefined;
  const addTerm = (section: SectionColumns, term: TermColumn) => {
    section.terms.push(term);
    last = { section, term };
  };
  header.forEach((name, column) => {
    const own = sections.find(({ terms }) => terms[0].column === column);
    if (own) return void (last = { section: own, term: own.terms[0] });
    if (!name || column === note || texts.some(({ languageColumn }) => languageColumn === column)) return;
    const heading = readHeading(name) ?? { role: 'other', roles: [] };
    const { role, roles, language } = heading;
    const named = sectionNamed(heading, name);
    const nearest = header.indexOf(name) !== header.lastIndexOf(name) || /^term_/i.test(name) ? last : undefined;
    if (ENTRY_ID.test(name)) plan.id = column;
    else if (role === 'figure') return;
    else if (namesText(role)) {
      const isRepeated = language !== undefined || texts.some((text) => header[text.column] === name);
      if (named && isRepeated) addTerm(named, { column, fields: [] });
    } else if (role === 'synonyms' || role === 'forbidden') {
      const neighbour = last?.term.column === column - 1 ? last.section : undefined;
      const section = named ?? nearest?.section ?? neighbour ?? (roles.includes('synonyms') ? source : target);
      // "Forbidden" heads either terms, or a yes or no about the term beside it.
      if (role === 'forbidden') (nearest?.term ?? section.terms[0]).fields.push(column);
      section.terms.push({ column, usage: role === 'forbidden' ? role : undefined, isList: true, fields: [] });
    } else if (role === 'example') (named ?? nearest?.section ?? source).examples.push(column);
    else if (role === 'definition') (named ?? nearest?.section ?? plan).definition ??= column;
    else if (nearest) nearest.term.fields.push(column);
    else if (role === 'note') plan.notes.push(column);
    else if (role === 'status')
      for (const { terms } of named ? [named] : sections.slice(1)) terms[0].fields.push(column);
    else plan.fields.push(column);
  });
  return plan;
}

function synonymsIn(cell: string): GivenTerm[] {
  const parts = cell.split(BETWEEN_SYNONYMS).map((part) => part.trim());
  const isTerm = (part: string) => WORDLIKE.test(part) && part.split(' ').length <= MAX_TERM_WORDS;
  const isList = !/[.!?。]$/.test(cell) && parts.every(isTerm);
  return (isList ? parts : [cell]).map((text) => {
    const [mark, bracketed, braced] = GRAMMAR_MARK.exec(text) ?? [];
    if (!mark) return { text };
    return { text: text.slice(0, -mark.length), fields: [{ name: 'Grammar', value: bracketed ?? braced }] };
  });
}

/** Makes a reader for the rows of a table: each gives its texts, and what the other columns say about them. */
export function rowReader(layout: Layout, header: readonly string[]): (row: readonly string[]) => Unit {
  const plan = planColumns(layout, header);
  // Termwarp and memoQ give each synonym a cell, so a semicolon in one of theirs belongs to the term.
  const isOneTermACell = plan.id !== undefined || ['Score', 'Frequency'].every((name) => header.includes(name));
  return (row) => {
    const cell = (column: number | undefined) => (column === undefined ? undefined : row[column] || undefined);
    const fieldsIn = (columns: readonly number[]): Field[] =>
      columns.flatMap((column) => (row[column] ? { name: header[column], value: row[column] } : []));
    const shared = fieldsIn(plan.fields);
    const isDoNotTranslate = fieldsIn([...header.keys()]).some(marksDoNotTranslate);
    const isUnderstood = (field: Field) =>
      usageMarkedBy(field) ||
      marksDoNotTranslate(field) ||
      MEMOQ_SETTINGS.test(field.name) ||
      readHeading(field.name)?.role === 'forbidden' ||
      /^accepted$/i.test(field.value);

    const cellsBySection = plan.sections.map(({ terms }, rank) =>
      terms.flatMap(({ column, usage, isList, fields: described }) => {
        const [text = '', fields] = [row[column], fieldsIn(described)];
        if (!text || (isList && FLAG.test(text))) return [];
        if (isDoNotTranslate && rank > 0 && text === row[layout.texts[0].column]) return [];
        const marked = usage ?? usageIn(rank > 0 ? [...fields, ...shared] : fields);
        return (isList ? text.split('\n') : [text]).map((line) => ({
          text: line,
          usage: marked,
          fields: fields.filter((field) => !isUnderstood(field)),
        }));
      }),
    );
    const sections = plan.sections.map(({ definition, examples }, k): LanguageSection => {
      const terms = cellsBySection[k].flatMap(({ text, usage, fields }) =>
        (isOneTermACell ? [{ text }] : synonymsIn(text)).map((term: GivenTerm) => {
          const all = [...fields, ...(term.fields ?? [])];
          return { text: term.text, usage, ...(all.length > 0 && { fields: all }) };
        }),
      );
      return { terms, definition: cell(definition), example: examples.map(cell).find(Boolean) };
    });
    return {
      // Cells stay whole here, since those of a memory are sentences.
      texts: cellsBySection.map((cells) => cells.filter(({ usage }) => usage !== 'forbidden').map(({ text }) => text)),
      note: plan.notes.flatMap((column) => cell(column) ?? []).join('\n'),
      concept: {
        id: cell(plan.id),
        definition: cell(plan.definition),
        doNotTranslate: isDoNotTranslate || undefined,
        fields: shared.filter((field) => !isUnderstood(field)),
        sections,
      },
    };
  };
}
