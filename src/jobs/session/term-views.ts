import type { Feedback } from '../../engine/links/feedback';
import { rankWordLexicon } from '../../engine/methods/fung-mckeown/secondary-lexicon';
import type { AgreedTerm } from '../../engine/review/agreed-terms';
import { explain } from '../../engine/review/explain';
import { type EdgeMove, moveEdge, placesOfTranslation } from '../../engine/review/move-edge';
import type { TermSummary } from '../../engine/review/summary';
import { writtenStem } from '../../engine/review/written-stem';
import { mapSides } from '../../engine/sides';
import type { MeasureName } from '../../engine/stats/measures';
import { type DepartingTerm, departingTerms, departureReport, variedReport } from './desk/consistency';
import { alignedOf, deskOf, NO_FEEDBACK, type Outlook } from './desk/desk';
import { type GlossaryQuestion, glossaryRows } from './desk/glossary-rows';
import { type NewTextQuestion, readNewText } from './desk/new-text';
import { summariseSome } from './desk/summaries';
import { termSheet } from './desk/term-sheet';
import type { Session } from './session';

export function termViews(session: Session) {
  const desk = () => deskOf(session);
  const linker = () => alignedOf(desk()).linker(NO_FEEDBACK);
  const hitsOf = (term: string) => desk().hits('source', term, 'term');
  return {
    extracted: () => desk().terms,
    sheet: (term: string, outlook: Outlook, own: readonly string[] = []) => termSheet(desk(), term, outlook, own),
    summaries: (terms: readonly string[], outlook: Outlook) => summariseSome(desk(), terms, outlook),
    glossaryRows: (question: GlossaryQuestion) => glossaryRows(desk(), question),
    explain: (term: string, translation: string) => explain(linker(), hitsOf(term), translation),

    moveEdge(term: string, translation: string, move: EdgeMove) {
      const places = desk().aligned ? placesOfTranslation(linker(), hitsOf(term), translation) : [];
      return moveEdge(desk().texts.target, translation, places, move);
    },

    wordLexicon: (measure: MeasureName) =>
      rankWordLexicon(alignedOf(desk()).lexicon(), measure)
        .map((pair) => ({
          ...pair,
          ...mapSides(desk().texts, (text, side) => writtenStem(text, pair[side])),
        }))
        // Numbers translate themselves, and would head the list.
        .filter(({ source }) => /\p{L}/u.test(source)),
    wordSequences: () => alignedOf(desk()).sequences(),

    departures: (agreed: readonly AgreedTerm[]) => departingTerms(desk(), agreed),
    departureReport: (terms: readonly DepartingTerm[], feedback: Feedback) => departureReport(desk(), terms, feedback),
    variedReport: (terms: readonly TermSummary[], feedback: Feedback) => variedReport(desk(), terms, feedback),

    newText: (question: NewTextQuestion) => readNewText(desk(), question),
  };
}
