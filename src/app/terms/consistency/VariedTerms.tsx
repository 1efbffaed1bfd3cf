import { useMemo } from 'react';
import { variedTerms } from '../../../engine/checks/varied-terms';
import type { TermSummary } from '../../../engine/review/summary';
import type { ListedTerm } from '../../../engine/review/term-list';
import { askSession } from '../../session/analysis';
import { Text } from '../../ui/Text';
import { formatCount, formatNumber } from '../../ui/format';
import { Busy, Empty } from '../../ui/states';
import { EvidenceList } from '../EvidenceList';
import { ReportMenu } from '../ReportMenu';
import { SurveyProgress } from '../SurveyProgress';
import { useDecisions, useFeedback } from '../decisions';
import { useSurvey } from '../use-summaries';

const evidenceOf = ({ term, ways }: TermSummary) => ({
  term,
  about: `Translated in ${ways.length} ways. Choose one to read its lines.`,
  // The usual way needs no checking.
  translation: ways[1].text,
});

export function VariedTerms({ terms }: { readonly terms: readonly ListedTerm[] }) {
  const survey = useSurvey(terms, true);
  const decisions = useDecisions();
  const feedback = useFeedback();
  const varied = useMemo(() => {
    const standing = terms.filter(({ term }) => decisions.get(term)?.status !== 'rejected');
    return variedTerms(standing.flatMap(({ term }) => survey.summaries.get(term) ?? []));
  }, [terms, decisions, survey]);
  const isComplete = survey.done === 1;
  const footer = (
    <>
      <span className="grow muted">{formatCount(varied.length, 'term')}</span>
      <ReportMenu
        label="Save the report"
        name="consistency"
        loadSheet={() => askSession((views) => views.terms.variedReport(varied, feedback))}
        disabled={!isComplete || varied.length === 0}
      />
    </>
  );
  const empty = isComplete ? (
    <Empty title="No term was translated in more than one way">
      To check the translation against your own terms, see “Departures from the glossary”.
    </Empty>
  ) : (
    <Busy>Looking…</Busy>
  );
  return (
    <EvidenceList
      {...{ footer, empty, evidenceOf }}
      label="Varied terms"
      rows={varied}
      rowHeight={54}
      header={<SurveyProgress survey={survey} />}
    >
      {({ term, ways }) => (
        <div className="finding">
          <Text side="source" className="truncate">
            {term}
          </Text>
          <span className="finding-detail truncate">
            {ways.map(({ text, count }) => (
              <span key={text}>
                <Text side="target">{text}</Text> <span className="muted small number">{formatNumber(count)}</span>{' '}
              </span>
            ))}
          </span>
        </div>
      )}
    </EvidenceList>
  );
}
