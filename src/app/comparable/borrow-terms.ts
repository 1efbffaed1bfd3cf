import { mapSides, type Sides, swapSides } from '../../engine/model/sides';
import { type InputText, primaryLanguage } from '../../engine/model/text';
import { editSection } from '../project/history';
import { type ProjectSummary, readProject } from '../storage/database';
import { toast } from '../ui/toast';

const languagesOf = (texts: Sides<Pick<InputText, 'language'> | null>) =>
  mapSides(texts, (text) => primaryLanguage(text?.language ?? ''));

/** Whether a saved project is in the same two languages, either way round. */
export const hasSameLanguages = ({ languages }: ProjectSummary, texts: Sides<InputText>): boolean =>
  languages
    .map((language) => primaryLanguage(language ?? ''))
    .sort()
    .join() === Object.values(languagesOf(texts)).sort().join();

/** Copies a saved project's accepted terms in as seeds. */
export async function borrowTerms({ id, name }: ProjectSummary, texts: Sides<InputText>): Promise<void> {
  const project = (await readProject(id).catch(() => undefined))?.project;
  if (!project) return toast(`${name} could not be read.`);
  const accepted = project.terms.decisions
    .filter(({ status }) => status === 'accepted')
    .flatMap(({ term, accepted }) => accepted.map((target) => ({ source: term, target })));
  if (accepted.length === 0) return toast(`${name} has no accepted terms yet.`);
  const entries = languagesOf(project.texts).source === languagesOf(texts).source ? accepted : accepted.map(swapSides);
  editSection('pairing', ({ borrowedTerms }) => ({
    borrowedTerms: [...borrowedTerms.filter((other) => other.id !== id), { id, name, entries }],
  }));
}

export const returnTerms = (id: string): void =>
  editSection('pairing', ({ borrowedTerms }) => ({ borrowedTerms: borrowedTerms.filter((other) => other.id !== id) }));
