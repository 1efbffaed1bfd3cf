import { useState } from 'react';
import { groupIdOf } from '../../engine/concordance/group-hits';
import { tidyPhrase } from '../../engine/text/find-phrase';
import * as decisions from '../../engine/review/decisions';
import type { EdgeMove } from '../../engine/review/move-edge';
import { arrangeOffers, formsToAccept } from '../../engine/review/offers';
import { type ListedTerm } from '../../engine/review/term-list';
import { setParams } from '../frame/route';
import { askSession } from '../session/analysis';
import { useView } from '../session/use-view';
import { failureOf } from '../session/worker-bridge';
import { toast } from '../ui/toast';
import { changeTerms, useDecisions, useRankingOptions } from './decisions';

/** What the user has picked or typed for a term, and not decided yet. */
interface PendingChoice {
  readonly term: string;
  readonly picked?: string;
  /** A translation of the user's own, which goes before the picked one. */
  readonly draft?: string;
  /** The group of lines that is shown. */
  readonly group?: string;
  readonly isMovingEdge?: boolean;
}

/** One term under review: its evidence, the chosen translation, and all that can be done with them. */
export function useTerm(listed: ListedTerm, moveOn: () => void) {
  const { term, definition } = listed;
  const decision = useDecisions().get(term) ?? decisions.undecided(term);
  const ranking = useRankingOptions(term);
  const { feedback } = ranking;
  const own = [...decision.accepted, ...decision.forbidden];
  const view = useView(
    async (views) => ({ ...(await views.terms.sheet(term, ranking, own)), listed, decision, feedback }),
    [term, ranking, own.join('\n')],
  );
  const [stored, setStored] = useState<PendingChoice>({ term });
  const pending = stored.term === term ? stored : { term };
  const setPending = (changes: Omit<PendingChoice, 'term'>) =>
    setStored((old) => ({ ...(old.term === term ? old : { term }), ...changes }));

  // Until the new term's sheet comes, the last one stays on screen as it was.
  const sheet = view.data;
  const shownDecision = sheet && sheet.term !== term ? sheet.decision : decision;
  const offers = arrangeOffers(sheet?.suggestions ?? [], shownDecision);
  const texts = [...offers.main, ...offers.further].map(({ text }) => text);
  const draft = pending.draft ?? '';
  const picked = [pending.picked, ...shownDecision.accepted, ...texts].find((text) => text && texts.includes(text));
  const chosen = tidyPhrase(draft) || picked;

  const isUntranslated = decision.entries.some(({ doNotTranslate }) => doNotTranslate);

  function change(how: decisions.Change, label: string): void {
    // Undo returns to the address at which an edit was made.
    setParams({ term }, { replace: true });
    changeTerms([[term, how]], label);
  }
  const formsOf = (text: string) =>
    formsToAccept(sheet?.suggestions.find((offer) => offer.text === text) ?? { text }, shownDecision);
  const forEachForm = (text: string, how: typeof decisions.accept) =>
    decisions.inTurn(formsOf(text).map((form) => how(form, definition)));
  function accept(text: string): void {
    if (decision.status !== 'accepted' || !decision.accepted.includes(text))
      change(forEachForm(text, decisions.accept), `Accept ${text} for ${term}`);
    setPending({ picked: text, draft: undefined });
  }
  function dismiss(): void {
    change(decisions.dismiss, `Mark ${term} as not a term`);
    if (decision.entries.length > 0) toast(`Took ${term} out of the glossary. Ctrl+Z brings it back.`);
    moveOn();
  }
  function withdraw(text: string): void {
    const isAccepted = decision.accepted.includes(text);
    const how = isAccepted ? forEachForm(text, decisions.withdraw) : decisions.withdraw(text, definition);
    change(how, `Take back ${text} for ${term}`);
  }

  return {
    term,
    view,
    isReady: !view.busy && !pending.isMovingEdge,

    decision: shownDecision,
    note: decision.note ?? '',
    offers,
    texts,
    formsOf,
    draft,
    chosen,
    group: pending.group,
    showGroup: (group?: string) => setPending({ group }),
    pick: (text?: string) =>
      text !== undefined && setPending({ picked: text, draft: undefined, group: groupIdOf(text) }),
    setDraft: (text: string) => setPending({ draft: text }),
    accept,
    withdraw,
    dismiss,
    reopen: () => change(decisions.reopen, `Reopen ${term}`),

    acceptAndMoveOn(text = chosen) {
      if (text === undefined) return toast('There is no translation to accept. Press E to type one.');
      accept(text);
      moveOn();
    },
    toggle(text = chosen) {
      if (text !== undefined) (decision.accepted.includes(text) && !draft ? withdraw : accept)(text);
    },
    /** With no translation left to reject, it is the term that goes. */
    reject(text = chosen) {
      if (text === undefined) return dismiss();
      if (texts.includes(text)) change(decisions.reject(text, definition), `Reject ${text} for ${term}`);
      setPending({ picked: undefined, draft: undefined, group: undefined });
    },
    prefer: (text: string) => change(decisions.prefer(text), `Prefer ${text} for ${term}`),
    forbid(text = chosen) {
      if (text === undefined) return;
      change(decisions.forbid(text), `Forbid ${text} for ${term}`);
      setPending({ picked: undefined, draft: undefined, group: undefined });
    },
    isUntranslated,
    toggleUntranslated() {
      if (isUntranslated) withdraw(decision.accepted[0]);
      else change(decisions.leaveUntranslated, `Do not translate ${term}`);
      setPending({ picked: undefined, draft: undefined });
    },
    annotate(note: string) {
      if (note.trim() !== (decision.note ?? '')) changeTerms([[term, decisions.annotate(note)]], `Note on ${term}`);
    },
    async moveEdge(move: EdgeMove) {
      if (chosen === undefined) return;
      setPending({ isMovingEdge: true });
      let moved: string | undefined;
      try {
        moved = await askSession((views) => views.terms.moveEdge(term, chosen, move));
        if (moved === undefined) toast('That edge cannot move any further.');
      } catch (error) {
        toast(failureOf(error).message);
      }
      setStored((old) => (old.term === term ? { ...old, draft: moved ?? old.draft, isMovingEdge: false } : old));
    },
  };
}

export type TermReview = ReturnType<typeof useTerm>;
