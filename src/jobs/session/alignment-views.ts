import { listPairs } from '../../engine/align/passages';
import { sliceSpan } from '../../engine/text/span';
import { unwrap } from '../../engine/text/written';
import type { AlignmentRow } from '../../formats/writers/output';
import type { Session } from './session';

export function alignmentViews(session: Session) {
  return {
    /** Every passage of both texts, as corrected. */
    exportPairs(): AlignmentRow[] {
      const { bitext, alignment, settings } = session.aligned;
      const byLines = settings.segments === 'lines' || session.request.givenPairs !== undefined;
      return listPairs(bitext, alignment, byLines).map(({ source, target, confidence }) => ({
        source: source && unwrap(sliceSpan(bitext.source.content, source)),
        target: target && unwrap(sliceSpan(bitext.target.content, target)),
        confidence,
      }));
    },
  };
}
