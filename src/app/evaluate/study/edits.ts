import type { Sitting, Study } from '../../../engine/evaluation/study';
import type { StudyPlan } from '../../../jobs/evaluation/freeze-study';
import { navigate } from '../../frame/route';
import { clearHistory, editSection } from '../../project/history';
import { newId } from '../../project/project';
import { askSession } from '../../session/analysis';

const withChanged = <Item extends { readonly id: string }>(items: Item[], id: string, change: (item: Item) => Item) =>
  items.some((item) => item.id === id) ? items.map((item) => (item.id === id ? change(item) : item)) : items;

export const showStudy = (id: string): void => navigate('evaluate', { tab: 'study', study: id });

export function addStudy(study: Study): void {
  editSection('evaluate', ({ studies }) => ({ studies: [...studies, study] }), `Add ${study.name}`);
  showStudy(study.id);
}

export const createStudy = async (plan: Omit<StudyPlan, 'id'>): Promise<void> =>
  addStudy(await askSession((views) => views.evaluation.freezeStudy({ ...plan, id: newId() })));

export const editStudy = (id: string, change: (study: Study) => Study, label: string): void =>
  editSection('evaluate', ({ studies }) => ({ studies: withChanged(studies, id, change) }), label);

export const removeStudy = ({ id, name }: Study): void =>
  editSection('evaluate', ({ studies }) => ({ studies: studies.filter((study) => study.id !== id) }), `Delete ${name}`);

/** Changes the sittings of a study or of the received task. This cannot be undone, or a lock would be none. */
function editSittings(designId: string, change: (sittings: Sitting[]) => Sitting[]): void {
  editSection('evaluate', ({ studies, task }) =>
    studies.some(({ id }) => id === designId)
      ? { studies: withChanged(studies, designId, (study) => ({ ...study, sittings: change(study.sittings) })) }
      : { task: task && { ...task, sittings: change(task.sittings) } },
  );
  // Undoing an earlier edit would bring back the study as it was then, without these answers.
  clearHistory();
}

export const editSitting = (designId: string, id: string, change: (sitting: Sitting) => Sitting): void =>
  editSittings(designId, (sittings) => withChanged(sittings, id, change));

export const removeSitting = (designId: string, id: string): void =>
  editSittings(designId, (sittings) => sittings.filter((sitting) => sitting.id !== id));

/** Gives the screen to a sitting, or with null takes it back. */
export const openSitting = (id: string | null): void => editSection('evaluate', () => ({ openSitting: id }));

export function startSitting(designId: string, evaluator: string, group: number): void {
  const sitting = { id: newId(), evaluator, group, answers: [], locked: [] };
  editSittings(designId, (sittings) => [...sittings, sitting]);
  openSitting(sitting.id);
}
