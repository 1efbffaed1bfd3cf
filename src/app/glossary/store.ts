import { addEntries, editEntries, type EntryEdit, mergeEntries, removeEntries } from '../../engine/glossary/edit';
import { type Entry, reverseEntry } from '../../engine/glossary/entry';
import { type Conflict, isSame, settle, type Settlement } from '../../engine/glossary/import';
import { importOrReview, rememberSheet } from '../../engine/glossary/returned-sheet';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { formatCount } from '../ui/format';
import { guideOf } from './section';

export const useEntries = (): readonly Entry[] => useProject((project) => project.glossary.entries);

export const countEntries = (count: number): string => formatCount(count, 'entry', 'entries');

export function countConflicts(conflicts: readonly Conflict[]): string {
  const changes = conflicts.filter(({ isEdit }) => isEdit).length;
  const parts = [
    conflicts.length > changes && `${formatCount(conflicts.length - changes, 'conflict')} to settle`,
    changes > 0 && `${formatCount(changes, 'change')} to review`,
  ];
  return parts.filter(Boolean).join(' and ');
}

export const addEntry = (entry: Entry, label: string): void =>
  editSection('glossary', ({ entries }) => ({ entries: addEntries(entries, [entry]) }), label);

/** Gives the number of entries that the edit changed. One that changes none leaves nothing to undo. */
export function changeEntries(ids: Iterable<string>, edit: EntryEdit, label: string): number {
  let count = 0;
  const entries = editEntries(useProject.getState().glossary.entries, new Set(ids), (entry) => {
    const edited = edit(entry);
    if (isSame(edited, entry)) return entry;
    count++;
    return edited;
  });
  if (count > 0) editSection('glossary', () => ({ entries }), label);
  return count;
}

export function deleteEntries(ids: Iterable<string>, label: string): void {
  const doomed = new Set(ids);
  editSection(
    'glossary',
    (glossary) => {
      const entries = removeEntries(glossary.entries, doomed);
      const conflicts = glossary.conflicts.filter(({ entryId }) => !doomed.has(entryId));
      const isGuideGone = glossary.guide.length > 0 && entries.every(({ origin }) => !origin);
      return { entries, conflicts, guide: isGuideGone ? [] : glossary.guide };
    },
    label,
  );
}

/** For entries that were read the wrong way round, which therefore also guided the analysis wrongly. */
export const reverseEntries = (ids: readonly string[]): void =>
  editSection(
    'glossary',
    (glossary) => {
      const entries = editEntries(glossary.entries, new Set(ids), reverseEntry);
      const guide = guideOf(entries);
      return { entries, guide: isSame(guide, glossary.guide) ? glossary.guide : guide };
    },
    `Swap the sides of ${countEntries(ids.length)}`,
  );

export const mergeIntoFirst = (ids: readonly string[]): void =>
  editSection(
    'glossary',
    ({ entries, conflicts }) => ({
      entries: mergeEntries(entries, ids),
      conflicts: conflicts.map((conflict) =>
        ids.includes(conflict.entryId) && !conflict.isEdit ? { ...conflict, entryId: ids[0] } : conflict,
      ),
    }),
    `Merge ${countEntries(ids.length)}`,
  );

/** Adds entries from a file or a project, as one step that can be undone. Gives what came of them. */
export function importGlossary(incoming: readonly Entry[], origin: string, before = useProject.getState().glossary) {
  const { entries, conflicts, counts, isReturned } = importOrReview(before.entries, incoming, origin, before.sent);
  // A file that comes again has the last word on the entries that it spoke about before.
  const raised = new Set(conflicts.map(({ entryId }) => entryId));
  const earlier = before.conflicts.filter((conflict) => conflict.origin !== origin || !raised.has(conflict.entryId));
  const guide = counts.added + counts.extended > 0 ? guideOf(entries) : before.guide;
  editSection(
    'glossary',
    () => ({
      entries,
      conflicts: [...earlier, ...conflicts],
      guide: isSame(guide, before.guide) ? before.guide : guide,
    }),
    `Import ${origin}`,
  );
  return { ...counts, conflicts: conflicts.length, isReturned };
}

export function settleConflicts(chosen: readonly Conflict[], settlement: Settlement, label: string): void {
  const settled = new Set(chosen);
  editSection(
    'glossary',
    ({ entries, conflicts }) => ({
      entries: settle(entries, chosen, settlement),
      conflicts: conflicts.filter((conflict) => !settled.has(conflict)),
    }),
    label,
  );
}

export const noteSent = (entries: readonly Entry[]): void =>
  editSection('glossary', ({ sent }) => ({ sent: rememberSheet(sent, entries) }));
