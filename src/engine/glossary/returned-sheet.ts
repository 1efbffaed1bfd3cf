import { SIDES } from '../model/sides';
import { unite } from './edit';
import { allowed, entryFinder, findTerm, forbidden, headword, shortHash, withFreeIds, type Entry } from './entry';
import { importEntries, type Conflict, type Imported } from './import';

const REVIEW_KEY = /^(.+)~([\da-z]+)$/;
/** Rows count as deleted only in a sheet that still has this share of what was sent. Less is an excerpt. */
const MIN_SHARE_RETURNED = 0.5;

/** Of what a sheet shows of an entry, and a client can edit. White space does not count, since spreadsheets change it. */
function fingerprint({ source, target, doNotTranslate, definition, note }: Entry): string {
  const terms = [allowed(source), forbidden(source), doNotTranslate ? ['='] : allowed(target), forbidden(target)];
  const shown = [...terms.map((texts) => texts.join('|')), definition, note].join('#');
  return shortHash(shown.replace(/[\s\p{Cc}]/gu, '').normalize('NFC'));
}

/** Goes into an exported sheet beside an entry. It tells later which entry a row is, and whether anyone changed it. */
export const reviewKey = (entry: Entry): string => `${entry.id}~${fingerprint(entry)}`;

const sharesTerm = (a: Entry, b: Entry) => SIDES.some((side) => a[side].some(({ text }) => findTerm(b[side], text)));

/** A sheet may list candidates beside the glossary. One that the client left a candidate is no change. */
const withoutCandidates = (entry: Entry): Entry => ({
  ...entry,
  target: entry.target.filter(({ fields }) => !fields?.some(({ value }) => value === 'candidate')),
});

/**
 * Imports entries as `importEntries` does, unless they are a sheet that was exported from this glossary. Then nothing
 * changes yet: what the client edited, added or deleted comes back to review, and what only the user changed since stays.
 * `sent` has the ids of the last exported sheet.
 */
export function importOrReview(
  present: readonly Entry[],
  incoming: readonly Entry[],
  origin: string,
  sent: readonly string[],
): Imported & { readonly isReturned: boolean } {
  const byId = new Map(present.map((entry) => [entry.id, entry]));
  const rows = incoming.map((entry) => {
    const [, id = entry.id, print] = REVIEW_KEY.exec(entry.id) ?? [];
    return { entry: { ...entry, id }, print: print as string | undefined };
  });
  const keyed = rows.filter(({ print }) => print);
  const known = keyed.filter(({ entry }) =>
    sharesTerm(entry, byId.get(entry.id) ?? { ...entry, source: [], target: [] }),
  );
  if (known.length <= keyed.length / 2)
    return {
      ...importEntries(
        present,
        rows.map(({ entry }) => entry),
        origin,
      ),
      isReturned: false,
    };

  const returned = new Map(keyed.map(({ entry }) => [entry.id, withoutCandidates(entry)]));
  const findReturned = entryFinder([...returned.values()]);
  const added: Entry[] = [];
  for (const entry of rows.filter(({ print }) => !print).map(({ entry }) => withoutCandidates(entry))) {
    const above = returned.get(findReturned(headword(entry)).at(0)?.id ?? '');
    if (above) returned.set(above.id, unite(above, entry));
    else if (entry.target.length > 0 || entry.doNotTranslate) added.push(entry);
  }
  const edited = keyed.flatMap(({ entry: { id }, print }) => {
    const [mine, theirs] = [byId.get(id), returned.get(id)];
    return theirs && ![print, mine && fingerprint(mine)].includes(fingerprint(theirs)) ? theirs : [];
  });
  const findPresent = entryFinder(present);
  const fresh = added.filter(
    (entry) => !findPresent(headword(entry)).some((mine) => fingerprint(mine) === fingerprint(entry)),
  );
  const missing = sent.filter((id) => !returned.has(id));
  const deleted = missing.length <= (1 - MIN_SHARE_RETURNED) * sent.length ? missing.filter((id) => byId.has(id)) : [];
  const conflicts: Conflict[] = [
    ...[...edited, ...withFreeIds(fresh, present)].map((theirs) => ({
      entryId: theirs.id,
      origin,
      theirs,
      isEdit: true,
    })),
    ...deleted.map((entryId) => ({ entryId, origin, isEdit: true })),
  ];
  const counts = { added: 0, extended: 0, known: keyed.length - edited.length };
  return { entries: present, conflicts, counts, isReturned: true };
}
