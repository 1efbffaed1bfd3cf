import type { DepartingTerm } from '../../../jobs/session/terms/consistency';
import { hrefOf } from '../../frame/route';
import { askSession } from '../../session/analysis';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { formatCount, formatNumber } from '../../ui/format';
import { Empty } from '../../ui/states';
import { Text } from '../../ui/Text';
import { useAgreedTerms, useFeedback } from '../decisions';
import { EvidenceList } from '../EvidenceList';
import { ReportMenu } from '../ReportMenu';

function evidenceOf({ term, translations, places, checked }: DepartingTerm) {
  const about = (
    <>
      The glossary has <Text side="target">{translations.join('; ')}</Text>, which is missing in{' '}
      {formatNumber(places.length)} of {formatCount(checked, 'place')}.
    </>
  );
  return { term, about, only: places };
}

function Findings({ terms, checkedCount }: { terms: readonly DepartingTerm[]; checkedCount: number }) {
  const feedback = useFeedback();
  const placeCount = terms.reduce((sum, { places }) => sum + places.length, 0);
  const footer = (
    <>
      <span className="grow muted">
        {formatCount(placeCount, 'place')}, in {formatNumber(terms.length)} of {formatCount(checkedCount, 'term')}
      </span>
      <ReportMenu
        label="Save the report"
        name="departures"
        loadSheet={() => askSession((views) => views.terms.departureReport(terms, feedback))}
        disabled={terms.length === 0}
      />
    </>
  );
  const empty =
    checkedCount > 0 ? (
      <Empty title="The translation follows the glossary">Every occurrence has an agreed translation opposite.</Empty>
    ) : (
      <Empty title="The source has none of the glossary’s terms">Check the glossary’s languages under Texts.</Empty>
    );
  return (
    <EvidenceList {...{ footer, empty, evidenceOf }} label="Departures" rows={terms} rowHeight={54} header={null}>
      {({ term, translations, places, checked }) => (
        <div className="finding">
          <Text side="source" className="truncate">
            {term}
          </Text>
          <span className="finding-detail truncate">
            <Text side="target">{translations.join('; ')}</Text>{' '}
            <span className="muted small number">
              missing in {formatNumber(places.length)} of {formatNumber(checked)}
            </span>
          </span>
        </div>
      )}
    </EvidenceList>
  );
}

export function Departures() {
  const agreed = useAgreedTerms();
  const view = useView((views) => views.terms.departures(agreed), [agreed]);
  if (agreed.length > 0) return <Answered view={view}>{(answer) => <Findings {...answer} />}</Answered>;
  const actions = (
    <a className="button" href={hrefOf('texts')}>
      Load a glossary
    </a>
  );
  return (
    <Empty title="There is no glossary to check against" actions={actions}>
      Load one under Texts, or accept some terms. Each place where the translation departs from them is then listed
      here.
    </Empty>
  );
}
