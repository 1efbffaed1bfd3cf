import { useMemo } from 'react';
import type { Place } from '../../engine/corrections/pair-table';
import { SIDES, type Side, type Sides } from '../../engine/model/sides';
import { setParams, useChoiceParam, useParam, useRoute } from '../frame/route';
import { askSession } from '../session/analysis';

/** The spot whose pair is open: `#/alignment?side=target&at=1234`. Other panels link to a passage this way. */
export function usePlace(): Place | undefined {
  const side = useChoiceParam('side', SIDES);
  const at = Number(useParam('at'));
  return useMemo(() => (Number.isFinite(at) ? { side, at } : undefined), [side, at]);
}

export const moveTo = (place: Place): void => setParams({ ...place }, { replace: true });

/** Opens the pair that holds a word, in the view that has both the plot and the pairs. */
export async function openPassage(side: Side, token: number): Promise<void> {
  const place = await askSession((views) => views.alignment.placeOfToken(side, token));
  setParams({ ...place, view: undefined }, { replace: useRoute.getState().params.view === undefined });
}

/** The two words whose signals were asked for: `#/alignment?view=words&source=valve&target=弁`. */
export function useChosenWords(): Sides<string> | undefined {
  const [source, target] = [useParam('source'), useParam('target')];
  return useMemo(() => (source && target ? { source, target } : undefined), [source, target]);
}
