import { lazy, Suspense, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Side } from '../../engine/model/sides';
import { NUMBERED_OFFERS } from '../../engine/review/offers';
import type { ListedTerm } from '../../engine/review/term-list';
import { SeparateContexts } from '../comparable/SeparateContexts';
import { ContextLines } from '../concordance/ContextLines';
import { hrefOf, setParams } from '../frame/route';
import { HeldTerm } from '../model/HeldTerm';
import { hasTranslations, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { Button } from '../ui/Button';
import { Text } from '../ui/Text';
import type { KeyBindings } from '../ui/use-keys';
import { Candidates } from './Candidates';
import { Note } from './Note';
import { EDGE_MOVES, EdgeMoves, OwnTranslation, WordList } from './OwnTranslation';
import { TermEntries } from './TermEntries';
import { TermHeading } from './TermHeading';
import { addTerms } from './decisions';
import { focusPart } from './focus';
import { useQueuedKeys } from './use-queued-keys';
import { type TermReview, useTerm } from './use-term';
import './term-sheet.css';

const WhyDialog = lazy(() => import('./WhyDialog'));

const KEY_HINTS = [
  ['Enter', 'accept, go on'],
  ['↑↓', 'move'],
  ['1–9', 'pick'],
  ['E', 'edit'],
  ['X', 'reject'],
  ['F', 'forbid'],
  ['Shift+X', 'not a term'],
];
const SOURCE_ALONE_HINTS = [
  ['Enter', 'type a translation'],
  ['↑↓', 'move'],
  ['D', 'do not translate'],
  ['Shift+X', 'not a term'],
];

interface TermDetailProps {
  readonly listed: ListedTerm;
  /** False for a term that the user is only asking about. */
  readonly isListed: boolean;
  readonly listKeys: KeyBindings;
  readonly moveOn: () => void;
}

function reviewKeys(review: TermReview): KeyBindings {
  const { texts, chosen = '' } = review;
  const pick = (rank: number) => () => {
    review.pick(texts[rank]);
    focusPart('list');
  };
  // A key that is held down must not decide on terms that nobody has seen.
  const once = (action: () => void) => (event: KeyboardEvent) => event.repeat || action();
  return {
    ...Object.fromEntries(Array.from({ length: NUMBERED_OFFERS }, (_, rank) => [rank + 1, pick(rank)])),
    ...Object.fromEntries(EDGE_MOVES.map(({ key, edge, way }) => [key, () => review.moveEdge({ edge, way })])),
    ArrowLeft: pick(texts.indexOf(chosen) - 1),
    ArrowRight: pick(texts.indexOf(chosen) + 1),
    Enter: once(review.acceptAndMoveOn),
    'Shift+Enter': once(review.toggle),
    a: once(review.toggle),
    x: once(review.reject),
    f: once(review.forbid),
    d: once(review.toggleUntranslated),
    'Shift+x': once(review.dismiss),
  };
}

export function TermDetail({ listed, isListed, listKeys, moveOn }: TermDetailProps) {
  const review = useTerm(listed, moveOn);
  const { term, view, decision, chosen } = review;
  const comparable = useProject((project) => project.pairing.comparable);
  const isTranslated = useProject(hasTranslations);
  const [isExplaining, setExplaining] = useState(false);
  const [added, setAdded] = useState<{ from: string; term: string }>();

  function edit() {
    if (review.isReady && chosen) flushSync(() => review.setDraft(chosen));
    focusPart('draft');
  }
  function takeSelection(side: Side, phrase: string) {
    if (side === 'target') review.setDraft(phrase);
    else if (phrase !== term) {
      setParams({ term }, { replace: true });
      addTerms([phrase], `Add ${phrase}`);
      setAdded({ from: term, term: phrase });
    }
  }
  useQueuedKeys(
    { ...listKeys, e: edit, n: () => focusPart('note'), Escape: () => review.setDraft('') },
    view.error === undefined
      ? {
          ...reviewKeys(review),
          ...(chosen === undefined && { Enter: edit }),
          w: () => setExplaining(true),
        }
      : {},
    review.isReady,
  );

  return (
    <section className="pane term-detail" aria-label="Chosen term">
      <Answered view={view}>
        {(sheet) => (
          <>
            <div className="term-sheet scroll" aria-busy={view.busy} data-stale={sheet.term !== term}>
              <TermHeading listed={sheet.listed} frequency={sheet.frequency}>
                {!isListed && <Button onClick={() => addTerms([term], `Add ${term}`)}>Add to the list</Button>}
                <Button variant="quiet" title="The evidence (W)" onClick={() => setExplaining(true)}>
                  Why?
                </Button>
                <Button
                  variant="quiet"
                  title="It stays as it is in every translation (D)"
                  aria-pressed={review.isUntranslated}
                  onClick={review.toggleUntranslated}
                >
                  Do not translate
                </Button>
                <Button
                  variant="quiet"
                  title="Leave it out of the glossary (Shift+X)"
                  aria-pressed={decision.status === 'rejected'}
                  onClick={decision.status === 'rejected' ? review.reopen : review.dismiss}
                >
                  Not a term
                </Button>
              </TermHeading>
              <Candidates review={review} sheet={sheet} isTranslated={isTranslated} />
              {isTranslated && <EdgeMoves review={review} />}
              {sheet.words.length > 0 && <WordList review={review} words={sheet.words} />}
              <OwnTranslation review={review} isTranslated={isTranslated} />
              <Note key={term} note={review.note} onChange={review.annotate} />
              {decision.status === 'open' && <HeldTerm term={term} chosen={chosen} />}
              <TermEntries entries={decision.entries} shownDefinition={listed.definition} />
            </div>
            <p className="visually-hidden" role="status">
              {chosen && <Text side="target">{chosen}</Text>}
            </p>
            {comparable ? (
              <SeparateContexts term={sheet.term} translation={chosen} onSelect={takeSelection} />
            ) : (
              sheet.frequency > 0 && (
                <ContextLines
                  term={sheet.term}
                  feedback={sheet.feedback}
                  preferred={chosen === undefined ? [] : [...new Set([...decision.accepted, chosen])]}
                  group={review.group}
                  onGroup={review.showGroup}
                  onSelect={takeSelection}
                >
                  {added?.from === term && (
                    <p className="list-footer" role="status">
                      Added to the terms:{' '}
                      <a href={hrefOf('terms', { term: added.term })}>
                        <Text side="source">{added.term}</Text>
                      </a>
                    </p>
                  )}
                </ContextLines>
              )
            )}
          </>
        )}
      </Answered>
      <p className="key-hints list-footer muted small">
        {(isTranslated ? KEY_HINTS : SOURCE_ALONE_HINTS).map(([key, action]) => (
          <span key={key}>
            <kbd>{key}</kbd> {action}
          </span>
        ))}
      </p>
      {isExplaining && (
        <Suspense>
          <WhyDialog listed={listed} translation={chosen} onClose={() => setExplaining(false)} />
        </Suspense>
      )}
    </section>
  );
}
