import { Refusal } from '../model/refusal';
import { withMark } from './matching';
import { answersIn, isFinished, sittingFault } from './sitting';
import type { Sitting, Study } from './study';

/** What an evaluator sends back. */
export interface Answers {
  readonly study: Pick<Study, 'id' | 'name'>;
  readonly sitting: Sitting;
}

export interface Merged {
  readonly study: Study;
  /** What the researcher should know, if the answers were not simply added. */
  readonly warning?: string;
}

export const hasEvaluator = (sittings: readonly Sitting[], name: string): boolean =>
  sittings.some(({ evaluator }) => evaluator.trim().toLowerCase() === name.trim().toLowerCase());

function freeName(sittings: readonly Sitting[], name: string): string {
  let free = name;
  for (let number = 2; hasEvaluator(sittings, free); number++) free = `${name} (${number})`;
  return free;
}

function agreeWhereLocked(first: Sitting, second: Sitting): boolean {
  return first.locked
    .filter((set) => second.locked.includes(set))
    .every((set) => {
      const theirs = answersIn(second, set);
      return [...answersIn(first, set).values()].every(({ term, text }) => theirs.get(term)?.text === text);
    });
}

function mergeRepeat(study: Study, known: Sitting, sitting: Sitting, fileName: string): Merged {
  if (!agreeWhereLocked(known, sitting)) {
    throw new Refusal(`${fileName} changes answers of ${known.evaluator} that were already locked.`, 'usage');
  }
  if (sitting.locked.length <= known.locked.length) {
    return { study, warning: `${fileName} repeats answers of ${known.evaluator} that the study has: left out.` };
  }
  const later = { ...sitting, evaluator: known.evaluator };
  return { study: { ...study, sittings: study.sittings.map((other) => (other === known ? later : other)) } };
}

/** Adds an evaluator's answers to their study. No sitting is ever counted twice. */
export function mergeAnswers(study: Study, { study: origin, sitting }: Answers, fileName: string): Merged {
  if (origin.id !== study.id) {
    const which = origin.name === study.name ? ' of the same name' : `, ${JSON.stringify(origin.name)}`;
    throw new Refusal(`${fileName} belongs to another study${which}.`, 'usage');
  }
  const fault = sittingFault(study, sitting);
  if (fault) throw new Refusal(`${fileName} is damaged: ${fault}.`);
  const known = study.sittings.find(({ id }) => id === sitting.id);
  if (known) return mergeRepeat(study, known, sitting, fileName);

  const evaluator = freeName(study.sittings, sitting.evaluator);
  const merged = { ...study, sittings: [...study.sittings, { ...sitting, evaluator }] };
  if (evaluator !== sitting.evaluator) {
    const warning = `${fileName} is a second sitting under the name ${sitting.evaluator}, added as ${evaluator}. If the same person sat twice, remove one.`;
    return { study: merged, warning };
  }
  if (isFinished(study, sitting)) return { study: merged };
  return { study: merged, warning: `${fileName} holds an unfinished sitting, which the report leaves out.` };
}

/** Takes the sittings and verdicts from another copy of a study. Where two verdicts differ, the study's own stands. */
export function mergeStudies(study: Study, copy: Study, fileName: string): Merged {
  const { sittings } = copy.sittings.reduce(
    (merged, sitting) => mergeAnswers(merged, { study: copy, sitting }, fileName).study,
    study,
  );
  const verdicts = study.verdicts.reduce(
    (marks, { term, text, verdict }) => withMark(marks, term, text, verdict),
    copy.verdicts,
  );
  if (sittings === study.sittings && verdicts.length === study.verdicts.length)
    return { study, warning: `${fileName} holds nothing that ${study.name} lacks.` };
  return { study: { ...study, sittings, verdicts } };
}
