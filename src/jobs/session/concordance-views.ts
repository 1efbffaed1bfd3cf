import type { Matching } from '../../engine/concordance/find-hits';
import { surroundingsAt } from '../../engine/concordance/surroundings';
import { mapSides, type Side } from '../../engine/sides';
import { type Desk, deskOf, NO_FEEDBACK } from './desk/desk';
import { remember } from './desk/remember';
import { runSearch, type Search, type SearchResult } from './desk/search';
import type { Session } from './session';

export function concordanceViews(session: Session) {
  const searchers = new WeakMap<Desk, (search: Search) => SearchResult>();
  function resultOf(search: Search): SearchResult {
    const desk = deskOf(session);
    const searcher = searchers.get(desk) ?? remember(1, (asked: Search) => runSearch(desk, asked));
    searchers.set(desk, searcher);
    return searcher(search);
  }

  return {
    hitCounts(query: string, matching: Matching) {
      const { texts, hits } = deskOf(session);
      return mapSides(texts, (_, side) => hits(side, query, matching).length);
    },

    /** A search's groups, and its lines from `start` up to `end`. */
    page(search: Search, start: number, end: number) {
      const result = resultOf(search);
      return { ...result, start, lines: result.lines(start, end) };
    },

    surroundings(side: Side, at: number) {
      const { texts, aligned } = deskOf(session);
      return surroundingsAt(texts[side], side, at, aligned?.linker(NO_FEEDBACK));
    },
  };
}
