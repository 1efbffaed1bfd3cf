import { matchKey, type ReferencedTerm } from '../../engine/evaluation/matching';
import type { Aid, CandidateList, Study } from '../../engine/evaluation/study';
import { systemLabel } from '../../engine/evaluation/systems';
import { hasLetters } from '../../engine/model/characters';
import { Refusal } from '../../engine/model/refusal';
import { countTerms } from './assess';
import type { Subject } from './subject';

export interface StudyPlan extends Pick<Study, 'id' | 'name' | 'order' | 'seed' | 'aids' | 'ownReferences'> {
  readonly terms: readonly ReferencedTerm[];
}

/** A number that happens to stand near a term is no translation of it. */
function listsOf({ contenders }: Subject, aid: Aid, terms: readonly string[]): CandidateList[] {
  const contender = contenders.find(({ method, measure }) => method === aid.method && measure === aid.measure);
  if (!contender) throw new Refusal(`These texts have no lists by ${systemLabel(aid)}.`, 'usage');
  return contender.translate(terms).map(({ candidates, context }) => ({
    candidates: candidates
      .map(({ text }) => text)
      .filter(hasLetters)
      .slice(0, aid.size),
    ...(aid.context && context && { context }),
  }));
}

/** The source's best terms, each with its first candidate as a reference, for a study that has no other. */
export const termsWithCandidates = ({ terms, contenders: [best] }: Subject, limit: number): ReferencedTerm[] =>
  best.translate(terms.slice(0, limit)).flatMap(({ term, candidates: [first] }) =>
    // A term that was left as it is asks nothing of an evaluator.
    first && hasLetters(first.text) && matchKey(first.text) !== matchKey(term)
      ? { term, references: [first.text] }
      : [],
  );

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
  const { id, name, order, seed, aids, ownReferences } = plan;
  const languages = { sourceLanguage: source.language, targetLanguage: target.language };
  return { id, name, ...languages, order, seed, aids, ownReferences, terms, sittings: [], verdicts: [] };
}
