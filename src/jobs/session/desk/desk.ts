import type { Bitext } from '../../../engine/align/segments';
import { rankTranslations } from '../../../engine/comparable/model';
import { findHits, type Hit, type Matching } from '../../../engine/concordance/find-hits';
import { translateHits, type TranslatedHit } from '../../../engine/concordance/group-hits';
import type { ExtractedTerm } from '../../../engine/extraction/extract-terms';
import { applyFeedback, type Feedback } from '../../../engine/links/feedback';
import { Linker } from '../../../engine/links/linker';
import { buildSecondaryLexicon } from '../../../engine/methods/fung-mckeown/secondary-lexicon';
import { buildSequenceDictionary } from '../../../engine/methods/kitamura-matsumoto/sequence-dictionary';
import { evidenceFirst } from '../../../engine/review/evidence-first';
import { precedentRanker } from '../../../engine/review/precedents';
import { suggest, type Suggestion } from '../../../engine/review/suggest';
import type { Side } from '../../../engine/sides';
import { DEFAULT_MEASURE, type MeasureName } from '../../../engine/stats/measures';
import type { TermMethod } from '../../../engine/terms/methods';
import type { Analysis } from '../../analyse';
import type { ComparableAnalysis } from '../../comparable/analyse-comparable';
import { TERM_RANKERS } from '../../term-methods';
import type { Session } from '../session';
import { remember } from './remember';

/** What a term's suggestions depend on, besides the texts. */
export interface Outlook {
  readonly method: TermMethod;
  readonly measure: MeasureName;
  readonly feedback: Feedback;
}

export const NO_FEEDBACK: Feedback = { accepted: [], rejected: [] };

/** What is worked out from one analysis for the translator, and kept for as long as that analysis is. */
export interface Desk {
  readonly texts: Bitext;
  readonly terms: readonly ExtractedTerm[];
  hits(side: Side, phrase: string, matching: Matching): readonly Hit[];
  suggester(outlook: Outlook): (term: string) => readonly Suggestion[];
  /** Absent when the texts are not translations of each other. */
  readonly aligned?: ReturnType<typeof alignedDesk>;
}

const hitFinder = (texts: Bitext): Desk['hits'] =>
  remember(200, (side: Side, phrase: string, matching: Matching) => findHits(texts[side], phrase, matching));

function alignedDesk(analysis: Analysis, hits: Desk['hits']) {
  const { bitext, linkModel } = analysis;
  const { segments } = analysis.alignment;
  const linker = remember(
    3,
    (feedback: Feedback) => new Linker(bitext, segments, applyFeedback(linkModel, bitext, feedback)),
  );
  return {
    analysis,
    linker,
    lexicon: remember(1, () => buildSecondaryLexicon(bitext, segments)),
    sequences: remember(1, () => buildSequenceDictionary(bitext, segments).pairs),
    ranker: remember(4, (method: TermMethod, measure: MeasureName) => TERM_RANKERS[method](analysis, measure)),
    translatedHits: remember(4, (side: Side, phrase: string, matching: Matching, feedback: Feedback): TranslatedHit[] =>
      translateHits(linker(feedback), side, hits(side, phrase, matching), {
        asked: phrase,
        byForm: matching === 'wildcard',
      }),
    ),
  };
}

function deskForTranslations(analysis: Analysis): Desk {
  const hits = hitFinder(analysis.bitext);
  const aligned = alignedDesk(analysis, hits);
  function suggester({ method, measure, feedback }: Outlook) {
    if (method === 'default') {
      const linker = aligned.linker(feedback);
      const heed = precedentRanker(feedback);
      return (term: string) => heed(term, suggest(linker, term, hits('source', term, 'term')));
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

function deskForComparable({ model, terms }: ComparableAnalysis): Desk {
  const suggestions = remember(5000, (term: string) =>
    rankTranslations(model, term).map(({ text, score }) => ({ text, score, isRendering: false })),
  );
  return { texts: model.texts, terms, hits: hitFinder(model.texts), suggester: () => suggestions };
}

const desks = new WeakMap<Analysis | ComparableAnalysis, Desk>();

export function deskOf(session: Session): Desk {
  const analysis = session.comparable ? session.comparableAnalysis : session.analysis;
  const desk =
    desks.get(analysis) ?? ('alignment' in analysis ? deskForTranslations(analysis) : deskForComparable(analysis));
  desks.set(analysis, desk);
  return desk;
}

export function alignedOf({ aligned }: Desk): NonNullable<Desk['aligned']> {
  if (!aligned) throw new Error('This needs texts that are translations of each other.');
  return aligned;
}
