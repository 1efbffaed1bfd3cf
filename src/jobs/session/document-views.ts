import type { ExtractedTerm } from '../../engine/extraction/extract-terms';
import { tokenCount } from '../../engine/model/text';
import { termFinder } from '../../engine/review/term-list';
import { tokensInSpan } from '../../engine/text/written';
import { type DocumentTerm, documentTerms, termsMentioned } from '../project/document-terms';
import type { Session } from './session';

/** By the analysis's own terms, which stay the same object through corrections, and then by document. */
const termLists = new WeakMap<readonly ExtractedTerm[], Map<string, Promise<DocumentTerm[]>>>();

export function documentViews(session: Session) {
  return {
    /** A document's terms, with those of the user's own that it has. */
    async termsOf(id: string, addedTerms: readonly string[] = []): Promise<DocumentTerm[]> {
      const { analysis } = session;
      const lists = termLists.get(analysis.terms) ?? new Map<string, Promise<DocumentTerm[]>>();
      const terms = lists.get(id) ?? documentTerms(analysis, id, session.threads);
      termLists.set(analysis.terms, lists.set(id, terms));
      const findListed = termFinder(await terms);
      const unlisted = addedTerms.filter((term) => !findListed(term));
      return [...(await terms), ...termsMentioned(analysis, id, unlisted)];
    },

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
