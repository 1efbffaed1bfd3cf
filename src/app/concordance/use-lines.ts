import { useState } from 'react';
import type { Search } from '../../jobs/session/terms/search';
import { useView } from '../session/use-view';

/** Lines are fetched in whole pages, with a margin on both sides of those in view. */
const PAGE = 12;

/** A search's groups, and the lines that are in view. */
export function useLines(search: Search) {
  const { side, query, matching, order, group } = search;
  // A search that differs in any of these is another list, which starts from its top.
  const list = JSON.stringify([side, query, matching, order, group]);
  const [fetched, setFetched] = useState({ list, start: 0, end: 2 * PAGE });
  const { start, end } = fetched.list === list ? fetched : { start: 0, end: 2 * PAGE };
  const view = useView(
    async (views) => ({ ...(await views.concordance.page(search, start, end)), list, side, query }),
    [JSON.stringify(search), start, end],
  );
  const onRange = (first: number, last: number) =>
    setFetched({
      list: view.data?.list ?? list,
      start: Math.max(0, Math.floor(first / PAGE) - 1) * PAGE,
      end: Math.max(2, Math.ceil(last / PAGE + 0.5)) * PAGE,
    });
  return { view, onRange };
}

export type LinePage = NonNullable<ReturnType<typeof useLines>['view']['data']>;
