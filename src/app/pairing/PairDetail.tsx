import type { ReactNode } from 'react';
import { DOUBT_NAMES } from '../../engine/documents/proposal';
import { SIDES, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { Text } from '../ui/Text';
import type { ListedDocument, PairRow } from './pair-rows';
import { WordAndTranslation } from '../ui/WordAndTranslation';

/** How much of each document is shown, in characters. */
const OPENING_LENGTH = 4000;

interface PairDetailProps {
  readonly row: PairRow;
  readonly texts: Sides<InputText>;
  readonly documents: Sides<readonly ListedDocument[]>;
  /** The actions. */
  readonly children: ReactNode;
}

function Reasons({ row: { status, proposal } }: { readonly row: PairRow }) {
  const doubt = status === 'doubtful' && proposal?.doubt;
  return (
    <div className="row wrap grow small">
      {doubt && <strong className="pair-doubt">{DOUBT_NAMES[doubt]}.</strong>}
      {proposal && (
        <span className="muted">{proposal.matchedWords.length ? 'Matched:' : 'Matched by length and layout.'}</span>
      )}
      {proposal?.matchedWords.map((words, k) => (
        <span key={k} className="badge">
          <WordAndTranslation {...words} />
        </span>
      ))}
    </div>
  );
}

/** Why the chosen row was proposed, what can be done with it, and how its documents begin. */
export function PairDetail({ row, texts, documents, children }: PairDetailProps) {
  return (
    <>
      <div className="toolbar document-actions">
        <Reasons row={row} />
        {children}
      </div>
      <div
        key={`${row.source} ${row.target}`}
        className="pair-openings scroll"
        role="group"
        aria-label="How the documents begin"
        tabIndex={0}
      >
        {SIDES.map((side) => {
          const place = row[side];
          const { from, to } = place === null ? { from: 0, to: 0 } : documents[side][place];
          const opening = texts[side].content.slice(from, Math.min(to, from + OPENING_LENGTH));
          return (
            <Text key={side} side={side}>
              {opening.replace(/\n{2,}/g, '\n') + (to - from > OPENING_LENGTH ? '…' : '')}
            </Text>
          );
        })}
      </div>
    </>
  );
}
