/** Spends the language model where the doubt is. */
import { areEncoded } from '../engine/links/token-vectors';
import { ALIGNMENT_METHODS } from '../engine/methods';
import { rangeAt, segmentCount, segmentOfTokens } from '../engine/model/bitext';
import { mapSides } from '../engine/model/sides';
import { rangeLength, type Span } from '../engine/model/span';
import { tokenCount } from '../engine/model/text';
import { DEFAULT_MEASURE } from '../engine/stats/measures';
import { findPhrase } from '../engine/text/find-phrase';
import type { AlignedTexts, Analysis } from './analyse';
import { buildGlossary } from './build-glossary';
import { encodePairs, encodePassages, PIECE_BUDGET, rowsWithinBudget } from './encode-passages';
import { readAlone } from './read-alone';
import type { JobContext } from './threads';

export interface Refinement {
  /** The terms whose translations matter, the most important first. The source's own, if left out. */
  readonly terms?: readonly string[];
  /** Where in the source the text that was added last stands. If it is short, it is read whole, before the others. */
  readonly latestJob?: Span;
  /** Reads every pair, however long the text is. */
  readonly thorough?: boolean;
}

/** The counts settle a term that is more frequent than this, or whose first candidate is as sure as this. */
const BEYOND_DOUBT = { frequency: 24, score: 0.93 };
/** Terms further down a list would not be reached by the budget anyway. */
const MOST_TERMS = 800;
/** The model reads at most this many of a term's sentences. */
const PAIRS_A_TERM = 3;

/** For each doubtful term a short pair that holds it, then a second for each, and so on. */
async function doubtfulRows(analysis: Analysis, terms: readonly string[], context: JobContext): Promise<Set<number>> {
  const { source } = analysis.bitext;
  const { segments } = analysis.alignment;
  const segmentOf = segmentOfTokens(segments.source, tokenCount(source));
  const length = (row: number) => rangeLength(rangeAt(segments.source, row));
  const rare = terms
    .flatMap((term) => {
      const rows = findPhrase(source, term)
        .map(({ start }) => segmentOf[start])
        .filter((row) => row >= 0);
      return rows.length > 0 && rows.length <= BEYOND_DOUBT.frequency
        ? [{ term, rows: [...new Set(rows)].sort((a, b) => length(a) - length(b)) }]
        : [];
    })
    .slice(0, MOST_TERMS);
  const query = { terms: rare.map(({ term }) => term), method: 'default', measure: DEFAULT_MEASURE } as const;
  const translated = await buildGlossary(analysis, query, context);
  const doubtful = rare.filter((_, k) => (translated[k].candidates.at(0)?.score ?? 0) < BEYOND_DOUBT.score);
  return new Set(
    Array.from({ length: PAIRS_A_TERM }, (_, turn) => doubtful.flatMap(({ rows }) => rows[turn] ?? [])).flat(),
  );
}

/** The pairs within a stretch of the source if the budget covers them all, and otherwise none. */
function rowsOfShortText({ bitext, alignment: { segments } }: Analysis, { from, to }: Span): number[] {
  const rows = [...segments.source.start.keys()].filter((row) => {
    const offset = bitext.source.tokens.from[segments.source.start[row]];
    return offset >= from && offset < to;
  });
  return rowsWithinBudget(segments, rows, PIECE_BUDGET).length === rows.length ? rows : [];
}

const modelFor = ({ settings }: AlignedTexts, { model }: JobContext) =>
  ALIGNMENT_METHODS[settings.preset].pairsSentences ? model : undefined;

/** The model's vectors for every pair, if there is a model and it may read them all. This needs neither terms nor links. */
export async function readWhole(
  aligned: AlignedTexts,
  context: JobContext,
  thorough = false,
): Promise<Analysis['vectors']> {
  const model = modelFor(aligned, context);
  if (!model) return undefined;
  const { segments } = aligned.alignment;
  const rows = rowsWithinBudget(segments, segments.source.start.keys(), thorough ? Infinity : PIECE_BUDGET);
  if (rows.length < segmentCount(segments)) return undefined;
  return encodePairs(aligned.bitext, segments, rows, { ...context, model });
}

/**
 * The analysis with the model's vectors: for all of a short text, and in a long one for its doubtful terms. Of a
 * source alone it reads a sentence for each term. The same analysis if there is no model.
 */
export async function refineAnalysis(
  analysis: Analysis,
  context: JobContext,
  { terms = analysis.terms.map(({ term }) => term), latestJob, thorough }: Refinement = {},
): Promise<Analysis> {
  const model = modelFor(analysis, context);
  if (!model) return analysis;
  const { segments } = analysis.alignment;
  if (segmentCount(segments) === 0) {
    const source = await readAlone(analysis.bitext.source, terms, { ...context, model }, thorough);
    const target = await encodePassages(analysis.bitext.target, [], { ...context, model });
    return { ...analysis, vectors: { source, target } };
  }
  const whole = await readWhole(analysis, context, thorough);
  if (whole) return { ...analysis, vectors: whole };
  const first = latestJob ? rowsOfShortText(analysis, latestJob) : [];
  const doubtful = await doubtfulRows(analysis, terms, context);
  const rows = rowsWithinBudget(segments, new Set([...first, ...doubtful]), PIECE_BUDGET);
  return { ...analysis, vectors: await encodePairs(analysis.bitext, segments, rows, { ...context, model }) };
}

/** The share of the pairs that the model has read, which is 1 where there are none. Undefined if it was not used. */
export function shareRead({ vectors, alignment: { segments } }: Analysis): number | undefined {
  if (!vectors) return undefined;
  if (segmentCount(segments) === 0) return 1;
  const isRead = (row: number) =>
    areEncoded(
      vectors,
      mapSides(segments, (ranges) => rangeAt(ranges, row)),
    );
  return [...segments.source.start.keys()].filter(isRead).length / segmentCount(segments);
}
