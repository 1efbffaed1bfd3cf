import { useEffect, useEffectEvent, useState } from 'react';
import { create } from 'zustand';
import type { TermSummary } from '../../engine/review/summary';
import type { ListedTerm } from '../../engine/review/term-list';
import type { RankingOptions } from '../../jobs/session/terms/term-index';
import { useRefinement } from '../model/refinement';
import { askSession, useAnalysis } from '../session/analysis';
import { failureOf } from '../session/worker-bridge';
import { useRankingOptions } from './decisions';

export type Summaries = ReadonlyMap<string, TermSummary>;

const NONE: Summaries = new Map();
/** More than the worker sums up in one turn. */
const BATCH = 200;
/** A long list is sorted again at most this often while its summaries come in, in milliseconds. */
const REDRAW_AFTER = 400;
/** Previews let the questions about the chosen term go first, since the user is waiting for those. In milliseconds. */
const PREVIEW_DELAY = 120;

/** Asks in turns, so that a question from the user never waits long. Gives the way to stop. */
function summariseInTurns(
  terms: readonly string[],
  ranking: RankingOptions,
  onSome: (summaries: readonly TermSummary[]) => void,
  onError?: (message: string) => void,
): () => void {
  let isWanted = true;
  async function run() {
    let [waiting, shownAt]: [TermSummary[], number] = [[], 0];
    for (let done = 0; done < terms.length && isWanted;) {
      const some = await askSession((views) => views.terms.summaries(terms.slice(done, done + BATCH), ranking));
      done += some.length;
      waiting.push(...some);
      if (!isWanted || (done < terms.length && performance.now() - shownAt < REDRAW_AFTER)) continue;
      onSome(waiting);
      [waiting, shownAt] = [[], performance.now()];
    }
  }
  run().catch((error) => isWanted && onError?.(failureOf(error).message));
  return () => void (isWanted = false);
}

const withSummaries = (known: Summaries, more: readonly TermSummary[]): Summaries =>
  new Map([...known, ...more.map((summary) => [summary.term, summary] as const)]);

/** Summaries hold for one analysis, method and measure. */
function useBasis({ method, measure }: RankingOptions): string {
  return `${useAnalysis((analysis) => analysis.version)} ${method} ${measure}`;
}

/** Summaries of the terms in view, which follow every decision and refinement. */
export function usePreviews(terms: readonly string[]): Summaries {
  const ranking = useRankingOptions();
  const basis = useBasis(ranking);
  const refined = useRefinement(({ count, heldTerm }) => `${count} ${heldTerm}`);
  const [known, setKnown] = useState({ basis, ranking, refined, summaries: NONE, fresh: NONE });
  const freshOf = (old: typeof known) =>
    old.basis === basis && old.ranking === ranking && old.refined === refined ? old.fresh : NONE;
  const refresh = useEffectEvent(() => {
    const fresh = freshOf(known);
    const missing = terms.filter((term) => !fresh.has(term));
    return summariseInTurns(missing, ranking, (some) =>
      setKnown((old) => ({
        basis,
        ranking,
        refined,
        summaries: withSummaries(old.basis === basis ? old.summaries : NONE, some),
        fresh: withSummaries(freshOf(old), some),
      })),
    );
  });
  const inView = terms.join('\n');
  useEffect(() => {
    let stop: (() => void) | undefined;
    const timer = setTimeout(() => (stop = refresh()), PREVIEW_DELAY);
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [inView, ranking, basis, refined]);
  return known.basis === basis ? known.summaries : NONE;
}

export interface Survey {
  readonly summaries: Summaries;
  /** From 0 to 1. */
  readonly done: number;
  readonly error?: string;
}

const useSurveyed = create<{ basis: string; summaries: Summaries; error?: string }>(() => ({
  basis: '',
  summaries: NONE,
}));

/** Summaries of all terms, gathered while `isWanted`. Each is made once, so a sorted list holds still under review. */
export function useSurvey(terms: readonly ListedTerm[], isWanted: boolean): Survey {
  const ranking = useRankingOptions();
  const basis = `${useBasis(ranking)} ${useRefinement((refinement) => refinement.count)}`;
  const surveyed = useSurveyed();
  const { summaries, error } = surveyed.basis === basis ? surveyed : { summaries: NONE, error: undefined };
  const gather = useEffectEvent(() => {
    useSurveyed.setState({ basis, summaries, error: undefined });
    return summariseInTurns(
      terms.map(({ term }) => term).filter((term) => !summaries.has(term)),
      ranking,
      (some) => useSurveyed.setState((old) => ({ summaries: withSummaries(old.summaries, some) })),
      (message) => useSurveyed.setState({ error: message }),
    );
  });
  useEffect(() => (isWanted ? gather() : undefined), [isWanted, basis, terms]);
  const missing = isWanted ? terms.filter(({ term }) => !summaries.has(term)).length : 0;
  return { summaries, done: 1 - missing / Math.max(1, terms.length), error };
}
