import { accept, decide, feedbackOf, type Reviewed } from '../../engine/review/decisions';
import { DEFAULT_MEASURE } from '../../engine/stats/measures';
import { quantile, spreadSample } from '../../engine/stats/sorted';
import type { Session } from '../../jobs/session/session';
import { createViews } from '../../jobs/session/views';

/** In milliseconds. */
export interface Latency {
  readonly median: number;
  readonly p95: number;
  readonly slowest: number;
}

/** The head of the list holds the most frequent terms, which take longest. */
const TERMS_TIMED = 100;
/** As many as the page asks for. */
const FIRST_LINES = 24;

function timeEach<Item>(items: readonly Item[], run: (item: Item) => void): Latency {
  const times = items.map((item) => {
    const start = performance.now();
    run(item);
    return performance.now() - start;
  });
  return { median: quantile(times, 0.5), p95: quantile(times, 0.95), slowest: Math.max(...times) };
}

/**
 * Times what the page asks of an analysed session when the user chooses a term (just after accepting the one before),
 * asks about a term that has not been looked at, and searches. Searches alternate between the two languages.
 */
export function timeReview(session: Session): Record<'chooseTerm' | 'askNewTerm' | 'search', Latency> {
  const { terms, concordance } = createViews(session);
  const listed = terms.extracted().map(({ term }) => term);
  let decisions: Reviewed = { entries: [], verdicts: [] };
  const translations: string[] = [];

  function showTerm(term: string): string | undefined {
    const feedback = feedbackOf(decisions);
    const best = terms.sheet(term, { method: 'default', measure: DEFAULT_MEASURE, feedback }).suggestions.at(0)?.text;
    const preferred = best === undefined ? [] : [best];
    concordance.page(
      { side: 'source', query: term, matching: 'term', order: 'examples', feedback, preferred },
      0,
      FIRST_LINES,
    );
    return best;
  }
  function reviewTerm(term: string): void {
    const best = showTerm(term);
    if (best === undefined) return;
    decisions = decide(decisions, [[term, accept(best)]]);
    translations.push(best);
  }
  function search(query: string): void {
    const counts = concordance.hitCounts(query, 'text');
    const side = counts.target > counts.source ? 'target' : 'source';
    concordance.page(
      { side, query, matching: 'text', order: 'position', feedback: feedbackOf(decisions) },
      0,
      FIRST_LINES,
    );
  }

  const head = listed.slice(0, TERMS_TIMED);
  const chooseTerm = timeEach(head, reviewTerm);
  const askNewTerm = timeEach(spreadSample(listed.slice(TERMS_TIMED), TERMS_TIMED), showTerm);
  const queries = head.map((term, k) => (k % 2 ? (translations[k] ?? term) : term));
  return { chooseTerm, askNewTerm, search: timeEach(queries, search) };
}
