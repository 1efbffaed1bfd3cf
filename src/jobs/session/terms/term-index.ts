import { findHits, type Hit, type Matching } from '../../../engine/concordance/find-hits';
import { type TranslatedHit, translateHits } from '../../../engine/concordance/group-hits';
import type { ExtractedTerm } from '../../../engine/extraction/extract-terms';
import { applyFeedback, type Feedback } from '../../../engine/links/feedback';
import { Linker } from '../../../engine/links/linker';
import { rankTranslations } from '../../../engine/methods/comparable-methods';
import { buildSecondaryLexicon } from '../../../engine/methods/fung-mckeown/secondary-lexicon';
import { buildSequenceDictionary } from '../../../engine/methods/kitamura-matsumoto/sequence-dictionary';
import type { TermMethod } from '../../../engine/methods/presets';
import { TERM_RANKERS } from '../../../engine/methods/term-methods';
import type { Bitext } from '../../../engine/model/bitext';
import type { Side } from '../../../engine/model/sides';
import { tokenCount } from '../../../engine/model/text';
import { precedentRanker } from '../../../engine/review/precedents';
import { suggest, type Suggestion } from '../../../engine/review/suggest';
import { evidenceFirst } from '../../../engine/review/term-list';
import { DEFAULT_MEASURE, type MeasureName } from '../../../engine/stats/measures';
import type { Analysis } from '../../analyse';
import type { ComparableAnalysis } from '../../comparable/analyse-comparable';
import { memoize } from '../memoize';
import type { Session } from '../session';

/** What a term's suggestions depend on, besides the texts. */
export interface RankingOptions {
  readonly method: TermMethod;
  readonly measure: MeasureName;
  readonly feedback: Feedback;
}

export const NO_FEEDBACK: Feedback = { accepted: [], rejected: [] };

/** What is worked out from one analysis for the translator, and kept for as long as that analysis is. */
export interface TermIndex {
  readonly texts: Bitext;
  readonly terms: readonly ExtractedTerm[];
  hits(side: Side, phrase: string, matching: Matching): readonly Hit[];
  suggester(ranking: RankingOptions): (term: string) => readonly Suggestion[];
  /** Absent for a source alone, and for texts that are not translations of each other. */
  readonly aligned?: ReturnType<typeof alignedIndex>;
}

const hitFinder = (texts: Bitext): TermIndex['hits'] =>
  memoize(200, (side: Side, phrase: string, matching: Matching) => findHits(texts[side], phrase, matching));

function alignedIndex(analysis: Analysis, hits: TermIndex['hits']) {
  const { bitext, linkModel, vectors } = analysis;
  const { segments } = analysis.alignment;
  const linker = memoize(
    3,
    (feedback: Feedback) => new Linker(bitext, segments, applyFeedback(linkModel, bitext, feedback), vectors),
  );
  return {
    analysis,
    linker,
    lexicon: memoize(1, () => buildSecondaryLexicon(bitext, segments)),
    sequences: memoize(1, () => buildSequenceDictionary(bitext, segments).pairs),
    ranker: memoize(4, (method: TermMethod, measure: MeasureName) => TERM_RANKERS[method](analysis, measure)),
    translatedHits: memoize(4, (side: Side, phrase: string, matching: Matching, feedback: Feedback): TranslatedHit[] =>
      translateHits(linker(feedback), side, hits(side, phrase, matching), {
        asked: phrase,
        byForm: matching === 'wildcard',
      }),
    ),
  };
}

function indexTranslations(analysis: Analysis): TermIndex {
  const hits = hitFinder(analysis.bitext);
  const aligned = alignedIndex(analysis, hits);
  function suggester({ method, measure, feedback }: RankingOptions) {
    if (method === 'default') {
      const linker = aligned.linker(feedback);
      const rerank = precedentRanker(feedback);
      return (term: string) => rerank(term, suggest(linker, term, hits('source', term, 'term')));
    }
    // The other methods each have a measure of their own, and take seconds to prepare again.
    const rank = aligned.ranker(method, method === 'fung-mckeown' ? measure : DEFAULT_MEASURE);
    return (term: string) =>
      rank(term).map(({ text, score, support }) => ({ text, score, support, isRendering: false }));
  }
  return {
    texts: analysis.bitext,
    terms: evidenceFirst(aligned.linker(NO_FEEDBACK), analysis.terms),
    hits,
    suggester,
    aligned,
  };
}

const indexSourceAlone = ({ bitext, terms }: Analysis): TermIndex => ({
  texts: bitext,
  terms,
  hits: hitFinder(bitext),
  suggester: () => () => [],
});

function indexComparable({ model, terms }: ComparableAnalysis): TermIndex {
  const suggestions = memoize(5000, (term: string) =>
    rankTranslations(model, term).map(({ text, score }) => ({ text, score, isRendering: false })),
  );
  return { texts: model.texts, terms, hits: hitFinder(model.texts), suggester: () => suggestions };
}

function indexOf(analysis: Analysis | ComparableAnalysis): TermIndex {
  if (!('alignment' in analysis)) return indexComparable(analysis);
  return tokenCount(analysis.bitext.target) > 0 ? indexTranslations(analysis) : indexSourceAlone(analysis);
}

const indexes = new WeakMap<Analysis | ComparableAnalysis, TermIndex>();

/** With a term, the index that answers about that term. */
export function termIndexOf(session: Session, term?: string): TermIndex {
  const analysis = session.comparable ? session.comparableAnalysis : session.analysisFor(term);
  const index = indexes.get(analysis) ?? indexOf(analysis);
  indexes.set(analysis, index);
  return index;
}

export function alignedOf({ aligned }: TermIndex): NonNullable<TermIndex['aligned']> {
  if (!aligned) throw new Error('This needs texts that are translations of each other.');
  return aligned;
}
