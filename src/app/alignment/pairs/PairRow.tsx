import { pairIn } from '../../../engine/corrections/pair-table';
import type { UnitEdit } from '../../../engine/memory/units';
import { type Side, SIDES } from '../../../engine/model/sides';
import { unwrap } from '../../../engine/text/written';
import type { PairListing } from '../../../jobs/session/alignment-views';
import { Icon } from '../../ui/Icon';
import { Meter } from '../../ui/Meter';
import { Text } from '../../ui/Text';
import { formatNumber, formatPercent } from '../../ui/format';
import { DOUBTFUL_BELOW } from './pair-filters';

/** Longer passages show only their start until they are opened. */
const PREVIEW_CHARACTERS = 500;
/** A segment between two far anchors can be a whole chapter, and laying that out would stall the page. */
const MOST_CHARACTERS = 20_000;
const SIDE_NAMES = { source: 'source', target: 'translation' };

export function passageText({ table, texts }: PairListing, row: number, side: Side, most = PREVIEW_CHARACTERS): string {
  const span = pairIn(table, row)[side];
  if (!span) return `Nothing in the ${SIDE_NAMES[side]}`;
  const start = texts[side].content
    .slice(span.from, Math.min(span.to, span.from + most))
    .replace(/[\ud800-\udbff]$/, '');
  return unwrap(start) + (span.to - span.from > most ? '…' : '');
}

/** The name of the file that a passage opens, where a side has several. */
function documentOpenedBy({ table, texts }: PairListing, row: number, side: Side): string | undefined {
  const { content, documents = [] } = texts[side];
  const start = table[side].from[row];
  const document = documents.findLast(({ from }) => from <= start);
  return document && content.slice(document.from, start).trim() === '' ? document.name : undefined;
}

interface PairRowProps {
  readonly listing: PairListing;
  readonly row: number;
  readonly edit?: UnitEdit;
  readonly isOpen: boolean;
  /** Shown only because it stands beside the open pair. */
  readonly isContext: boolean;
  readonly isPicked: (side: Side) => boolean;
  readonly onPick: (side: Side) => void;
  readonly onOpen: () => void;
}

function Confidence({ listing: { table }, row, edit }: Pick<PairRowProps, 'listing' | 'row' | 'edit'>) {
  if (edit) return <span className="pair-pinned">{edit.isLeftOut ? 'Left out' : 'Edited'}</span>;
  if (table.isPinned[row]) {
    return (
      <span className="pair-pinned">
        <Icon name="lock" size={14} /> Pinned
      </span>
    );
  }
  const confidence = table.confidence[row];
  if (SIDES.some((side) => table[side].from[row] < 0)) return <span />;
  return (
    <span className={confidence < DOUBTFUL_BELOW ? 'pair-doubtful' : 'muted'}>
      <Meter value={confidence} label="Confidence" width={28} />
      {formatPercent(Math.floor(confidence * 100) / 100)}
    </span>
  );
}

export function PairRow({ listing, row, edit, isOpen, isContext, isPicked, onPick, onOpen }: PairRowProps) {
  const documents = SIDES.map((side) => documentOpenedBy(listing, row, side));
  const passage = (side: Side) =>
    listing.table[side].from[row] < 0 && !edit?.text ? (
      <div key={side} className="pair-missing muted">
        {passageText(listing, row, side)}
      </div>
    ) : (
      <div key={side} className="pair-passage">
        <input
          type="checkbox"
          aria-label={`Pick the ${SIDE_NAMES[side]} of row ${row + 1} for linking`}
          title="Pick for linking"
          tabIndex={isOpen ? 0 : -1}
          checked={isPicked(side)}
          onChange={() => onPick(side)}
          onClick={(event) => event.stopPropagation()}
        />
        <Text side={side} className="reading grow">
          {edit?.text?.[side] ?? passageText(listing, row, side, isOpen ? MOST_CHARACTERS : PREVIEW_CHARACTERS)}
        </Text>
      </div>
    );
  return (
    <div
      className="pair"
      role="listitem"
      aria-current={isOpen}
      data-context={isContext || undefined}
      data-left-out={edit?.isLeftOut}
      onClick={onOpen}
    >
      {documents.some(Boolean) && (
        <div className="pair-documents muted small">
          {SIDES.map((side, k) => (
            <bdi key={side} className="truncate">
              {documents[k]}
            </bdi>
          ))}
        </div>
      )}
      <span className="pair-number muted small number">{formatNumber(row + 1)}</span>
      {SIDES.map(passage)}
      <div className="pair-confidence small number">
        <Confidence listing={listing} row={row} edit={edit} />
      </div>
    </div>
  );
}
