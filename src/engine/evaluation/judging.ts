import { judgeBy, otherSpellings } from './matching';
import { isFinished } from './sitting';
import type { Answer, Sitting, Study, StudyTerm, Verdict } from './study';

export type Outcome = Verdict | 'unjudged' | 'unknown';

export interface JudgedAnswer extends Answer {
  readonly evaluator: string;
  /** `unknown` is "don't know". */
  readonly outcome: Outcome;
}

/** One spelling of an answer that matches no reference. Nothing here tells who gave it, how often, or in which set. */
export interface AnswerToJudge {
  readonly term: StudyTerm;
  readonly text: string;
  readonly verdict: Verdict | undefined;
}

export const finishedSittings = (study: Study): Sitting[] =>
  study.sittings.filter((sitting) => isFinished(study, sitting));

/** The answers of the finished sittings. */
export function judgeAnswers(study: Study): JudgedAnswer[] {
  const judge = judgeBy(study.verdicts);
  const terms = new Map(study.terms.map((term) => [term.term, term]));
  const outcomeOf = ({ term, text }: Answer): Outcome =>
    text === null ? 'unknown' : (judge(terms.get(term) ?? { term, references: [] }, text) ?? 'unjudged');
  return finishedSittings(study).flatMap(({ evaluator, answers }) =>
    answers.map((answer) => ({ ...answer, evaluator, outcome: outcomeOf(answer) })),
  );
}

/** By term and then by spelling, since the order of arrival would give the set away. */
export function answersToJudge(study: Study): AnswerToJudge[] {
  const judge = judgeBy(study.verdicts);
  const answers = finishedSittings(study).flatMap((sitting) => sitting.answers);
  return study.terms.flatMap((term) => {
    const texts = answers.flatMap((answer) => (answer.term === term.term && answer.text !== null ? answer.text : []));
    return otherSpellings(term, texts).map((text) => ({ term, text, verdict: judge(term, text) }));
  });
}
