import { exampleFinder } from '../engine/concordance/examples';
import type { TermMethod } from '../engine/methods/presets';
import { type LinkedTexts, type RankedText, TERM_RANKERS } from '../engine/methods/term-methods';
import type { Sides } from '../engine/model/sides';
import type { MeasureName } from '../engine/stats/measures';
import { findPhrase } from '../engine/text/find-phrase';

export interface TranslatedTerm {
  readonly term: string;
  readonly frequency: number;
  /** Best first. */
  readonly candidates: readonly RankedText[];
  /** A pair of passages that holds the term and its first candidate. */
  readonly context?: Sides<string>;
}

export interface TermQuery {
  readonly terms: readonly string[];
  readonly method: TermMethod;
  readonly measure: MeasureName;
}

const MAX_CANDIDATES = 20;

/** Ranked translations for each term, in the order and the spelling asked. */
export function translateTerms({
  texts,
  terms,
  method,
  measure,
}: TermQuery & { readonly texts: LinkedTexts }): TranslatedTerm[] {
  const rank = TERM_RANKERS[method](texts, measure);
  const findContext = exampleFinder(texts.bitext, texts.alignment);
  return terms.map((term) => {
    const ranges = findPhrase(texts.bitext.source, term);
    const candidates = rank(term, ranges)
      .slice(0, MAX_CANDIDATES)
      .map(({ text, score, support, isDerived, isGuess, longForm, abbreviation }) => ({
        text,
        score,
        support,
        isDerived,
        isGuess,
        longForm,
        abbreviation,
      }));
    return {
      term,
      frequency: ranges.length,
      candidates,
      context: candidates.length ? findContext(ranges, candidates[0].text) : undefined,
    };
  });
}
