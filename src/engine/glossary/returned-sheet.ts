import { SIDES } from '../model/sides';
import { unite, uniteTexts } from './edit';
import { allowed, entryFinder, findTerm, forbidden, headword, shortHash, withFreeIds, type Entry } from './entry';
import { importEntries, type Conflict, type Imported } from './import';

/** The entry's id, its fingerprint and the sheet's stamp. A reader numbers an id that comes twice. */
const REVIEW_KEY = /^(.+)~([\da-z]+)~([\da-z]+)(?:_\d+)?$/;
/** Rows count as deleted only in a sheet that still has this share of what was sent. Less is an excerpt. */
const MIN_SHARE_RETURNED = 0.5;
/** Deleted rows are noticed in this many of the latest sheets. */
const SHEETS_REMEMBERED = 4;

/** For each of the latest exported sheets, the ids of its entries. */
export type SentSheets = readonly (readonly string[])[];

interface SheetRow {
  readonly entry: Entry;
  /** Both are absent for a row that the client added. */
  readonly print?: string;
  readonly stamp?: string;
}

/** Of what a sheet shows of an entry, and a client can edit. White space does not count, since spreadsheets change it. */
function fingerprint({ source, target, doNotTranslate, definition, note }: Entry): string {
  const terms = [allowed(source), forbidden(source), doNotTranslate ? ['='] : allowed(target), forbidden(target)];
  const shown = [...terms.map((texts) => texts.join('|')), definition, note].join('#');
  return shortHash(shown.replace(/[\s\p{Cc}]/gu, '').normalize('NFC'));
}

const idsOf = (entries: readonly Entry[]) => entries.map(({ id }) => id);
const stampOf = (ids: readonly string[]) => shortHash(ids.join(' '));

/** A key goes into an exported sheet beside each entry. It tells later which entry a row is, and whether it was changed. */
export function reviewKeys(sheet: readonly Entry[]): (entry: Entry) => string {
  const stamp = stampOf(idsOf(sheet));
  return (entry) => `${entry.id}~${fingerprint(entry)}~${stamp}`;
}

export const isReviewKey = (id: string): boolean => REVIEW_KEY.test(id);

export function rememberSheet(sent: SentSheets, sheet: readonly Entry[]): SentSheets {
  const ids = idsOf(sheet);
  return [...sent.filter((other) => stampOf(other) !== stampOf(ids)), ids].slice(-SHEETS_REMEMBERED);
}

function readKey(entry: Entry): SheetRow {
  const [, id = entry.id, print, stamp] = REVIEW_KEY.exec(entry.id) ?? [];
  return { entry: { ...entry, id }, print, stamp };
}

const sharesTerm = (a: Entry, b?: Entry) =>
  !!b && SIDES.some((side) => a[side].some(({ text }) => findTerm(b[side], text)));

/** A candidate that the client left a candidate is no change. What they wrote in columns of their own joins the note. */
function asEdited({ fields = [], ...entry }: Entry): Entry {
  const target = entry.target.filter((term) => !term.fields?.some(({ value }) => value === 'candidate'));
  const remarks = fields.map(({ name, value }) => `${name}: ${value}`);
  return { ...entry, target, note: remarks.reduce<string | undefined>(uniteTexts, entry.note) };
}

/** The sheet's version of each entry that it was sent with, and the entries that are new. */
function sortRows(rows: readonly SheetRow[], mineOf: (id: string) => Entry | undefined) {
  const returned = new Map<string, Entry>();
  const take = (id: string, entry: Entry) => {
    const above = returned.get(id);
    returned.set(id, above ? unite(above, entry) : entry);
  };
  const isOwnRow = ({ entry, print }: SheetRow) => print && sharesTerm(entry, mineOf(entry.id));
  for (const { entry } of rows.filter(isOwnRow)) take(entry.id, asEdited(entry));
  const findReturned = entryFinder([...returned.values()]);
  const added: Entry[] = [];
  for (const row of rows.filter((row) => !isOwnRow(row))) {
    const entry = asEdited(row.entry);
    // A row whose entry stands elsewhere in the sheet was copied from it and typed over.
    const id = row.print && !returned.has(entry.id) ? entry.id : findReturned(headword(entry)).at(0)?.id;
    if (id !== undefined) take(id, entry);
    else if (entry.target.length > 0 || entry.doNotTranslate) added.push(entry);
  }
  return { returned, added };
}

/**
 * Imports entries as `importEntries` does, unless they are a sheet that was exported from this glossary. Then nothing
 * changes yet: what the client edited, added or deleted comes back to review, and what only the user changed since stays.
 */
export function importOrReview(
  present: readonly Entry[],
  incoming: readonly Entry[],
  origin: string,
  sent: SentSheets,
): Imported & { readonly isReturned: boolean } {
  const byId = new Map(present.map((entry) => [entry.id, entry]));
  const rows = incoming.map(readKey);
  const keyed = rows.filter(({ print }) => print);
  const stamps = new Set(keyed.map(({ stamp }) => stamp));
  const sheet = sent.find((ids) => stamps.has(stampOf(ids))) ?? [];
  const known = keyed.filter(({ entry }) => sharesTerm(entry, byId.get(entry.id)));
  if (known.length === 0 || (sheet.length === 0 && known.length <= keyed.length / 2)) {
    const entries = rows.map(({ entry }) => entry);
    return { ...importEntries(present, entries, origin), isReturned: false };
  }

  const { returned, added } = sortRows(rows, (id) => byId.get(id));
  const printSent = new Map(keyed.map(({ entry, print }) => [entry.id, print]));
  const isLike = (theirs: Entry) => (mine?: Entry) => !!mine && fingerprint(mine) === fingerprint(theirs);
  const edited = [...returned]
    .filter(([id, theirs]) => fingerprint(theirs) !== printSent.get(id) && !isLike(theirs)(byId.get(id)))
    .map(([, theirs]) => theirs);
  const findPresent = entryFinder(present);
  const fresh = added.filter((theirs) => !findPresent(headword(theirs)).some(isLike(theirs)));
  const missing = sheet.filter((id) => !returned.has(id));
  const isExcerpt = missing.length > (1 - MIN_SHARE_RETURNED) * sheet.length;
  const conflicts: Conflict[] = [
    ...[...edited, ...withFreeIds(fresh, [...present, ...edited])].map((theirs) => ({ entryId: theirs.id, theirs })),
    ...missing.filter((id) => !isExcerpt && byId.has(id)).map((entryId) => ({ entryId })),
  ].map((change) => ({ ...change, origin, isEdit: true }));
  const counts = { added: 0, extended: 0, known: returned.size - edited.length };
  return { entries: present, conflicts, counts, isReturned: true };
}
