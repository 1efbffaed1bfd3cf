import { tokenCount } from '../../engine/model/text';
import { tokensInSpan } from '../../engine/text/written';
import type { Session } from './session';

export function documentViews(session: Session) {
  return {
    /** By id of a document that has both sides: the share of its source's words that are in a pair, as corrected. */
    pairedShares(): Map<string, number> {
      const { bitext, alignment, parts } = session.aligned;
      const isPaired = new Uint8Array(tokenCount(bitext.source));
      const { start, end } = alignment.segments.source;
      start.forEach((first, row) => isPaired.fill(1, first, end[row]));
      return new Map(
        parts.flatMap(({ id, source, target }) => {
          if (!source || !target) return [];
          const range = tokensInSpan(bitext.source, source);
          const own = isPaired.subarray(range.start, range.end);
          return [[id, own.reduce((sum, paired) => sum + paired, 0) / Math.max(1, own.length)] as const];
        }),
      );
    },
  };
}
