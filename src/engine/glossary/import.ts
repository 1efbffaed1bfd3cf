import { SIDES } from '../model/sides';
import { unite, uniteTexts } from './edit';
import {
  allowed,
  arrangeTerms,
  entryFinder,
  findTerm,
  translationsOf,
  withFreeIds,
  type Entry,
  type Term,
} from './entry';
import { termKey } from '../model/glossary';

/** What an import says against an entry. The entry stays as it is until the user has settled it. */
export interface Conflict {
  readonly entryId: string;
  /** The file or project that says it. */
  readonly origin: string;
  /** Absent when a returned sheet has lost the entry's rows. */
  readonly theirs?: Entry;
  /** `theirs` is this very entry, as someone edited it in an exported sheet. */
  readonly isEdit?: boolean;
}

export interface Imported {
  readonly entries: readonly Entry[];
  readonly conflicts: readonly Conflict[];
  /** Of the incoming entries: how many are new, how many added to an entry, and how many were there already. */
  readonly counts: { readonly added: number; readonly extended: number; readonly known: number };
}

export type Disagreement = 'translation' | 'forbidden' | 'definition';
export type Settlement = 'mine' | 'theirs' | 'both';

const isForbidden = ({ usage }: Term) => usage === 'forbidden';

/** In what two entries for one term contradict each other. What only one of them says is no contradiction. */
export function disagreements(mine: Entry, theirs: Entry): Disagreement[] {
  const [myBest, theirBest] = [mine, theirs].map((entry) => translationsOf(entry).at(0));
  const forbidsAllowed = SIDES.some((side) =>
    theirs[side].some((term) => isForbidden(term) !== isForbidden(findTerm(mine[side], term.text) ?? term)),
  );
  const definitions = [mine.definition, theirs.definition];
  const found: Record<Disagreement, boolean> = {
    translation: !!myBest && !!theirBest && termKey(myBest) !== termKey(theirBest),
    forbidden: forbidsAllowed,
    definition: !definitions.includes(uniteTexts(...definitions)),
  };
  return (Object.keys(found) as Disagreement[]).filter((kind) => found[kind]);
}

const isObject = (value: unknown): value is Readonly<Record<string, unknown>> => typeof value === 'object' && !!value;

/** Compares plain data. A property that is undefined counts as absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

const sharesTranslation = (a: Entry, b: Entry) => allowed(a.target).some((text) => findTerm(b.target, text));

/**
 * Adds entries to a glossary. Those of one file are never joined with each other, since a termbase keeps homonyms apart
 * on purpose; for the same reason an entry is compared with only one of them, the one that translates it alike if any does.
 */
export function importEntries(present: readonly Entry[], incoming: readonly Entry[], origin: string): Imported {
  const findEntries = entryFinder(present);
  const matches = new Map<Entry, Entry>();
  const matched = new Set<Entry>();
  for (const fits of [sharesTranslation, () => true])
    for (const theirs of incoming.filter((entry) => !matches.has(entry))) {
      const mine = theirs.source
        .flatMap(({ text }) => findEntries(text))
        .find((entry) => !matched.has(entry) && fits(entry, theirs));
      if (!mine) continue;
      matches.set(theirs, mine);
      matched.add(mine);
    }

  const added = incoming.filter((entry) => !matches.has(entry)).map((entry) => ({ ...entry, origin }));
  const extended = new Map<Entry, Entry>();
  const conflicts: Conflict[] = [];
  for (const [theirs, mine] of matches) {
    const united = unite(mine, theirs);
    if (disagreements(mine, theirs).length > 0) conflicts.push({ entryId: mine.id, origin, theirs });
    else if (!isSame(united, mine)) extended.set(mine, united);
  }
  return {
    entries: [...present.map((entry) => extended.get(entry) ?? entry), ...withFreeIds(added, present)],
    conflicts,
    counts: { added: added.length, extended: extended.size, known: matches.size - extended.size - conflicts.length },
  };
}

/** The winner's translations and definition, with all of the loser's that does not go against them. */
function overrule(winner: Entry, loser: Entry): Entry {
  const hasTranslation = translationsOf(winner).length > 0;
  const target = loser.target.filter(
    (term) => !hasTranslation || isForbidden(term) || findTerm(winner.target, term.text),
  );
  return unite(winner, { ...loser, target, definition: winner.definition ? undefined : loser.definition });
}

/** A sheet has no room for the fields of a termbase, so those stay. */
function withEdits(mine: Entry, theirs: Entry): Entry {
  const keepFields = (edited: readonly Term[], known: readonly Term[]) =>
    arrangeTerms(edited.map((term) => ({ ...findTerm(known, term.text), ...term })));
  const { doNotTranslate, definition, note } = theirs;
  const [source, target] = SIDES.map((side) => keepFields(theirs[side], mine[side]));
  return { ...mine, source, target, doNotTranslate, definition, note };
}

function settled(mine: Entry, { theirs, origin, isEdit }: Conflict, settlement: Settlement): Entry | undefined {
  if (!theirs) return settlement === 'theirs' ? undefined : mine;
  if (settlement === 'both') return unite(mine, theirs);
  if (isEdit) return settlement === 'theirs' ? withEdits(mine, theirs) : mine;
  return settlement === 'theirs' ? { ...overrule(theirs, mine), id: mine.id, origin } : overrule(mine, theirs);
}

/** The entries with these conflicts settled in one way. Where the user's entry is gone, theirs takes its place. */
export function settle(entries: readonly Entry[], conflicts: readonly Conflict[], settlement: Settlement): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  for (const conflict of conflicts) {
    const { entryId: id, theirs, origin } = conflict;
    const mine = byId.get(id);
    const result = mine
      ? settled(mine, conflict, settlement)
      : settlement !== 'mine' && theirs && { ...theirs, origin };
    if (result) byId.set(id, { ...result, id });
    else byId.delete(id);
  }
  return [...byId.values()];
}
