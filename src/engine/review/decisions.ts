import {
  addEntries,
  allowTerm,
  type EntryEdit,
  removeTerm,
  setDoNotTranslate,
  setText,
  setUsage,
  uniteTexts,
} from '../glossary/edit';
import {
  allowedPairs,
  type Entry,
  entryFinder,
  findTerm,
  forbidden,
  newEntry,
  sourceKeysOf,
  translationsOf,
} from '../glossary/entry';
import { termKey } from '../model/glossary';
import type { Feedback } from '../links/feedback';

export type TermStatus = 'open' | 'accepted' | 'rejected';

/** What the translator has said about a term that has no place in the glossary. It is keyed by text, so it outlives any analysis. */
export interface Verdict {
  readonly term: string;
  /** Guesses that were wrong. Unlike a forbidden translation, they mean nothing to a client or a check. */
  readonly rejected: readonly string[];
  /** "This is not a term". */
  readonly isDismissed?: boolean;
  /** The entries that a dismissed term had, and gets back when it is reopened. */
  readonly setAside?: readonly Entry[];
  /** Moves into the entry once there is one. */
  readonly note?: string;
}

export interface Reviewed {
  readonly entries: readonly Entry[];
  readonly verdicts: readonly Verdict[];
}

/** The glossary and the verdicts on one term, as the review shows them. */
export interface Decision {
  readonly term: string;
  /** `rejected` is "this is not a term"; a term whose translations were rejected stays `open`. */
  readonly status: TermStatus;
  readonly accepted: readonly string[];
  readonly rejected: readonly string[];
  readonly forbidden: readonly string[];
  readonly note?: string;
  /** Homonyms have one each. */
  readonly entries: readonly Entry[];
}

interface TermRecord {
  readonly verdict: Verdict;
  readonly entries: readonly Entry[];
}

export type Change = (record: TermRecord) => TermRecord;

const without = (texts: readonly string[], text: string) => texts.filter((other) => other !== text);

function decisionOf({ verdict, entries }: TermRecord): Decision {
  const accepted = [...new Set(entries.flatMap(translationsOf))];
  const banned = entries.flatMap(({ target }) => forbidden(target)).filter((text) => !accepted.includes(text));
  return {
    term: verdict.term,
    status: accepted.length > 0 ? 'accepted' : verdict.isDismissed ? 'rejected' : 'open',
    accepted,
    rejected: verdict.rejected.filter((text) => !accepted.includes(text) && !banned.includes(text)),
    forbidden: banned,
    note: entries.at(0)?.note ?? verdict.note,
    entries,
  };
}

export const undecided = (term: string): Decision => decisionOf({ verdict: { term, rejected: [] }, entries: [] });

export const reopen: Change = ({ verdict: { term, rejected, note, setAside = [] }, entries }) => ({
  verdict: { term, rejected, note },
  entries: [...entries, ...setAside],
});

export const dismiss: Change = ({ verdict, entries }) => {
  const setAside = [...(verdict.setAside ?? []), ...entries];
  return { verdict: { ...verdict, isDismissed: true, ...(setAside.length > 0 && { setAside }) }, entries: [] };
};

/** Edits the term's entry, which is made if there is none. Of homonyms, the one that has `translation` is meant. */
const editEntry =
  (edit: EntryEdit, translation = ''): Change =>
  (record) => {
    const { verdict, entries } = reopen(record);
    const known = entries.find(({ target }) => findTerm(target, translation)) ?? entries.at(0);
    const entry = known ?? newEntry(verdict.term);
    const edited = edit(verdict.note ? { ...entry, note: uniteTexts(entry.note, verdict.note) } : entry);
    return {
      verdict: { term: verdict.term, rejected: without(verdict.rejected, translation) },
      entries: known ? entries.map((other) => (other === known ? edited : other)) : [edited],
    };
  };

/** `definition` is what the texts say the term is, for an entry that has none. */
export const accept = (translation: string, definition?: string): Change =>
  editEntry((entry) => {
    if (entry.doNotTranslate && translationsOf(entry).includes(translation)) return entry;
    const allowing = setDoNotTranslate(false)(allowTerm('target', translation)(entry));
    return definition && !entry.definition ? { ...allowing, definition } : allowing;
  }, translation);

export const inTurn =
  (changes: readonly Change[]): Change =>
  (record) =>
    changes.reduce((changed, change) => change(changed), record);

export const prefer = (translation: string): Change =>
  editEntry(setUsage('target', translation, 'preferred'), translation);

export const forbid = (translation: string): Change =>
  editEntry(setUsage('target', translation, 'forbidden'), translation);

export const leaveUntranslated: Change = editEntry(setDoNotTranslate(true));

/** An entry of the user's own goes with its last translation, unless more work went into it than accepting. */
const isSpent = ({ source, target, doNotTranslate, origin, example, definition }: Entry, offered?: string) =>
  source.length === 1 &&
  target.length === 0 &&
  !doNotTranslate &&
  !origin &&
  !example &&
  (definition ?? offered) === offered;

/** Takes back the acceptance, the ban or the rejection of a translation. `definition` is as for `accept`. */
export const withdraw =
  (translation: string, definition?: string): Change =>
  ({ verdict, entries }) => {
    const edited = entries.map((entry) =>
      entry.doNotTranslate && translationsOf(entry).includes(translation)
        ? setDoNotTranslate(false)(entry)
        : removeTerm('target', translation)(entry),
    );
    const hadIt = (k: number) => [...translationsOf(entries[k]), ...forbidden(entries[k].target)].includes(translation);
    const spent = edited.filter((entry, k) => hadIt(k) && isSpent(entry, definition));
    const note = spent.reduce((notes, entry) => uniteTexts(notes, entry.note), verdict.note);
    return {
      verdict: { ...verdict, note, rejected: without(verdict.rejected, translation) },
      entries: edited.filter((entry) => !spent.includes(entry)),
    };
  };

export const reject =
  (translation: string, definition?: string): Change =>
  (record) => {
    const { verdict, entries } = withdraw(translation, definition)(record);
    return { verdict: { ...verdict, rejected: [...verdict.rejected, translation] }, entries };
  };

export const annotate =
  (note: string): Change =>
  ({ verdict, entries }) => ({
    verdict: { ...verdict, note: entries.length > 0 ? undefined : note.trim() || undefined },
    entries: entries.map((entry, k) => (k === 0 ? setText('note', note)(entry) : entry)),
  });

const saysSomething = ({ isDismissed, rejected, note }: Verdict) => isDismissed || rejected.length > 0 || !!note;

/** The glossary and the verdicts after a change to each of some terms. Entries keep their places. */
export function decide({ entries, verdicts }: Reviewed, changes: Iterable<readonly [string, Change]>): Reviewed {
  const verdictOf = new Map(verdicts.map((verdict) => [verdict.term, verdict]));
  const spellings = new Map(verdicts.map(({ term }) => [termKey(term), term]));
  const findEntries = entryFinder(entries);
  const successors = new Map<Entry, Entry | undefined>();
  const added = new Map<string, readonly Entry[]>();
  const current = (entry: Entry) => (successors.has(entry) ? (successors.get(entry) ?? []) : entry);
  for (const [asked, change] of changes) {
    const key = termKey(asked);
    const term = verdictOf.has(asked) ? asked : (spellings.get(key) ?? asked);
    const originals = findEntries(asked);
    const own = [...originals.flatMap(current), ...(added.get(key) ?? [])];
    const changed = change({ verdict: verdictOf.get(term) ?? { term, rejected: [] }, entries: own });
    verdictOf.set(term, changed.verdict);
    for (const entry of originals)
      successors.set(
        entry,
        changed.entries.find(({ id }) => id === entry.id),
      );
    added.set(
      key,
      changed.entries.filter((entry) => !originals.some((original) => successors.get(original) === entry)),
    );
  }
  const kept = [...successors].some(([entry, successor]) => entry !== successor) ? entries.flatMap(current) : entries;
  const fresh = [...added.values()].flat();
  return {
    entries: fresh.length > 0 ? addEntries(kept, fresh) : kept,
    verdicts: [...verdictOf.values()].filter(saysSomething),
  };
}

/** Looks up the decision on a term, in any case. A decision is worked out only when it is asked for. */
export interface Decisions {
  get(term: string): Decision | undefined;
}

export function decisionsOf({ entries, verdicts }: Reviewed): Decisions {
  const findEntries = entryFinder(entries);
  const exact = new Map(verdicts.map((verdict) => [verdict.term, verdict]));
  const byKey = new Map(verdicts.map((verdict) => [termKey(verdict.term), verdict]));
  return {
    get(term) {
      const [verdict, found] = [exact.get(term) ?? byKey.get(termKey(term)), findEntries(term)];
      if (!verdict && found.length === 0) return undefined;
      return decisionOf({ verdict: { rejected: [], ...verdict, term }, entries: found });
    },
  };
}

/**
 * What the word links can learn from the review, but for the term `except`: a decision must not count as evidence for
 * itself. Imported entries are left out, since they have guided the alignment already.
 */
export function feedbackOf({ entries, verdicts }: Reviewed, except?: string): Feedback {
  const key = except === undefined ? undefined : termKey(except);
  const own = entries.filter((entry) => !entry.origin && !sourceKeysOf(entry).some((other) => other === key));
  const standing = verdicts.filter(({ term, isDismissed }) => !isDismissed && termKey(term) !== key);
  return {
    accepted: allowedPairs(own).map(({ source, target }) => ({ source, target })),
    rejected: standing.flatMap(({ term, rejected }) => rejected.map((target) => ({ source: term, target }))),
  };
}
