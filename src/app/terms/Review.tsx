import { useEffect, useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import { filterTerms, needsSummaries } from '../../engine/review/filter-terms';
import { isLikely, termFinder, type ListedTerm } from '../../engine/review/term-list';
import { setParams, useParam } from '../frame/route';
import { ModelStatus } from '../model/ModelStatus';
import { useOpenTerm } from '../model/refinement';
import { hasPairs, useLanguage, useProject } from '../project/project';
import { Button } from '../ui/Button';
import { formatCount, formatNumber } from '../ui/format';
import { Empty } from '../ui/states';
import { Text } from '../ui/Text';
import { toast } from '../ui/toast';
import { useKeys } from '../ui/use-keys';
import { BulkAcceptance } from './BulkAcceptance';
import { focusListAfterDialog, focusPart, PART_IDS } from './focus';
import { useDecisions } from './decisions';
import { stepKeys } from './step-keys';
import { SurveyProgress } from './SurveyProgress';
import { TermDetail } from './TermDetail';
import { TermFilters } from './TermFilters';
import { TermList } from './TermList';
import { changeFilter, clearFilter, useFilter } from './use-filter';
import { useReranking } from './use-reranking';
import { useSurvey } from './use-summaries';

function choose(term: string): void {
  setParams({ term }, { replace: true });
  focusPart('list');
}

/** After a click, Enter should accept the translation, and not press the same button again. */
function returnFocus({ target, detail }: MouseEvent): void {
  const isByPointer = detail > 0;
  if (isByPointer && (target as Element).closest('.term-detail button:not(dialog *)')) focusPart('list');
}

interface ReviewProps {
  readonly terms: readonly ListedTerm[];
  /** The choice of where the terms come from, above the filters. */
  readonly scope?: ReactNode;
  readonly whenEmpty?: string;
}

export function Review({
  terms: ranked,
  scope,
  whenEmpty = 'No terms were found. Type one above, or load a list.',
}: ReviewProps) {
  const { terms, learn, forget } = useReranking(ranked);
  const filter = useFilter();
  const decisions = useDecisions();
  const language = useLanguage('source');
  const isAligned = useProject(hasPairs);
  const isOwnMethod = useProject(({ pairing, terms }) => !pairing.comparable && terms.method === 'default');
  const hasConfidence = isOwnMethod && isAligned;
  const [isBulkOpen, setBulkOpen] = useState(false);
  const survey = useSurvey(terms, isBulkOpen || needsSummaries(filter, terms));
  const { summaries } = survey;
  const findTerm = useMemo(() => termFinder(terms), [terms]);

  const asked = useParam('term');
  const current = filter.status === 'all' ? undefined : asked;
  const shown = useMemo(
    () => filterTerms(terms, filter, { decisions, summaries, language, current }),
    [terms, filter, decisions, summaries, language, current],
  );
  const text = asked ?? shown.at(0)?.term ?? filter.query;
  const listed = findTerm(text);
  const selected = listed ? shown.indexOf(listed) : -1;
  const isOpen = ({ term }: ListedTerm) => (decisions.get(term)?.status ?? 'open') === 'open';
  const select = (index: number) => choose(shown[index].term);

  const firstDoubtful = filter.order === 'rank' && !filter.query ? shown.findIndex((term) => !isLikely(term)) : -1;
  const reviewed = terms.length - terms.filter(isOpen).length;
  const likelyLeft = terms.filter((term) => isOpen(term) && isLikely(term)).length;

  function reorder() {
    learn();
    changeFilter({ order: '', status: 'open' });
    focusPart('list');
    toast('Terms like those you accepted moved up, and terms like those you rejected moved down.');
  }
  function moveOn() {
    const next = shown.find((term, index) => index > selected && isOpen(term)) ?? shown.at(selected + 1);
    if (next && selected >= 0) choose(next.term);
    else if (shown.length > 1 && selected >= 0) toast('That was the last term of this list.');
  }
  function closeBulk() {
    setBulkOpen(false);
    focusListAfterDialog();
  }
  useOpenTerm(listed?.term ?? text);
  useKeys({ '/': () => focusPart('filter') });
  useEffect(() => {
    if (!document.activeElement?.closest('[role=tab], [role=menu], .header-tools')) focusPart('list');
  }, []);

  return (
    <div className="list-and-detail" onClickCapture={returnFocus}>
      <section className="pane" aria-label="Term list">
        {scope}
        <TermFilters filter={filter} isAligned={isAligned} hasConfidence={hasConfidence} />
        {!isBulkOpen && <SurveyProgress survey={survey} />}
        {filter.query && !findTerm(filter.query) && shown.length > 0 && (
          <Button variant="quiet" className="ask-about" onClick={() => choose(filter.query)}>
            <span className="truncate">
              Ask about “<Text side="source">{filter.query}</Text>”
            </span>
          </Button>
        )}
        {shown.length > 0 ? (
          <TermList terms={shown} selected={selected} firstDoubtful={firstDoubtful} onSelect={select} />
        ) : (
          <div className="no-terms stack grow muted" id={PART_IDS.list} tabIndex={-1}>
            {terms.length === 0 ? whenEmpty : 'No listed term matches.'}
            {terms.length > 0 && <Button onClick={clearFilter}>Show all terms</Button>}
          </div>
        )}
        {isOwnMethod && <ModelStatus />}
        <div className="list-footer review-footer row">
          <span className="grow muted number" role="status">
            {formatNumber(reviewed)} of {formatNumber(terms.length)} reviewed
            {shown.length < terms.length && ` · ${formatNumber(shown.length)} shown`}
            {likelyLeft < terms.length - reviewed && ` · ${formatCount(likelyLeft, 'likely term')} left`}
          </span>
          {reviewed > 0 && (
            <Button
              small
              title="Move terms like the accepted ones up, and terms like the rejected ones down"
              onClick={reorder}
            >
              Reorder by my choices
            </Button>
          )}
          {forget && (
            <Button small variant="quiet" onClick={forget}>
              Original order
            </Button>
          )}
          {hasConfidence && (
            <Button small onClick={() => setBulkOpen(true)}>
              Sure terms…
            </Button>
          )}
        </div>
      </section>
      {text ? (
        <TermDetail
          listed={listed ?? { term: text }}
          isListed={!!listed}
          listKeys={stepKeys(selected, shown.length, select)}
          moveOn={moveOn}
        />
      ) : (
        <div className="pane">
          <Empty title="No term to show">Change the filters, or type any word or phrase to ask about it.</Empty>
        </div>
      )}
      {isBulkOpen && <BulkAcceptance terms={shown.filter(isOpen)} survey={survey} onClose={closeBulk} />}
    </div>
  );
}
