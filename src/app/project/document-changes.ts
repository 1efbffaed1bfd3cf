import { carryPins } from '../../engine/corrections/carry-pins';
import { type InDocument, inDocument, type ProjectDocument } from '../../engine/documents/project-documents';
import { mapSides, type Side, type Sides, swapSides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { reverseGlossary } from '../glossary/section';
import type { Changes } from './history';
import type { Project } from './project';

/** What was read for a document, with the language that was found. A side that is not named stays as it is. */
export type IncomingTexts = Partial<Sides<InputText | null>> & Pick<ProjectDocument, 'givenPairs'>;

export const findDocument = ({ documents }: Pick<Project, 'documents'>, id: string | null | undefined) =>
  documents.find((document) => document.id === id);

/** Without the language that follows the name on a side of a bilingual file. */
export const documentName = ({ source, target, givenPairs }: IncomingTexts): string =>
  ((source ?? target)?.name ?? '').replace(
    givenPairs ? / \((source|target|[a-z]{2,3}([-_]\w+)*)\)$/i : /(?<=\.\w+) \([\w-]+\)$/,
    '',
  );

/** Whether a document alone decides the language of a side. */
export const setsLanguage = ({ documents }: Project, id: string | undefined, side: Side): boolean =>
  documents.every((document) => document.id === id || !document[side]);

const outside = <Item extends InDocument<unknown>>(items: readonly Item[], id: string) =>
  items.filter(({ document }) => document !== id);

const withoutLanguage = ({ name, content, documents }: InputText): InputText => ({
  name,
  content,
  ...(documents && { documents }),
});

/** Takes a document's corrections with it. Decisions on terms are keyed by text, and stay. */
export const withoutDocument = ({ documents, alignment, pairing }: Project, id: string): Changes => ({
  documents: documents.filter((document) => document.id !== id),
  alignment: { pinnedPairs: outside(alignment.pinnedPairs, id), lostPins: outside(alignment.lostPins, id) },
  pairing: { documentPairs: outside(pairing.documentPairs, id) },
});

/** Adds the document with this id, or gives it new texts and carries its corrections over to them. */
export function withTexts(project: Project, id: string, incoming: IncomingTexts, now: number): Changes {
  const { documents, languages, alignment } = project;
  const present = findDocument(project, id);
  const before = present ?? { id, source: null, target: null };
  const texts = mapSides(before, (text, side) => {
    const next = incoming[side];
    return next === undefined ? text : next && withoutLanguage(next);
  });
  if (!texts.source && !texts.target) return withoutDocument(project, id);

  const after = { id, addedAt: now, ...texts, ...(incoming.givenPairs && { givenPairs: incoming.givenPairs }) };
  const contents = (document: ProjectDocument) => mapSides(document, (text) => text?.content ?? '');
  const corrections = { pins: inDocument(alignment.pinnedPairs, id), lost: inDocument(alignment.lostPins, id) };
  const { pins, lost } = carryPins(corrections, contents(before), contents(after));
  const own = <Item>(items: readonly Item[]) => items.map((item) => ({ ...item, document: id }));
  return {
    documents: present ? documents.map((document) => (document === present ? after : document)) : [...documents, after],
    languages: mapSides(texts, (_, side) =>
      incoming[side] && setsLanguage(project, id, side) ? incoming[side].language : languages[side],
    ),
    alignment: {
      pinnedPairs: [...outside(alignment.pinnedPairs, id), ...own(pins)],
      lostPins: [...outside(alignment.lostPins, id), ...own(lost)],
    },
  };
}

export const swapped = <Pair extends Sides<unknown>>(pair: Pair): Pair => ({ ...pair, ...swapSides(pair) });

/** Swaps the sides of a document. A project's only document takes the languages and the glossary along. */
export function withSidesSwapped(project: Project, id: string): Changes {
  const { documents, languages, glossary, alignment, pairing } = project;
  const swapOwn = <Pair extends InDocument<Sides<unknown>>>(pair: Pair) =>
    pair.document === id ? swapped(pair) : pair;
  return {
    documents: documents.map((document) =>
      document.id === id ? { ...swapped(document), givenPairs: document.givenPairs?.map(swapped) } : document,
    ),
    alignment: { pinnedPairs: alignment.pinnedPairs.map(swapOwn), lostPins: alignment.lostPins.map(swapOwn) },
    // That a file has no counterpart can be said only of a source.
    pairing: {
      documentPairs: pairing.documentPairs.filter((pair) => pair.document !== id || pair.target).map(swapOwn),
    },
    ...(documents.length === 1 && {
      languages: { source: languages.target, target: languages.source },
      glossary: reverseGlossary(glossary),
    }),
  };
}
