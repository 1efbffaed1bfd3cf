import { NUMBERED_OFFERS } from '../../engine/review/offers';
import type { Suggestion } from '../../engine/review/suggest';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Meter } from '../ui/Meter';
import { Text } from '../ui/Text';
import { formatNumber, formatPercent, formatScore } from '../ui/format';
import type { TermReview } from './use-term';

type Sheet = NonNullable<TermReview['view']['data']>;

interface CandidatesProps {
  readonly review: TermReview;
  readonly sheet: Sheet;
}

function PickKey({ rank }: { readonly rank: number }) {
  return rank < NUMBERED_OFFERS ? <kbd aria-hidden>{rank + 1}</kbd> : null;
}

function Strength({ offer: { confidence, score }, sheet }: { readonly offer: Suggestion; readonly sheet: Sheet }) {
  if (score === undefined) return <span />;
  const best = Math.max(...sheet.suggestions.map((suggestion) => suggestion.score ?? 0));
  const label = confidence === undefined ? 'Score' : 'Confidence';
  return (
    <span className="row" title={label}>
      <Meter value={confidence ?? score / (best || 1)} label={label} />
      <span className="muted small number">
        {confidence === undefined ? formatScore(score) : formatPercent(confidence)}
      </span>
    </span>
  );
}

function Candidate({ review, sheet, offer, rank }: CandidatesProps & { offer: Suggestion; rank: number }) {
  const { text, support } = offer;
  const isAccepted = review.decision.accepted.includes(text);
  const isChosen = review.chosen === text;
  return (
    <li className="candidate" data-chosen={isChosen} onClick={() => review.pick(text)}>
      <span className="row">
        <button type="button" className="candidate-text" aria-pressed={isChosen}>
          <PickKey rank={rank} />
          <Text side="target">{text}</Text>
        </button>
        {sheet.inGlossary.includes(text) && <span className="badge">in your glossary</span>}
        {offer.follows && (
          <span className="badge" title="First because it has the translation that you accepted for this part">
            like your <Text side="source">{offer.follows}</Text>
          </span>
        )}
      </span>
      <Strength offer={offer} sheet={sheet} />
      <span className="muted number" title="Occurrences that have it opposite, of those that have a counterpart">
        {support !== undefined &&
          !!sheet.pairedCount &&
          `${formatNumber(support)} of ${formatNumber(sheet.pairedCount)}`}
      </span>
      <span className="candidate-actions row" onClick={(event) => event.stopPropagation()}>
        {isAccepted ? (
          <Button small className="accepted" title="Take it back" onClick={() => review.withdraw(text)}>
            <Icon name="check" size={14} /> Accepted
          </Button>
        ) : (
          <Button
            small
            variant={isChosen ? 'primary' : undefined}
            aria-label={`Accept ${text}`}
            onClick={() => review.accept(text)}
          >
            Accept
          </Button>
        )}
        <Button
          small
          variant="quiet"
          aria-label={`Reject ${text}`}
          title="Reject (X)"
          onClick={() => review.reject(text)}
        >
          <Icon name="close" size={14} />
        </Button>
      </span>
    </li>
  );
}

function noEvidence({ frequency, pairedCount, suggestions }: Sheet): string {
  if (frequency === 0) return 'The source text does not have this term, so there is no evidence for a translation.';
  if (pairedCount === 0) return 'This term stands only in passages that have no counterpart, so there is no evidence.';
  return suggestions.length ? 'Every candidate is rejected.' : 'The texts give no evidence for a translation.';
}

export function Candidates({ review, sheet }: CandidatesProps) {
  const { main, further } = review.offers;
  const { rejected } = review.decision;
  const picked = further.findIndex(({ text }) => text === review.chosen);
  return (
    <>
      {main.length === 0 ? (
        <p className="muted">{noEvidence(sheet)} You can type your own below.</p>
      ) : (
        <ol className="candidates" aria-label="Candidates">
          {main.map((offer, rank) => (
            <Candidate key={offer.text} review={review} sheet={sheet} offer={offer} rank={rank} />
          ))}
        </ol>
      )}
      {further.length > 0 && (
        <div className="sheet-row" role="group" aria-label="Less likely">
          <span className="muted">Less likely</span>
          <div className="chips">
            {further.map(({ text }, k) => (
              <button
                type="button"
                key={text}
                className="chip"
                aria-pressed={review.chosen === text}
                onClick={() => review.pick(text)}
              >
                <PickKey rank={main.length + k} />
                <Text side="target" className="truncate">
                  {text}
                </Text>
              </button>
            ))}
          </div>
        </div>
      )}
      {picked >= 0 && (
        <ul className="candidates" aria-label="Picked candidate">
          <Candidate review={review} sheet={sheet} offer={further[picked]} rank={main.length + picked} />
        </ul>
      )}
      {rejected.length > 0 && (
        <div className="sheet-row" role="group" aria-label="Rejected">
          <span className="muted">Rejected</span>
          <div className="chips">
            {rejected.map((text) => (
              <button
                type="button"
                key={text}
                className="chip muted"
                aria-label={`Restore ${text}`}
                title="Restore"
                onClick={() => review.withdraw(text)}
              >
                <s>
                  <Text side="target">{text}</Text>
                </s>
                <Icon name="undo" size={12} />
              </button>
            ))}
          </div>
        </div>
      )}
    </>
  );
}
