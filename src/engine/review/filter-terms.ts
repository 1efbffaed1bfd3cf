import { UNKNOWN_LANGUAGE } from '../languages/language';
import { fold, isUnspacedKind, kindAt } from '../model/characters';
import type { Decisions, TermStatus } from './decisions';
import type { TermSummary } from './summary';
import { formsOf, type ListedTerm } from './term-list';

export const TERM_ORDERS = ['rank', 'frequency', 'alphabet', 'length', 'surest', 'doubtful'] as const;
export const TERM_LENGTHS = ['any', 'word', 'phrase', 'long'] as const;
export const KIND_CHOICES = ['any', 'term', 'name', 'abbreviation', 'identifier'] as const;
export const CONFIDENCE_BANDS = ['any', 'high', 'middle', 'low'] as const;

export interface TermFilter {
  /** Part of a term, of an accepted translation or of a note. */
  readonly query: string;
  readonly status: TermStatus | 'all';
  /** A term that the user added is of the kind `term`. */
  readonly kind: (typeof KIND_CHOICES)[number];
  /** `phrase` is two words or more, and `long` three or more. */
  readonly length: (typeof TERM_LENGTHS)[number];
  readonly minFrequency: number;
  readonly confidence: (typeof CONFIDENCE_BANDS)[number];
  /** Only the terms that were translated in more than one way. */
  readonly varied: boolean;
  /** Leaves out the terms that occur only inside longer ones. */
  readonly hideNested: boolean;
  readonly order: (typeof TERM_ORDERS)[number];
}

export interface TermFacts {
  readonly decisions: Decisions;
  /** A term without one passes no filter that needs it. */
  readonly summaries: ReadonlyMap<string, TermSummary>;
  readonly language?: string;
  /** Stays listed whatever its status, so that deciding on it does not pull it from under the user. */
  readonly current?: string;
}

/** Where the middle and the high band of confidence begin. */
export const CONFIDENCE_FROM = { middle: 0.5, high: 0.8 };

export const bandOf = (confidence: number): TermFilter['confidence'] =>
  confidence >= CONFIDENCE_FROM.high ? 'high' : confidence >= CONFIDENCE_FROM.middle ? 'middle' : 'low';

export const needsSummaries = (filter: TermFilter, terms: readonly ListedTerm[]): boolean =>
  filter.varied ||
  filter.confidence !== 'any' ||
  filter.order === 'surest' ||
  filter.order === 'doubtful' ||
  ((filter.order === 'frequency' || filter.minFrequency > 0) && terms.some((term) => term.frequency === undefined));

const segmenter = new Intl.Segmenter(UNKNOWN_LANGUAGE, { granularity: 'word' });

function hasLength(term: string, length: TermFilter['length']): boolean {
  if (length === 'any') return true;
  const words = isUnspacedKind(kindAt(term, 0))
    ? [...segmenter.segment(term)].filter(({ isWordLike }) => isWordLike).length
    : term.split(' ').length;
  return length === 'word' ? words === 1 : words >= (length === 'phrase' ? 2 : 3);
}

/** Codes from files, such as `en_US`, may not be well formed. */
function collatorFor(language: string | undefined): Intl.Collator {
  try {
    return new Intl.Collator(language, { numeric: true });
  } catch {
    return new Intl.Collator(UNKNOWN_LANGUAGE, { numeric: true });
  }
}

/** The terms that pass, in order. Ties keep their rank, and the very term that was typed comes first. */
export function filterTerms(terms: readonly ListedTerm[], filter: TermFilter, facts: TermFacts): ListedTerm[] {
  const { decisions, summaries, current } = facts;
  const query = fold(filter.query);
  const frequencyOf = ({ term, frequency }: ListedTerm) => frequency ?? summaries.get(term)?.frequency ?? 0;
  const confidenceOf = ({ term }: ListedTerm) => summaries.get(term)?.best?.confidence ?? 0;

  function matchesQuery(listed: ListedTerm): boolean {
    const { accepted = [], note = '' } = decisions.get(listed.term) ?? {};
    const texts = [...formsOf(listed), ...[...accepted, note, listed.acronym ?? ''].map(fold)];
    return texts.some((text) => text.includes(query));
  }
  function passes(listed: ListedTerm): boolean {
    const { term } = listed;
    const summary = summaries.get(term);
    return (
      (filter.status === 'all' || term === current || (decisions.get(term)?.status ?? 'open') === filter.status) &&
      (filter.kind === 'any' || (listed.kind ?? 'term') === filter.kind) &&
      !(filter.hideNested && listed.onlyInside) &&
      frequencyOf(listed) >= filter.minFrequency &&
      (!filter.varied || (summary?.ways.length ?? 0) > 1) &&
      (filter.confidence === 'any' || (!!summary && bandOf(confidenceOf(listed)) === filter.confidence)) &&
      hasLength(term, filter.length) &&
      (!query || matchesQuery(listed))
    );
  }

  const { compare } = collatorFor(facts.language);
  const unknownLast = (listed: ListedTerm) => (summaries.has(listed.term) ? confidenceOf(listed) : 2);
  const comparisons: Record<TermFilter['order'], (a: ListedTerm, b: ListedTerm) => number> = {
    rank: () => 0,
    frequency: (a, b) => frequencyOf(b) - frequencyOf(a),
    alphabet: (a, b) => compare(a.term, b.term),
    length: (a, b) => b.term.length - a.term.length,
    surest: (a, b) => confidenceOf(b) - confidenceOf(a),
    doubtful: (a, b) => unknownLast(a) - unknownLast(b),
  };
  const sorted = terms.filter(passes).sort(comparisons[filter.order]);
  const typed = query ? sorted.findIndex((listed) => formsOf(listed).includes(query)) : -1;
  return typed > 0 ? [sorted[typed], ...sorted.toSpliced(typed, 1)] : sorted;
}
