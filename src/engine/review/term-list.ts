import type { ExtractedTerm } from '../extraction/extract-terms';
import type { Linker } from '../links/linker';
import { fold } from '../model/characters';
import { findPhrase } from '../text/find-phrase';

/** A term under review. One that the user added has only its text. */
export interface ListedTerm extends Partial<ExtractedTerm> {
  readonly term: string;
}

/** Terms of less termhood stand below the line. About a third of those just above it are terms, and fewer below. */
const LIKELY_TERMHOOD = 0.3;

/** A term that the user added or has decided on has no termhood, and counts as likely. */
export const isLikely = ({ termhood = 1 }: Pick<ListedTerm, 'termhood'>): boolean => termhood >= LIKELY_TERMHOOD;

export interface TermChoices {
  readonly addedTerms: readonly string[];
  readonly stopList: readonly string[];
  readonly decisions: readonly { readonly term: string }[];
}

/** Every way in which the text writes a term, folded. */
export const formsOf = ({ term, variants = [] }: ListedTerm): string[] => [term, ...variants].map(fold);

/** Finds a term by any of its forms, in any case. Its own spelling wins over another term's variant. */
export function termFinder<Term extends ListedTerm>(terms: readonly Term[]): (text: string) => Term | undefined {
  const exact = new Map(terms.map((term) => [term.term, term]));
  const indexForms = () =>
    new Map(terms.toReversed().flatMap((term) => formsOf(term).map((form) => [form, term] as const)));
  let byForm: Map<string, Term> | undefined;
  return (text) => exact.get(text) ?? (byForm ??= indexForms()).get(fold(text));
}

/**
 * The user's own terms, then the extracted ones, less the stop list. A term with a decision is always listed under the
 * spelling that was decided on, even if a later analysis spells it otherwise or does not find it.
 */
export function listTerms(extracted: readonly ListedTerm[], choices: TermChoices): ListedTerm[] {
  const findExtracted = termFinder(extracted);
  const decided = new Set(choices.decisions.map(({ term }) => term));
  const respelled = new Map<ListedTerm, ListedTerm>();
  const lost: ListedTerm[] = [];
  for (const term of decided) {
    const found = findExtracted(term);
    if (found?.term === term) continue;
    if (!found || decided.has(found.term) || respelled.has(found)) lost.push({ term });
    else respelled.set(found, { ...found, term, variants: [found.term, ...(found.variants ?? [])] });
  }
  const added = choices.addedTerms.map((term) => findExtracted(term) ?? { term });
  const all = [...added, ...extracted, ...lost].map((term) => respelled.get(term) ?? term);
  const stopped = new Set(choices.stopList.map(fold));
  const distinct = [...new Map(all.map((term) => [term.term, term])).values()];
  return stopped.size ? distinct.filter((term) => !formsOf(term).some((form) => stopped.has(form))) : distinct;
}

/** Only this many terms from the head of the list are looked at, where a review starts; more delays the list. */
const CHECKED = 500;
/** A more frequent term nearly always has a counterpart somewhere, and takes longest to look up. */
const MAX_FREQUENCY = 60;

/** The ranking, but with the leading terms that stand only in untranslated passages after the other likely ones. */
export function evidenceFirst({ bitext, segmentOf }: Linker, terms: readonly ExtractedTerm[]): ExtractedTerm[] {
  if (segmentOf.source.every((segment) => segment < 0)) return [...terms];
  const isUnpaired = ({ term, frequency }: ExtractedTerm) =>
    frequency <= MAX_FREQUENCY && findPhrase(bitext.source, term).every(({ start }) => segmentOf.source[start] < 0);
  const likely = terms.filter(isLikely);
  const unpaired = new Set(likely.slice(0, CHECKED).filter(isUnpaired));
  return [...likely.filter((term) => !unpaired.has(term)), ...unpaired, ...terms.filter((term) => !isLikely(term))];
}
