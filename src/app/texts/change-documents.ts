import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { inDocument, type ProjectDocument } from '../../engine/documents/project-documents';
import type { Side } from '../../engine/model/sides';
import { forgetPanelParams, navigate } from '../frame/route';
import {
  documentName,
  findDocument,
  type IncomingTexts,
  withoutDocument,
  withSidesSwapped,
  withTexts,
} from '../project/document-changes';
import { type Changes, editProject } from '../project/history';
import { newId, type Project, updateProject, useProject } from '../project/project';
import { formatCount } from '../ui/format';
import { toast } from '../ui/toast';

/** The id of the document that the Texts screen shows. Null while it waits for a new one; else the latest. */
const useOpenId = create<string | null | undefined>(() => undefined);

useProject.subscribe(({ id }, before) => id !== before.id && useOpenId.setState(undefined, true));

export const showDocument = (id: string | null): void => useOpenId.setState(id, true);

const documentShown = (project: Project, id: string | null | undefined) =>
  id === null ? undefined : (findDocument(project, id) ?? project.documents.at(-1));

export const openDocument = (): ProjectDocument | undefined =>
  documentShown(useProject.getState(), useOpenId.getState());

export function useOpenDocument(): ProjectDocument | undefined {
  const id = useOpenId();
  return useProject((project) => documentShown(project, id));
}

const defaultName = ({ documents }: Project) => documentName(documents.at(0) ?? {}).replace(/\.\w{1,8}$/, '');

// The name follows a project's only document, also through an undo, until the user gives it another.
useProject.subscribe((after, before) => {
  if (after.id !== before.id || after.documents === before.documents || after.documents.length !== 1) return;
  const isDefault = after.name === '' || (after.name === defaultName(before) && before.documents.length === 1);
  if (isDefault) updateProject({ name: defaultName(after) });
});

/** One step that can be undone. */
function changeDocuments(change: (project: Project) => Changes, label: string): void {
  const before = useProject.getState();
  const changes = change(before);
  // The codes for exports were chosen for the old languages.
  const isRelabelled = changes.languages && !shallow(changes.languages, before.languages);
  const codes = isRelabelled && { export: { sourceCode: undefined, targetCode: undefined } };
  editProject(() => ({ ...changes, ...codes }), label);
  forgetPanelParams();
}

function reportCorrections(before: Project, id: string): void {
  const [had, has] = [before, useProject.getState()].map(
    ({ alignment }) => inDocument(alignment.pinnedPairs, id).length,
  );
  if (had === 0) return;
  const kept = has >= had ? 'Every correction is kept.' : `${has} of ${formatCount(had, 'correction')} kept.`;
  toast(`${kept} Undo brings the old text back.`);
}

/** Gives a document new texts, or takes a side away. Without an id, the texts become a new document. */
export function putTexts(texts: IncomingTexts, id: string = newId()): string {
  const before = useProject.getState();
  const present = findDocument(before, id);
  const side = texts.source === undefined ? 'target' : 'source';
  const old = present?.[side]?.name;
  const label = old === undefined ? `Add ${documentName(texts)}` : `${texts[side] ? 'Replace' : 'Remove'} ${old}`;
  changeDocuments((project) => withTexts(project, id, texts, Date.now()), label);
  showDocument(id);
  reportCorrections(before, id);
  return id;
}

const wordsOf = (content: string | undefined) => content?.replace(/\s+/g, '');

/** Adds a finished pair and returns its id. If the project has the same source already, that gets this translation. */
export function addDocument(texts: IncomingTexts): string {
  const source = wordsOf(texts.source?.content);
  const same = useProject
    .getState()
    .documents.find((document) => source && wordsOf(document.source?.content) === source);
  return putTexts(texts, same?.id);
}

export function removeDocument(document: ProjectDocument): void {
  const name = documentName(document);
  changeDocuments((project) => withoutDocument(project, document.id), `Remove ${name}`);
  toast(`${name} is removed. Undo brings it back.`);
}

export const swapDocument = (id: string): void =>
  changeDocuments((project) => withSidesSwapped(project, id), 'Swap the sides');

export const setLanguage = (side: Side, language: string): void =>
  changeDocuments(({ languages }) => ({ languages: { ...languages, [side]: language } }), 'Change the language');

/** Goes to the review, which in a project of several documents starts on what one of them adds. */
export function showNewTerms(id: string | undefined = useProject.getState().documents.at(-1)?.id): void {
  const project = useProject.getState();
  const isNarrowed = project.documents.length > 1 && findDocument(project, id)?.source;
  navigate('terms', isNarrowed ? { document: id, new: 'on' } : undefined);
}
