import { examplesFirst } from '../../../engine/concordance/examples';
import type { Matching } from '../../../engine/concordance/find-hits';
import {
  groupHits,
  type HitGroup,
  preferTranslation,
  type TranslatedHit,
} from '../../../engine/concordance/group-hits';
import { type Line, lineOf, unpairedLine } from '../../../engine/concordance/line';
import { type HitOrder, sortHits } from '../../../engine/concordance/sort-hits';
import type { Feedback } from '../../../engine/links/feedback';
import type { Side } from '../../../engine/model/sides';
import type { TermIndex } from './term-index';

export interface Search {
  readonly side: Side;
  readonly query: string;
  readonly matching: Matching;
  readonly feedback: Feedback;
  /** `examples` runs the groups together, with the lines that read best first. */
  readonly order: HitOrder | 'examples';
  /** Translations that get a group even if the word links would cut them otherwise. A later one wins. */
  readonly preferred?: readonly string[];
  /** The id of the one group to list. All are listed if there is no such group. */
  readonly group?: string;
  /** Only the hits that start at these offsets. */
  readonly only?: readonly number[];
}

export interface GroupSummary extends Omit<HitGroup, 'hits'> {
  readonly count: number;
}

export interface ListedLine extends Line {
  /** The group whose first line it is. */
  readonly opens?: GroupSummary;
}

export interface SearchResult {
  readonly hitCount: number;
  readonly groups: readonly GroupSummary[];
  /** The group that is listed, if only one is. */
  readonly group?: string;
  readonly lineCount: number;
  /** The lines from `start` up to `end`. */
  lines(start: number, end: number): ListedLine[];
}

const summaryOf = ({ hits, ...group }: HitGroup): GroupSummary => ({ ...group, count: hits.length });

export function runSearch(index: TermIndex, search: Search): SearchResult {
  const { side, query, matching, feedback, order, preferred = [] } = search;
  const text = index.texts[side];
  const linker = index.aligned?.linker(feedback);
  let hits: readonly TranslatedHit[] =
    index.aligned?.translatedHits(side, query, matching, feedback) ??
    index.hits(side, query, matching).map((hit) => ({ ...hit, segment: -1 }));
  const only = search.only && new Set(search.only);
  if (only) hits = hits.filter(({ span }) => only.has(span.from));
  if (linker) for (const phrase of preferred) hits = preferTranslation(linker, side, hits, phrase);

  const groups = groupHits(hits);
  const chosen = groups.find(({ id }) => id === search.group);
  const openers = new Map<TranslatedHit, GroupSummary>();
  const listGroup = (group: HitGroup, hitOrder: HitOrder) => {
    const sorted = sortHits(text, group.hits, hitOrder);
    if (linker) openers.set(sorted[0], summaryOf(group));
    return sorted;
  };
  const listExamples = (some: readonly TranslatedHit[]) =>
    index.aligned ? examplesFirst(text, side, index.aligned.analysis.alignment, some) : some;
  const listed =
    order === 'examples'
      ? listExamples(chosen?.hits ?? hits)
      : (chosen ? [chosen] : groups).flatMap((group) => listGroup(group, order));
  return {
    hitCount: hits.length,
    groups: linker ? groups.map(summaryOf) : [],
    group: chosen?.id,
    lineCount: listed.length,
    lines: (start, end) =>
      listed.slice(start, end).map((hit) => ({
        ...(linker ? lineOf(linker, side, hit) : unpairedLine(text, hit)),
        opens: openers.get(hit),
      })),
  };
}
