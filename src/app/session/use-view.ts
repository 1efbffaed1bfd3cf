import { startTransition, useEffect, useEffectEvent, useState, type DependencyList } from 'react';
import { useRefinement } from '../model/refinement';
import { askSession, useAnalysis, type Views } from './analysis';
import { failureOf } from './worker-bridge';

export interface View<Answer> {
  /** The latest answer. It stays while the next is awaited, so that lists do not flicker. */
  readonly data: Answer | undefined;
  readonly error: string | undefined;
  /** Whether `data` answers an earlier question than the present one, or none. */
  readonly busy: boolean;
  readonly retry: () => void;
}

interface Outcome<Answer> {
  readonly question: DependencyList;
  readonly data?: Answer;
  readonly error?: string;
}

/**
 * Asks the session worker, again whenever `deps` or the analysis change. Answers that were overtaken are dropped.
 * Nothing is asked while `isWanted` is false.
 */
export function useView<Answer>(
  ask: (views: Views) => Answer | Promise<Answer>,
  deps: DependencyList,
  isWanted = true,
): View<Answer> {
  const version = useAnalysis((analysis) => analysis.version);
  const refinements = useRefinement((refinement) => refinement.count);
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<Answer>>();
  const question = [version, refinements, attempt, isWanted, ...deps];
  const askNow = useEffectEvent(() => askSession(ask));

  useEffect(() => {
    if (!isWanted) return;
    let wanted = true;
    askNow().then(
      // As a transition, a large answer is drawn in slices, and the keyboard stays free meanwhile.
      (data) => wanted && startTransition(() => setOutcome({ question, data })),
      (error) => wanted && setOutcome({ question, error: failureOf(error).message }),
    );
    return () => {
      wanted = false;
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller names the dependencies
  }, question);

  const busy = !outcome || question.some((part, index) => !Object.is(part, outcome.question[index]));
  return { data: outcome?.data, error: busy ? undefined : outcome.error, busy, retry: () => setAttempt(attempt + 1) };
}
