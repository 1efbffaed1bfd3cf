import { writtenForms } from '../forms/written-forms';
import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { spreadSample } from '../stats/sorted';
import { findAcronyms } from '../text/acronyms';
import { findPhrase } from '../text/find-phrase';
import { followsClosely, Role } from '../text/token-traits';
import { writtenForm } from '../text/written';
import { assignRoles } from './assign-roles';
import { MAX_TERM_LENGTH, sampleOccurrences } from './candidates';
import { rankByFrequency, rankByTermhood, type RankedCandidate } from './rank-candidates';
import { spellingKey } from './spelling';

export interface ExtractedTerm {
  /** Its dictionary form where the text has that, else its most usual one. */
  readonly term: string;
  /** In all its inflections and spellings. */
  readonly frequency: number;
  /** From 0 to 1. */
  readonly termhood: number;
  /** Its other written forms, the most usual first. */
  readonly variants: readonly string[];
  /** The acronym that the text defines for it. */
  readonly acronym?: string;
  /** What the text says that this acronym stands for. */
  readonly longForm?: string;
  /** The longer term that holds every one of its occurrences. */
  readonly onlyInside?: string;
}

const DEFAULT_LIMIT = 3000;
/** The occurrences of each spelling that vote on how a term is written. */
const FORM_SAMPLE = 32;
/** An author who defines an acronym vouches for a term: its termhood moves this share of the way to 1. */
const DEFINITION_BONUS = 0.4;
/** A term that is mentioned once gets less of that. */
const definitionBonus = (frequency: number) => DEFINITION_BONUS * (frequency / (frequency + 1));

interface Entry {
  /** Its first occurrence in its likeliest spelling. */
  readonly first: TokenRange;
  readonly sample: TokenRange[];
  frequency: number;
  termhood: number;
  acronym?: Entry;
  longForm?: Entry;
}

/** One entry for all the spellings of a term, under its spelling key. */
function mergeSpellings(
  text: TokenizedText,
  roles: Uint8Array,
  ranked: readonly RankedCandidate[],
  limit: number,
): Map<string, Entry> {
  const { isHeadFirst } = languageOf(text.language).grammar;
  const entries = new Map<string, Entry>();
  for (const candidate of ranked) {
    const { starts, length, termhood } = candidate;
    const first = { start: starts[0], end: starts[0] + length };
    const key = spellingKey(text, first);
    if (!entries.has(key) && entries.size < limit) entries.set(key, { first, sample: [], frequency: 0, termhood });
    const entry = entries.get(key);
    if (!entry) continue;
    entry.frequency += starts.length;
    // A noun before another loses its plural (`Western Balkan countries`), so such places vote only if all are so.
    // Nor does a verb or an adjective of the same lemma.
    const sample = sampleOccurrences(candidate, FORM_SAMPLE);
    const heads = sample.filter(
      ({ start, end }) =>
        roles[isHeadFirst ? start : end - 1] === Role.Noun && !(followsClosely(text, end) && roles[end] === Role.Noun),
    );
    entry.sample.push(...(heads.length ? heads : sample));
  }
  return entries;
}

/** Ties each defined acronym to its long form, and adds either if it is no entry yet. */
function tieAcronyms(text: TokenizedText, entries: Map<string, Entry>): void {
  function entryAt(first: TokenRange): Entry {
    const key = spellingKey(text, first);
    let entry = entries.get(key);
    if (!entry) {
      const found = findPhrase(text, writtenForm(text, first));
      entry = { first, sample: [first, ...spreadSample(found, FORM_SAMPLE)], frequency: found.length, termhood: 0 };
      entries.set(key, entry);
    }
    return entry;
  }

  for (const definition of findAcronyms(text)) {
    const [acronym, longForm] = [entryAt(definition.acronym), entryAt(definition.longForm)];
    if (acronym.longForm || longForm.acronym || acronym === longForm) continue;
    [acronym.longForm, longForm.acronym] = [longForm, acronym];
    // The acronym is a way to write the term, so its occurrences speak for the long form too.
    longForm.termhood = Math.max(longForm.termhood, acronym.termhood);
    const bonus = definitionBonus(acronym.frequency + longForm.frequency - 1);
    for (const entry of [acronym, longForm]) entry.termhood += bonus * (1 - entry.termhood);
  }
}

/** A longer term as frequent as a term within it holds all its occurrences, so comparing first occurrences is enough. */
function containerFinder(entries: readonly Entry[]): (entry: Entry) => Entry | undefined {
  const startingAt = new Map<number, Entry[]>();
  for (const entry of entries) startingAt.set(entry.first.start, [...(startingAt.get(entry.first.start) ?? []), entry]);
  return (entry) =>
    Array.from({ length: 2 * MAX_TERM_LENGTH }, (_, back) => startingAt.get(entry.first.start - back) ?? [])
      .flat()
      .filter((other) => other !== entry && other.frequency === entry.frequency && other.first.end >= entry.first.end)
      .sort((first, second) => second.termhood - first.termhood)
      .at(0);
}

async function rankEntries(
  text: TokenizedText,
  rank: typeof rankByTermhood,
  limit: number,
): Promise<Map<string, Entry>> {
  const { grammar } = languageOf(text.language);
  const roles = await assignRoles(text, grammar);
  // Spellings that rank very low are rare, and not worth a key each.
  return mergeSpellings(text, roles, rank(text, roles, grammar).slice(0, 5 * limit), limit);
}

function listEntries(text: TokenizedText, merged: ReadonlyMap<string, Entry>, limit: number): ExtractedTerm[] {
  const entries = [...merged.values()].sort((first, second) => second.termhood - first.termhood);
  const forms = new Map(entries.map((entry) => [entry, writtenForms(text, entry.sample)]));
  const nameOf = (entry?: Entry) => entry && forms.get(entry)?.[0];
  const containerOf = containerFinder(entries);
  return entries.slice(0, limit).map((entry) => {
    const [term, ...variants] = forms.get(entry) ?? [];
    const { frequency, termhood } = entry;
    const [acronym, longForm, onlyInside] = [entry.acronym, entry.longForm, containerOf(entry)].map(nameOf);
    return { term, frequency, termhood, variants, acronym, longForm, onlyInside };
  });
}

/** The terms of a text by termhood, best first. */
export async function extractTerms(text: TokenizedText, limit = DEFAULT_LIMIT): Promise<ExtractedTerm[]> {
  const entries = await rankEntries(text, rankByTermhood, limit);
  tieAcronyms(text, entries);
  return listEntries(text, entries, limit);
}

/** The terms as Fung and McKeown take them: phrases only, by frequency. */
export const extractFrequentPhrases = async (text: TokenizedText, limit = DEFAULT_LIMIT): Promise<ExtractedTerm[]> =>
  listEntries(text, await rankEntries(text, rankByFrequency, limit), limit);
