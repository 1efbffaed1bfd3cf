import { pairsInUse } from '../../engine/documents/decisions';
import { documentsOf, titleSpan } from '../../engine/documents/documents';
import type { ProposedPair } from '../../engine/documents/proposal';
import type { Sides } from '../../engine/model/sides';
import { fold } from '../../engine/model/characters';
import type { InputText } from '../../engine/model/text';
import { sliceSpan, type Span } from '../../engine/model/span';

export interface ListedDocument extends Span {
  readonly name: string;
  readonly title: string;
}

export const listDocuments = (text: InputText): ListedDocument[] =>
  documentsOf(text).map((span) => ({ ...span, title: sliceSpan(text.content, titleSpan(text.content, span)) }));

/** `sure` and `confirmed` pairs are used; `broken` is the user's word that a document has no counterpart. */
export type PairStatus = 'confirmed' | 'sure' | 'doubtful' | 'broken' | 'alone';

/** One line of the table: a pair, or a document by itself. */
export interface PairRow extends Sides<number | null> {
  readonly status: PairStatus;
  /** The proposal for exactly these two documents, if there was one. */
  readonly proposal?: ProposedPair;
}

export const isInUse = ({ status }: PairRow): boolean => status === 'sure' || status === 'confirmed';

/** The sources that began as doubtful, then the other sources, then the targets left over. Deciding moves no source's row. */
export function pairRows(
  counts: Sides<number>,
  proposals: readonly ProposedPair[],
  decided: ReadonlyMap<number, number | null>,
): PairRow[] {
  const proposalOf = new Map(proposals.map((proposal) => [proposal.source, proposal]));
  const targetOf = new Map(pairsInUse(proposals, decided).map(({ source, target }) => [source, target]));
  const taken = new Set(targetOf.values());

  function rowOf(source: number): PairRow {
    const [proposal, target] = [proposalOf.get(source), targetOf.get(source)];
    if (target !== undefined) {
      const status = decided.has(source) ? 'confirmed' : 'sure';
      return { source, target, status, proposal: proposal?.target === target ? proposal : undefined };
    }
    if (decided.has(source)) return { source, target: null, status: 'broken' };
    if (!proposal || taken.has(proposal.target)) return { source, target: null, status: 'alone' };
    return { source, target: proposal.target, status: 'doubtful', proposal };
  }

  const beganDoubtful = (source: number) => Number(Boolean(proposalOf.get(source)?.doubt));
  const rows = [...Array(counts.source).keys()].sort((a, b) => beganDoubtful(b) - beganDoubtful(a)).map(rowOf);
  const shown = new Set(rows.map(({ target }) => target));
  const leftOver = [...Array(counts.target).keys()].filter((target) => !shown.has(target));
  return [...rows, ...leftOver.map((target): PairRow => ({ source: null, target, status: 'alone' }))];
}

export const mentions = ({ name, title }: ListedDocument, query: string): boolean =>
  fold(`${title} ${name}`).includes(fold(query.trim()));
