import { citationForm } from '../forms/citation-form';
import { writtenForms } from '../forms/written-forms';
import { termKey } from '../glossary/entry';
import { fold } from '../model/characters';
import { Tag } from '../packs/tagger';
import { spreadSample } from '../stats/sorted';
import { followsClosely, followsHyphen } from '../text/token-traits';
import { type Candidate, MAX_TERM_TOKENS } from './candidates';
import { definitionOf, kindOf, type Sign, signsOf, type TermKind } from './describe-term';
import { type Evidence, measuresOf } from './evidence';
import type { ProfiledText } from './word-profiles';

export interface ExtractedTerm {
  /** In its dictionary form. */
  readonly term: string;
  readonly kind: TermKind;
  /** In all its inflections and spellings. */
  readonly frequency: number;
  /** From 0 to 1. */
  readonly termhood: number;
  /** Its other written forms, the most usual first. */
  readonly variants: readonly string[];
  /** What speaks for and against it. */
  readonly signs: readonly Sign[];
  /** The sentence in which the text defines it. */
  readonly definition?: string;
  /** The acronym that the text defines for it. */
  readonly acronym?: string;
  /** What the text says that this acronym stands for. */
  readonly longForm?: string;
  /** The longer term that holds every one of its occurrences. */
  readonly onlyInside?: string;
}

/** The occurrences that vote on how a term is written. */
const FORM_SAMPLE = 32;

/**
 * The dictionary form, and then the other forms that the text has. A noun before another loses its plural (`Western Balkan countries`), so such places vote only if all are so. Nor does
 * a verb or an adjective of the same lemma, or a piece of a hyphenated word.
 */
export function formsOf({ text, tags, isHeadFirst }: ProfiledText, places: Candidate): string[] {
  const isNoun = (token: number) => tags.best(token) <= Tag.Name;
  const sample = spreadSample(places, FORM_SAMPLE);
  const uncut = sample.filter(({ start, end }) => !followsHyphen(text, start) && !followsHyphen(text, end));
  const heads = uncut.filter(
    ({ start, end }) => isNoun(isHeadFirst ? start : end - 1) && !(followsClosely(text, end) && isNoun(end)),
  );
  const term = citationForm(text, [heads, uncut].find((some) => some.length > 0) ?? sample);
  return [term, ...writtenForms(text, sample).filter((form) => fold(form) !== fold(term))];
}

/** A longer term as frequent as a term within it holds all its occurrences, so comparing first occurrences is enough. */
function containerFinder(candidates: readonly Candidate[], listed: readonly number[]) {
  const holders = new Map<number, number[]>();
  for (const index of listed) {
    const [{ start, end }] = candidates[index];
    for (let token = start; token < Math.min(end, start + MAX_TERM_TOKENS); token++)
      holders.set(token, [...(holders.get(token) ?? []), index]);
  }
  return (index: number): number | undefined => {
    const places = candidates[index];
    const holds = (other: Candidate) => other.length === places.length && other[0].end >= places[0].end;
    return holders.get(places[0].start)?.find((other) => other !== index && holds(candidates[other]));
  };
}

/** The entries of the `limit` best candidates. `termhoods` are by candidate, and one of 0 is never listed. */
export function listEntries(evidence: Evidence, termhoods: Float32Array, limit: number): ExtractedTerm[] {
  const { profiled, candidates, acronyms } = evidence;
  const ranked = [...termhoods.keys()].filter((index) => termhoods[index] > 0);
  ranked.sort((first, second) => termhoods[second] - termhoods[first] || first - second);

  const forms = new Map<number, string[]>();
  const names = new Set<string>();
  for (const index of ranked) {
    if (forms.size === limit) break;
    const written = formsOf(profiled, candidates[index]);
    if (names.has(termKey(written[0])) || !/\p{L}/u.test(written[0])) continue;
    names.add(termKey(written[0]));
    forms.set(index, written);
  }

  const nameOf = (index?: number) => (index === undefined ? undefined : formsOf(profiled, candidates[index])[0]);
  const acronymOf = new Map(acronyms.map(({ acronym, longForm }) => [longForm, acronym]));
  const longFormOf = new Map(acronyms.map(({ acronym, longForm }) => [acronym, longForm]));
  const containerOf = containerFinder(candidates, [...forms.keys()]);
  return Array.from(forms, ([index, [term, ...variants]]) => {
    const measure = measuresOf(evidence, index);
    return {
      term,
      kind: kindOf(term, measure, longFormOf.has(index)),
      frequency: candidates[index].length,
      termhood: termhoods[index],
      variants,
      signs: signsOf(measure, profiled.tags.fromPack),
      definition: definitionOf(evidence, index),
      acronym: nameOf(acronymOf.get(index)),
      longForm: nameOf(longFormOf.get(index)),
      onlyInside: nameOf(containerOf(index)),
    };
  });
}
