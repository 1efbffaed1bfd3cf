import type { ReferencedTerm } from '../../engine/evaluation/matching';
import type { Aid, CandidateList, Study } from '../../engine/evaluation/study';
import { systemLabel } from '../../engine/evaluation/systems';
import { Refusal } from '../../engine/model/refusal';
import { countTerms } from './assess';
import type { Subject } from './subject';

export interface StudyPlan extends Pick<Study, 'id' | 'name' | 'order' | 'seed' | 'aids'> {
  readonly terms: readonly ReferencedTerm[];
}

function listsOf({ contenders }: Subject, aid: Aid, terms: readonly string[]): CandidateList[] {
  const contender = contenders.find(({ method, measure }) => method === aid.method && measure === aid.measure);
  if (!contender) throw new Refusal(`These texts have no lists by ${systemLabel(aid)}.`, 'usage');
  return contender.translate(terms).map(({ candidates, context }) => ({
    candidates: candidates.slice(0, aid.size).map(({ text }) => text),
    ...(aid.context && context && { context }),
  }));
}

/** Makes the lists once, so that every evaluator sees the same ones, whatever becomes of the texts or the methods. */
export function freezeStudy(subject: Subject, plan: StudyPlan): Study {
  const { source, target } = subject.texts;
  const names = plan.terms.map(({ term }) => term);
  const lists = plan.aids.map((aid) => listsOf(subject, aid, names));
  const terms = countTerms(subject, plan.terms).map(({ term, frequency, references }, k) => ({
    term,
    frequency,
    references: [...references],
    lists: lists.map((ofAid) => ofAid[k]),
  }));
  const { id, name, order, seed, aids } = plan;
  const languages = { sourceLanguage: source.language, targetLanguage: target.language };
  return { id, name, ...languages, order, seed, aids, terms, sittings: [], verdicts: [] };
}
