import { writtenStem } from '../../engine/forms/citation-form';
import type { Feedback } from '../../engine/links/feedback';
import { rankWordLexicon } from '../../engine/methods/fung-mckeown/secondary-lexicon';
import { hasLetters } from '../../engine/model/characters';
import { mapSides } from '../../engine/model/sides';
import type { AgreedTerm } from '../../engine/review/agreed-terms';
import { type EdgeMove, moveEdge, placesOfTranslation } from '../../engine/review/move-edge';
import { explain } from '../../engine/review/suggest';
import type { TermSummary } from '../../engine/review/summary';
import type { MeasureName } from '../../engine/stats/measures';
import type { Session } from './session';
import { type DepartingTerm, departingTerms, departureReport, variedReport } from './terms/consistency';
import { type GlossaryQuestion, glossaryRows, termCounts } from './terms/glossary-rows';
import { type NewTextQuestion, readNewText } from './terms/new-text';
import { summariser, summariseSome } from './terms/summaries';
import { alignedOf, NO_FEEDBACK, type RankingOptions, termIndexOf } from './terms/term-index';
import { termSheet } from './terms/term-sheet';

export function termViews(session: Session) {
  const index = (term?: string) => termIndexOf(session, term);
  const linker = (term: string) => alignedOf(index(term)).linker(NO_FEEDBACK);
  const hitsOf = (term: string) => index().hits('source', term, 'term');
  return {
    extracted: () => index().terms,
    sheet(term: string, ranking: RankingOptions, own: readonly string[] = []) {
      session.openTerm(term);
      return termSheet(index(term), term, ranking, own);
    },
    /** The best translation of an open term, if a refinement has changed it since the term was opened. */
    newerTranslation(term: string, ranking: RankingOptions) {
      const [shown, text] = [index(term), index()].map((some) => summariser(some, ranking)(term).best?.text);
      return text === undefined || text === shown ? undefined : { term, text };
    },
    catchUp: () => session.closeTerm(),
    summaries: (terms: readonly string[], ranking: RankingOptions) => summariseSome(index, terms, ranking),
    glossaryRows: (question: GlossaryQuestion) => glossaryRows(index(), question),
    counts: (terms: readonly string[]) => termCounts(index(), terms),
    explain: (term: string, translation: string) => explain(linker(term), hitsOf(term), translation),

    moveEdge(term: string, translation: string, move: EdgeMove) {
      const places = index().aligned ? placesOfTranslation(linker(term), hitsOf(term), translation) : [];
      return moveEdge(index().texts.target, translation, places, move);
    },

    wordLexicon: (measure: MeasureName) =>
      rankWordLexicon(alignedOf(index()).lexicon(), measure)
        .map((pair) => ({
          ...pair,
          ...mapSides(index().texts, (text, side) => writtenStem(text, pair[side])),
        }))
        // Numbers translate themselves, and would head the list.
        .filter(({ source }) => hasLetters(source)),
    wordSequences: () => alignedOf(index()).sequences(),

    departures: (agreed: readonly AgreedTerm[]) => departingTerms(session.aligned, agreed),
    departureReport: (terms: readonly DepartingTerm[], feedback: Feedback) => departureReport(index(), terms, feedback),
    variedReport: (terms: readonly TermSummary[], feedback: Feedback) => variedReport(index(), terms, feedback),

    newText: (question: NewTextQuestion) => readNewText(index(), question),
  };
}
