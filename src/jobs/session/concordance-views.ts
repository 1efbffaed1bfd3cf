import type { Matching } from '../../engine/concordance/find-hits';
import { surroundingsAt } from '../../engine/concordance/surroundings';
import { mapSides, type Side } from '../../engine/model/sides';
import { type TermIndex, termIndexOf, NO_FEEDBACK } from './terms/term-index';
import { memoize } from './memoize';
import { runSearch, type Search, type SearchResult } from './terms/search';
import type { Session } from './session';

export function concordanceViews(session: Session) {
  const searchers = new WeakMap<TermIndex, (search: Search) => SearchResult>();
  function resultOf(search: Search): SearchResult {
    const index = termIndexOf(session, search.query);
    const searcher = searchers.get(index) ?? memoize(1, (asked: Search) => runSearch(index, asked));
    searchers.set(index, searcher);
    return searcher(search);
  }

  return {
    hitCounts(query: string, matching: Matching) {
      const { texts, hits } = termIndexOf(session);
      return mapSides(texts, (_, side) => hits(side, query, matching).length);
    },

    /** A search's groups, and its lines from `start` up to `end`. */
    page(search: Search, start: number, end: number) {
      const result = resultOf(search);
      return { ...result, start, lines: result.lines(start, end) };
    },

    surroundings(side: Side, at: number) {
      const { texts, aligned } = termIndexOf(session);
      return surroundingsAt(texts[side], side, at, aligned?.linker(NO_FEEDBACK));
    },
  };
}
