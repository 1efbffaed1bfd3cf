import type { Side, Sides } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import { formatPercent } from '../ui/format';
import { Text } from '../ui/Text';
import type { ListedDocument, PairRow, PairStatus } from './pair-rows';

const STATUS_NAMES: Record<PairStatus, string> = {
  confirmed: 'Confirmed',
  sure: 'Sure',
  doubtful: 'To check',
  broken: 'Kept apart',
  alone: 'Unpaired',
};

export function DocumentName({
  side,
  document,
  marks,
}: {
  side: Side;
  document: ListedDocument;
  marks?: readonly Span[];
}) {
  return (
    <span className="pair-document">
      <Text side={side} marks={marks} className="truncate">
        {document.title}
      </Text>
      <bdi className="muted small truncate">{document.name}</bdi>
    </span>
  );
}

/** The cells of one row of the table. */
export function PairLine({ row, documents }: { row: PairRow; documents: Sides<readonly ListedDocument[]> }) {
  const cell = (side: Side, place: number | null) =>
    place === null ? (
      <span className="muted">No counterpart</span>
    ) : (
      <DocumentName side={side} document={documents[side][place]} marks={row.proposal?.titleMatches[side]} />
    );
  return (
    <>
      {cell('source', row.source)}
      {cell('target', row.target)}
      <span className="row">
        <span className="pair-confidence number">{row.proposal && formatPercent(row.proposal.confidence)}</span>
        <span className={`badge pair-${row.status}`}>{STATUS_NAMES[row.status]}</span>
      </span>
    </>
  );
}
