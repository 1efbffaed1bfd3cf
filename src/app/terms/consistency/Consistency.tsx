import './consistency.css';
import type { ListedTerm } from '../../../engine/review/term-list';
import { setParams, useChoiceParam } from '../../frame/route';
import { Button } from '../../ui/Button';
import { Departures } from './Departures';
import { VariedTerms } from './VariedTerms';

const REPORTS = ['varied', 'departures'] as const;
const LABELS = { varied: 'Translated in more than one way', departures: 'Departures from the glossary' };

export default function Consistency({ terms }: { readonly terms: readonly ListedTerm[] }) {
  const shown = useChoiceParam('report', REPORTS);
  return (
    <>
      <div className="row reports" role="group" aria-label="Report">
        {REPORTS.map((report) => (
          <Button key={report} aria-pressed={report === shown} onClick={() => setParams({ report })}>
            {LABELS[report]}
          </Button>
        ))}
      </div>
      {shown === 'varied' ? <VariedTerms terms={terms} /> : <Departures />}
    </>
  );
}
