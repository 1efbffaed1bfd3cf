import type { KeyboardEvent } from 'react';
import type { EdgeMove } from '../../engine/review/move-edge';
import { appendWord } from '../../engine/review/offers';
import type { TermSheet } from '../../jobs/session/terms/term-sheet';
import { useLanguage } from '../project/project';
import { Button } from '../ui/Button';
import { Text } from '../ui/Text';
import { isComposing } from '../ui/use-keys';
import { focusPart, PART_IDS } from './focus';
import { formatScore } from '../ui/format';
import type { TermReview } from './use-term';

export const EDGE_MOVES: readonly (EdgeMove & { key: string; label: string })[] = [
  { edge: 'start', way: 'out', key: '[', label: 'Add the word before' },
  { edge: 'start', way: 'in', key: '{', label: 'Drop the first word' },
  { edge: 'end', way: 'out', key: ']', label: 'Add the word after' },
  { edge: 'end', way: 'in', key: '}', label: 'Drop the last word' },
];

export function WordList({ review, words }: { readonly review: TermReview; readonly words: TermSheet['words'] }) {
  return (
    <div className="sheet-row" role="group" aria-label="Build from words">
      <span className="muted" title="Fung and McKeown’s word list">
        Build from words
      </span>
      <div className="chips word-list">
        {words.map(({ text, sourceWord, score }, k) => (
          <button
            type="button"
            key={k}
            className="chip word"
            title={`Goes with ${sourceWord}: ${formatScore(score)}`}
            onClick={() => review.setDraft(appendWord(review.draft, text))}
          >
            <Text side="target">{text}</Text>
          </button>
        ))}
      </div>
    </div>
  );
}

export function OwnTranslation({
  review,
  isTranslated,
}: {
  readonly review: TermReview;
  readonly isTranslated: boolean;
}) {
  const { draft, chosen } = review;
  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') review.setDraft('');
    else if (chosen && draft.trim()) (event.shiftKey ? review.accept : review.acceptAndMoveOn)(chosen);
    focusPart('list');
  }
  return (
    <div className="sheet-row">
      <label className="muted" htmlFor={PART_IDS.draft}>
        Your translation
      </label>
      <div className="row">
        <input
          id={PART_IDS.draft}
          className="draft grow"
          data-chosen={!!draft.trim()}
          placeholder={isTranslated ? 'Type it, or select it below' : 'Type it, then press Enter'}
          lang={useLanguage('target')}
          dir="auto"
          autoComplete="off"
          value={draft}
          onChange={({ target }) => review.setDraft(target.value)}
          onKeyDown={onKeyDown}
        />
        <Button
          variant={draft.trim() ? 'primary' : undefined}
          aria-label="Accept your translation"
          disabled={!draft.trim()}
          onClick={() => chosen && review.accept(chosen)}
        >
          Accept
        </Button>
      </div>
    </div>
  );
}

/** Mends a candidate that was cut a word too early or too late. */
export function EdgeMoves({ review }: { readonly review: TermReview }) {
  return (
    <div className="sheet-row" role="group" aria-label="Lengthen or shorten">
      <span className="muted">Longer, shorter</span>
      <div className="edge-moves">
        {(['start', 'end'] as const).map((edge) => (
          <span key={edge} className="chips">
            <span className="muted small">{edge}</span>
            {EDGE_MOVES.filter((move) => move.edge === edge).map(({ key, label, way }) => (
              <button
                key={key}
                type="button"
                className="chip word small"
                aria-label={label}
                title={`${label} (key: ${key})`}
                disabled={!review.chosen}
                onClick={() => review.moveEdge({ edge, way })}
              >
                {way === 'out' ? '+ word' : '− word'}
              </button>
            ))}
          </span>
        ))}
      </div>
    </div>
  );
}
