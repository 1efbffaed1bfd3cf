import type { TermMethod } from '../engine/methods/presets';
import { type LinkedTexts, type RankedText, TERM_RANKERS } from '../engine/methods/term-methods';
import { rangeAt, segmentOfTokens } from '../engine/model/bitext';
import { mapSides, type Sides } from '../engine/model/sides';
import { sliceSpan, type TokenRange } from '../engine/model/span';
import { tokenCount } from '../engine/model/text';
import type { MeasureName } from '../engine/stats/measures';
import { findPhrase } from '../engine/text/find-phrase';
import { passageSpan, unwrap } from '../engine/text/written';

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
/** The context is the shortest full sentence among a term's first few occurrences. */
const CONTEXT = { occurrences: 12, leastWords: 6 };

export function contextFinder({ bitext, alignment: { segments } }: LinkedTexts) {
  const segmentOf = segmentOfTokens(segments.source, tokenCount(bitext.source));
  const length = (row: number) => segments.source.end[row] - segments.source.start[row];
  const cost = (row: number) => (length(row) < CONTEXT.leastWords ? 1000 : length(row));
  return (ranges: readonly TokenRange[], translation: string): Sides<string> | undefined => {
    const rows = ranges.slice(0, CONTEXT.occurrences).map(({ start }) => segmentOf[start]);
    for (const row of rows.filter((found) => found >= 0).sort((a, b) => cost(a) - cost(b))) {
      const pair = mapSides(bitext, (text, side) =>
        unwrap(sliceSpan(text.content, passageSpan(text, rangeAt(segments[side], row)))),
      );
      if (pair.target.toLowerCase().includes(translation.toLowerCase())) return pair;
    }
    return undefined;
  };
}

/** Ranked translations for each term, in the order and the spelling asked. */
export function translateTerms({
  texts,
  terms,
  method,
  measure,
}: TermQuery & { readonly texts: LinkedTexts }): TranslatedTerm[] {
  const rank = TERM_RANKERS[method](texts, measure);
  const findContext = contextFinder(texts);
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
