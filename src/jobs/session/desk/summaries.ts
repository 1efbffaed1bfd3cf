import { type TermSummary, waysOf } from '../../../engine/review/summary';
import { TURN } from '../turns';
import type { Desk, Outlook } from './desk';

export function summariser(desk: Desk, outlook: Outlook): (term: string) => TermSummary {
  const suggest = desk.suggester(outlook);
  const byLinks = outlook.method === 'default' ? undefined : desk.suggester({ ...outlook, method: 'default' });
  const rejected = new Set(outlook.feedback.rejected.map(({ source, target }) => `${source}\n${target}`));
  return (term) => {
    const suggestions = suggest(term);
    return {
      term,
      frequency: desk.hits('source', term, 'term').length,
      best: suggestions.find(({ text }) => !rejected.has(`${term}\n${text}`)),
      ways: waysOf(byLinks?.(term) ?? suggestions),
    };
  };
}

/** Sums up as many of the terms as fit into one turn, and at least the first. */
export function summariseSome(desk: Desk, terms: readonly string[], outlook: Outlook): TermSummary[] {
  const summarise = summariser(desk, outlook);
  const deadline = performance.now() + TURN;
  const summaries: TermSummary[] = [];
  for (const term of terms) {
    summaries.push(summarise(term));
    if (performance.now() > deadline) break;
  }
  return summaries;
}
