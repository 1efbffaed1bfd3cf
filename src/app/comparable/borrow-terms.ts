import { allowedPairs } from '../../engine/glossary/entry';
import { swapSides } from '../../engine/model/sides';
import { primaryLanguage } from '../../engine/model/text';
import { editSection } from '../project/history';
import type { Project } from '../project/project';
import { type ProjectSummary, readProject } from '../storage/database';
import { toast } from '../ui/toast';

type Languages = Project['languages'];

const primary = (language: string | undefined) => primaryLanguage(language ?? '');

/** Whether a saved project is in the same two languages, either way round. */
export const hasSameLanguages = ({ languages }: ProjectSummary, { source, target }: Languages): boolean =>
  languages.map(primary).sort().join() === [source, target].map(primary).sort().join();

/** Copies a saved project's accepted terms in as seeds. */
export async function borrowTerms({ id, name }: ProjectSummary, languages: Languages): Promise<void> {
  const project = (await readProject(id).catch(() => undefined))?.project;
  if (!project) return toast(`${name} could not be read.`);
  const accepted = allowedPairs(project.glossary.entries).map(({ source, target }) => ({ source, target }));
  if (accepted.length === 0) return toast(`${name} has no accepted terms yet.`);
  const entries = primary(project.languages.source) === primary(languages.source) ? accepted : accepted.map(swapSides);
  editSection('pairing', ({ borrowedTerms }) => ({
    borrowedTerms: [...borrowedTerms.filter((other) => other.id !== id), { id, name, entries }],
  }));
}

export const returnTerms = (id: string): void =>
  editSection('pairing', ({ borrowedTerms }) => ({ borrowedTerms: borrowedTerms.filter((other) => other.id !== id) }));
