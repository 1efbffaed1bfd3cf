import type { Feedback } from '../links/feedback';

export type TermStatus = 'open' | 'accepted' | 'rejected';

/** What the translator has said about a term. It is keyed by text, so it outlives any analysis. */
export interface Decision {
  term: string;
  /** `rejected` is "this is not a term"; a term whose translations were rejected stays `open`. */
  status: TermStatus;
  accepted: string[];
  rejected: string[];
  note?: string;
}

export type Change = (decision: Decision) => Decision;

export const undecided = (term: string): Decision => ({ term, status: 'open', accepted: [], rejected: [] });

const without = (texts: readonly string[], text: string) => texts.filter((other) => other !== text);

/** Takes back the acceptance or the rejection of a translation. */
export const withdraw =
  (translation: string): Change =>
  (decision) => {
    const accepted = without(decision.accepted, translation);
    const status = decision.status === 'accepted' && accepted.length === 0 ? 'open' : decision.status;
    return { ...decision, status, accepted, rejected: without(decision.rejected, translation) };
  };

export const accept =
  (translation: string): Change =>
  (decision) => ({
    ...decision,
    status: 'accepted',
    accepted: [...new Set([...decision.accepted, translation])],
    rejected: without(decision.rejected, translation),
  });

export const reject =
  (translation: string): Change =>
  (decision) => {
    const rest = withdraw(translation)(decision);
    return { ...rest, rejected: [...rest.rejected, translation] };
  };

export const dismiss: Change = (decision) => ({ ...decision, status: 'rejected' });

export const reopen: Change = (decision) => ({ ...decision, status: decision.accepted.length ? 'accepted' : 'open' });

export const annotate =
  (note: string): Change =>
  (decision) => ({ ...decision, note: note.trim() || undefined });

const saysSomething = ({ status, rejected, note }: Decision) => status !== 'open' || rejected.length > 0 || !!note;

/** The decisions after a change to each of some terms. A decision that no longer says anything is dropped. */
export function decide(decisions: readonly Decision[], changes: Iterable<readonly [string, Change]>): Decision[] {
  const byTerm = new Map(decisions.map((decision) => [decision.term, decision]));
  for (const [term, change] of changes) byTerm.set(term, change(byTerm.get(term) ?? undecided(term)));
  return [...byTerm.values()].filter(saysSomething);
}

/** What the word links can learn from the decisions. */
export function feedbackOf(decisions: readonly Decision[]): Feedback {
  const terms = decisions.filter(({ status }) => status !== 'rejected');
  const entries = (verdict: keyof Feedback) =>
    terms.flatMap((decision) => decision[verdict].map((target) => ({ source: decision.term, target })));
  return { accepted: entries('accepted'), rejected: entries('rejected') };
}
