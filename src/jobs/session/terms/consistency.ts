import { findDepartures } from '../../../engine/checks/check';
import { groupIdOf } from '../../../engine/concordance/group-hits';
import type { Line } from '../../../engine/concordance/line';
import type { Feedback } from '../../../engine/links/feedback';
import type { AgreedTerm } from '../../../engine/review/agreed-terms';
import type { TermSummary } from '../../../engine/review/summary';
import { listPairs } from '../../../engine/sentences/passages';
import { groupBy } from '../../../engine/stats/groups';
import type { Sheet } from '../../../formats/writers/output';
import type { AlignedTexts } from '../../analyse';
import { runSearch, type Search } from './search';
import type { TermIndex } from './term-index';

export interface DepartingTerm extends AgreedTerm {
  readonly checked: number;
  /** Where in the source each departure starts. */
  readonly places: readonly number[];
}

/** The report of varied terms quotes this many lines for each way. */
const LINES_FOR_EACH_WAY = 5;

/** The agreed terms that the translation departs from, the most often first. */
export function departingTerms({ bitext, alignment, known }: AlignedTexts, agreed: readonly AgreedTerm[]) {
  const rules = agreed.map(({ term, translations, forbidden = [] }) => ({ term, approved: translations, forbidden }));
  const { findings, checked } = findDepartures({ bitext, known, pairs: listPairs(bitext, alignment) }, rules);
  const findingsOf = groupBy(findings, ({ term }) => term);
  const terms = agreed.flatMap((entry): DepartingTerm[] => {
    const places = findingsOf.get(entry.term)?.map(({ marks }) => marks.source[0].from);
    return places ? [{ ...entry, checked: checked.get(entry.term) ?? 0, places }] : [];
  });
  return { terms: terms.sort((a, b) => b.places.length - a.places.length), checkedCount: checked.size };
}

const searchFor = (index: TermIndex, query: string, rest: Pick<Search, 'feedback' | 'order'> & Partial<Search>) =>
  runSearch(index, { side: 'source', query, matching: 'term', ...rest });

const LINE_HEADINGS = ['Source', 'Translation', 'Document'];
const lineCells = ({ own, opposite, document }: Line) => [own.text, opposite?.text, document];

export function variedReport(index: TermIndex, terms: readonly TermSummary[], feedback: Feedback): Sheet {
  const rows = terms.flatMap(({ term, ways }) =>
    ways.flatMap(({ text, count }) => {
      const result = searchFor(index, term, { feedback, order: 'examples', preferred: [text], group: groupIdOf(text) });
      const lines = result.group ? result.lines(0, LINES_FOR_EACH_WAY).map(lineCells) : [[]];
      return lines.map((cells) => [term, text, count, ...cells]);
    }),
  );
  return { name: 'More than one way', rows: [['Term', 'Translated as', 'Times', ...LINE_HEADINGS], ...rows] };
}

export function departureReport(index: TermIndex, terms: readonly DepartingTerm[], feedback: Feedback): Sheet {
  const rows = terms.flatMap(({ term, translations, places }) =>
    searchFor(index, term, { feedback, order: 'position', only: places })
      .lines(0, places.length)
      .map((line) => {
        const found = line.opposite?.marks.map(({ from, to }) => line.opposite?.text.slice(from, to)).join(' ');
        return [term, translations.join('; '), found, ...lineCells(line)];
      }),
  );
  return { name: 'Departures', rows: [['Term', 'Glossary', 'Found instead', ...LINE_HEADINGS], ...rows] };
}
