import { type TermSummary, waysOf } from '../../../engine/review/summary';
import { TURN } from '../turns';
import type { TermIndex, RankingOptions } from './term-index';

export function summariser(index: TermIndex, ranking: RankingOptions): (term: string) => TermSummary {
  const suggest = index.suggester(ranking);
  const byLinks = ranking.method === 'default' ? undefined : index.suggester({ ...ranking, method: 'default' });
  const rejected = new Set(ranking.feedback.rejected.map(({ source, target }) => `${source}\n${target}`));
  return (term) => {
    const suggestions = suggest(term);
    return {
      term,
      frequency: index.hits('source', term, 'term').length,
      best: suggestions.find(({ text }) => !rejected.has(`${term}\n${text}`)),
      ways: waysOf(byLinks?.(term) ?? suggestions),
    };
  };
}

/** Sums up as many of the terms as fit into one turn, and at least the first. */
export function summariseSome(
  indexFor: (term: string) => TermIndex,
  terms: readonly string[],
  ranking: RankingOptions,
): TermSummary[] {
  const summarisers = new Map<TermIndex, (term: string) => TermSummary>();
  const deadline = performance.now() + TURN;
  const summaries: TermSummary[] = [];
  for (const term of terms) {
    const index = indexFor(term);
    const summarise = summarisers.get(index) ?? summariser(index, ranking);
    summarisers.set(index, summarise);
    summaries.push(summarise(term));
    if (performance.now() > deadline) break;
  }
  return summaries;
}
