import { NUMBERED_OFFERS, remainderOf } from '../../engine/review/offers';
import type { Suggestion } from '../../engine/review/suggest';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Meter } from '../ui/Meter';
import { Text } from '../ui/Text';
import { formatChance, formatCount, formatNumber, formatScore } from '../ui/format';
import { Notice } from '../ui/states';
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
  return (
    <span className="row" title={confidence === undefined ? undefined : 'The chance that this is a right translation'}>
      <Meter value={confidence ?? score / (best || 1)} label={confidence === undefined ? 'Score' : 'Confidence'} />
      <span className="muted small number">
        {confidence === undefined ? `score ${formatScore(score)}` : `${formatChance(confidence)} likely`}
      </span>
    </span>
  );
}

function Actions({ review, text }: { readonly review: TermReview; readonly text: string }) {
  const { accepted } = review.decision;
  return (
    <span className="candidate-actions row" onClick={(event) => event.stopPropagation()}>
      {accepted.includes(text) ? (
        <Button small className="accepted" title="Take it back" onClick={() => review.withdraw(text)}>
          <Icon name="check" size={14} /> Accepted
        </Button>
      ) : (
        <Button
          small
          variant={review.chosen === text ? 'primary' : undefined}
          aria-label={`Accept ${text}`}
          onClick={() => review.accept(text)}
        >
          Accept
        </Button>
      )}
      <Button
        small
        variant="quiet"
        aria-label={`Forbid ${text}`}
        title="Forbid: it must not be used, and the check looks for it (F)"
        onClick={() => review.forbid(text)}
      >
        <Icon name="forbid" size={14} />
      </Button>
      <Button
        small
        variant="quiet"
        aria-label={`Reject ${text}`}
        title="Reject: a bad guess (X)"
        onClick={() => review.reject(text)}
      >
        <Icon name="close" size={14} />
      </Button>
    </span>
  );
}

function Candidate({ review, sheet, offer, rank }: CandidatesProps & { offer: Suggestion; rank: number }) {
  const { text, support } = offer;
  const { accepted } = review.decision;
  const isChosen = review.chosen === text;
  const otherForm = review.formsOf(text).at(1);
  return (
    <li className="candidate" data-chosen={isChosen} onClick={() => review.pick(text)}>
      <span className="candidate-name row wrap">
        <button type="button" className="candidate-text" aria-pressed={isChosen}>
          <PickKey rank={rank} />
          <Text side="target">{text}</Text>
        </button>
        {otherForm && (
          <span className="muted" title="Accepting takes both, as synonyms">
            {offer.longForm ? 'with its long form ' : 'with its short form '}
            <Text side="target">{otherForm}</Text>
          </span>
        )}
        {offer.isDerived && (
          <span className="badge" title="The translation has only inflected forms of it. Check this one.">
            form not in the text
          </span>
        )}
        {accepted.length > (otherForm ? 2 : 1) && accepted[0] === text && <span className="badge">preferred</span>}
        {accepted.indexOf(text) > 0 && !review.isUntranslated && (
          <Button small variant="quiet" aria-label={`Prefer ${text}`} onClick={() => review.prefer(text)}>
            Prefer
          </Button>
        )}
        {offer.follows && (
          <span className="badge" title="First because it has the translation that you accepted for this part">
            like your <Text side="source">{offer.follows}</Text>
          </span>
        )}
      </span>
      <Strength offer={offer} sheet={sheet} />
      <span className="muted number" title="Occurrences of the term that are translated in this way">
        {support !== undefined && !!sheet.pairedCount && formatCount(support, 'time')}
      </span>
      <Actions review={review} text={text} />
    </li>
  );
}

/** Accounts for the occurrences that no candidate above has, so that the figures add up to the heading's. */
function Remainder({ review, sheet }: CandidatesProps) {
  const { otherwise, untranslated } = remainderOf(sheet, review.decision);
  const parts = [
    otherwise > 0 && `${formatNumber(otherwise)} worded otherwise or left out`,
    untranslated > 0 && `${formatNumber(untranslated)} in passages that have no translation`,
  ].filter(Boolean);
  if (!sheet.pairedCount || (parts.length === 0 && otherwise === 0)) return null;
  return (
    <p className="candidate-remainder muted small">
      {otherwise < 0 && 'Some places count for more than one candidate. '}
      {parts.length > 0 && `The rest of the ${formatNumber(sheet.frequency)}: ${parts.join(', ')}.`}
    </p>
  );
}

function RuledOut({ label, texts, review, sheet }: CandidatesProps & { label: string; texts: readonly string[] }) {
  const isBan = label === 'Forbidden';
  if (texts.length === 0) return null;
  return (
    <div className="sheet-row" role="group" aria-label={label}>
      <span className="muted">{label}</span>
      <div className="chips">
        {texts.map((text) => {
          const support = isBan && sheet.suggestions.find((offer) => offer.text === text)?.support;
          return (
            <button
              type="button"
              key={text}
              className={isBan ? 'chip forbidden' : 'chip muted'}
              aria-label={`${isBan ? 'Stop forbidding' : 'Restore'} ${text}`}
              title={isBan ? 'Stop forbidding it' : 'Restore'}
              onClick={() => review.withdraw(text)}
            >
              <s>
                <Text side="target">{text}</Text>
              </s>
              {!!support && <span className="small number">{formatCount(support, 'time')}</span>}
              <Icon name="undo" size={12} />
            </button>
          );
        })}
      </div>
    </div>
  );
}

function noEvidence({ frequency, pairedCount, suggestions }: Sheet): string {
  if (frequency === 0) return 'The source text does not have this term, so there is no evidence for a translation.';
  if (pairedCount === 0) return 'This term stands only in passages that have no counterpart, so there is no evidence.';
  return suggestions.length ? 'Every candidate is ruled out.' : 'The texts give no evidence for a translation.';
}

export function Candidates({ review, sheet, isTranslated }: CandidatesProps & { readonly isTranslated: boolean }) {
  const { main, further } = review.offers;
  const { rejected, forbidden } = review.decision;
  const picked = further.findIndex(({ text }) => text === review.chosen);
  return (
    <>
      {review.decision.status === 'open' && main.some(({ isGuess }) => isGuess) && (
        <Notice tone="warning">
          The translation seems to paraphrase this term or leave it out. These are guesses: read the lines first.
        </Notice>
      )}
      {main.length === 0 ? (
        isTranslated && <p className="muted">{noEvidence(sheet)} You can type your own below.</p>
      ) : (
        <ol className="candidates" aria-label="Candidates">
          {main.map((offer, rank) => (
            <Candidate key={offer.text} review={review} sheet={sheet} offer={offer} rank={rank} />
          ))}
        </ol>
      )}
      <Remainder review={review} sheet={sheet} />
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
      <RuledOut label="Forbidden" texts={forbidden} review={review} sheet={sheet} />
      <RuledOut label="Rejected" texts={rejected} review={review} sheet={sheet} />
    </>
  );
}
