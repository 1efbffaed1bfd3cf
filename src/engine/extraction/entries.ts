import { dictionaryForm } from '../forms/citation-form';
import { isName } from '../forms/capitalized-words';
import { casedForms, writtenForms } from '../forms/written-forms';
import { termKey } from '../model/glossary';
import { fold, hasLetters } from '../model/characters';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { Tag } from '../packs/tagger';
import { preferring } from '../stats/arrays';
import { spreadSample } from '../stats/sorted';
import { findPhrase } from '../text/find-phrase';
import { dropsEnding, followsClosely, followsHyphen, isCapitalized } from '../text/token-traits';
import { writtenForm } from '../text/written';
import { type Candidate, MAX_TERM_TOKENS } from './candidates';
import { definitionOf, kindOf, type Sign, signsOf, type TermKind } from './describe-term';
import type { Evidence } from './evidence';
import { measureReader } from './termhood';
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
const FORM_SAMPLE = 16;
/** A Finnish or Turkish term has more forms than anyone wants to read. */
const MOST_VARIANTS = 24;
/** Any word that is seen once lies in some longer run. That is worth telling only if it has this share of its termhood. */
const CREDIBLE_CONTAINER = 0.5;

/** `prawo Ampère’a` needs its ending, and `André-Marie Ampère` does not. */
const withEnding = (text: TokenizedText, place: TokenRange): TokenRange =>
  dropsEnding(text, place) && !isName(text, place.start) ? { ...place, end: place.end + 1 } : place;

/**
 * A noun before another loses its plural (`Western Balkan countries`), so such places vote only if all are so. Nor does
 * a verb or an adjective of the same lemma, or a piece of a hyphenated word.
 */
export function headwordOf({ text, tags, isHeadFirst }: ProfiledText, places: Candidate): string {
  const isNoun = (token: number) => tags.best(token) <= Tag.Name;
  const uncut = preferring(
    spreadSample(places, FORM_SAMPLE),
    ({ start, end }) => !followsHyphen(text, start) && !followsHyphen(text, end),
  );
  // A phrase ends in its noun, though the tagger takes that of `random variable` for an adjective.
  const endsInNoun = ({ start, end }: TokenRange) =>
    isNoun(end - 1) || (end - start > 1 && tags.best(end - 1) === Tag.Adjective);
  const isHead = (place: TokenRange) =>
    (isHeadFirst ? isNoun(place.start) : endsInNoun(place)) && !(followsClosely(text, place.end) && isNoun(place.end));
  const voters = preferring(uncut, isHead).map((place) => withEnding(text, place));
  const { text: form, isDerived } = dictionaryForm(text, voters);
  // A form that does not lead back to the text is mostly made up, and would have no concordance and no translation.
  return isDerived && findPhrase(text, form).length === 0 ? writtenForms(text, voters)[0] : form;
}

/** Each way in which the text spells a term but its headword, the most usual first. Case alone makes no variant. */
function variantsOf(text: TokenizedText, places: Candidate, headword: string): string[] {
  const { word, gap } = text.tokens;
  const spellings = new Map<number, { count: number; place: TokenRange }>();
  for (const place of places) {
    let hash = word[place.start];
    for (let token = place.start + 1; token < place.end; token++)
      hash = (Math.imul(hash, 0x01000193) + 8 * word[token] + gap[token]) & 0x3fffffff;
    const spelling = spellings.get(hash) ?? { count: 0, place };
    if (spelling.count++ === 0) spellings.set(hash, spelling);
    else if (isCapitalized(text, spelling.place.start)) spelling.place = place;
  }
  const folded = fold(headword);
  const others = [...spellings.values()]
    .sort((first, second) => second.count - first.count)
    .map(({ place }) => withEnding(text, place))
    .filter((place) => fold(writtenForm(text, place)) !== folded);
  return others.length ? [...new Set(casedForms(text, others.slice(0, MOST_VARIANTS)))] : [];
}

/** A longer term as frequent as a term within it holds all its occurrences, so comparing first occurrences is enough. */
function containerFinder(candidates: readonly Candidate[], listed: readonly number[], termhoods: Float32Array) {
  const holders = new Map<number, number[]>();
  for (const index of listed) {
    const [{ start, end }] = candidates[index];
    for (let token = start; token < Math.min(end, start + MAX_TERM_TOKENS); token++)
      holders.set(token, [...(holders.get(token) ?? []), index]);
  }
  return (index: number): number | undefined => {
    const places = candidates[index];
    const holds = (other: Candidate) => other.length === places.length && other[0].end >= places[0].end;
    const isCredible = (other: number) => other !== index && termhoods[other] >= CREDIBLE_CONTAINER * termhoods[index];
    return holders.get(places[0].start)?.find((other) => isCredible(other) && holds(candidates[other]));
  };
}

/** The entries of the `limit` best candidates. `termhoods` are by candidate, and one of 0 is never listed. */
export function listEntries(evidence: Evidence, termhoods: Float32Array, limit: number): ExtractedTerm[] {
  const { profiled, candidates, acronyms } = evidence;
  const ranked = [...termhoods.keys()].filter((index) => termhoods[index] > 0);
  ranked.sort((first, second) => termhoods[second] - termhoods[first] || first - second);

  const headwords = new Map<number, string>();
  const names = new Set<string>();
  for (const index of ranked) {
    if (headwords.size === limit) break;
    const headword = headwordOf(profiled, candidates[index]);
    if (names.has(termKey(headword)) || !hasLetters(headword)) continue;
    names.add(termKey(headword));
    headwords.set(index, headword);
  }

  const nameOf = (index?: number) =>
    index === undefined ? undefined : (headwords.get(index) ?? headwordOf(profiled, candidates[index]));
  const acronymOf = new Map(acronyms.map(({ acronym, longForm }) => [longForm, acronym]));
  const longFormOf = new Map(acronyms.map(({ acronym, longForm }) => [acronym, longForm]));
  const containerOf = containerFinder(candidates, [...headwords.keys()], termhoods);
  const measuresOf = measureReader(evidence);
  return Array.from(headwords, ([index, term]) => {
    const measure = measuresOf(index);
    return {
      term,
      kind: kindOf(term, measure, longFormOf.has(index)),
      frequency: candidates[index].length,
      termhood: termhoods[index],
      variants: variantsOf(profiled.text, candidates[index], term),
      signs: signsOf(measure, profiled.tags.fromPack),
      definition: definitionOf(evidence, index, measure),
      acronym: nameOf(acronymOf.get(index)),
      longForm: nameOf(longFormOf.get(index)),
      onlyInside: nameOf(containerOf(index)),
    };
  });
}
