import { useState } from 'react';
import { accept, inTurn, undecided } from '../../engine/review/decisions';
import { formsToAccept, isRuledOut } from '../../engine/review/offers';
import { isSure } from '../../engine/review/summary';
import type { ListedTerm } from '../../engine/review/term-list';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Select } from '../ui/Select';
import { Text } from '../ui/Text';
import { VirtualList } from '../ui/VirtualList';
import { formatChance, formatCount, formatPercent } from '../ui/format';
import { toast } from '../ui/toast';
import { SurveyProgress } from './SurveyProgress';
import { changeTerms, useDecisions } from './decisions';
import type { Survey } from './use-summaries';

const THRESHOLDS = [0.95, 0.9, 0.8, 0.7].map((value) => ({ value, label: `${formatPercent(value)} or more` }));

interface BulkAcceptanceProps {
  /** The open terms that the filters show. */
  readonly terms: readonly ListedTerm[];
  readonly survey: Survey;
  readonly onClose: () => void;
}

export function BulkAcceptance({ terms, survey, onClose }: BulkAcceptanceProps) {
  const [threshold, setThreshold] = useState(0.9);
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());
  const decisions = useDecisions();

  const sure = terms.flatMap((listed) => {
    const summary = survey.summaries.get(listed.term);
    if (!summary?.best || !isSure(summary, threshold)) return [];
    const { text, confidence = 0 } = summary.best;
    const decision = decisions.get(listed.term) ?? undecided(listed.term);
    const forms = formsToAccept(summary.best, decision);
    return isRuledOut(text, decision) ? [] : [{ term: listed.term, definition: listed.definition, forms, confidence }];
  });
  const ticked = sure.filter(({ term }) => !unticked.has(term));
  const count = formatCount(ticked.length, 'term');

  function tick(term: string, isTicked: boolean) {
    setUnticked(new Set(isTicked ? [...unticked].filter((other) => other !== term) : [...unticked, term]));
  }
  function acceptTicked() {
    changeTerms(
      ticked.map(({ term, forms, definition }) => [term, inTurn(forms.map((text) => accept(text, definition)))]),
      `Accept ${count}`,
    );
    toast(`Accepted ${count}. Ctrl+Z takes them back.`);
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={ticked.length === 0 || survey.done < 1} onClick={acceptTicked}>
        Accept {count}
      </Button>
    </>
  );
  return (
    <Dialog title="Accept the sure terms" actions={actions} onClose={onClose}>
      <p className="muted">
        Of the open terms that the list shows, these were translated in one way only, at least twice. Untick any that
        you want to look at yourself.
      </p>
      <Select label="Confidence" value={threshold} options={THRESHOLDS} onChange={setThreshold} />
      <div className="pane sure-terms">
        <SurveyProgress survey={survey} />
        {sure.length === 0 && survey.done === 1 && (
          <p className="state muted">None is that sure. Try a lower confidence.</p>
        )}
        <VirtualList label="Sure terms" count={sure.length} rowHeight={32}>
          {(index) => {
            const { term, forms, confidence } = sure[index];
            return (
              <label className="term-row">
                <input
                  type="checkbox"
                  checked={!unticked.has(term)}
                  onChange={({ target }) => tick(term, target.checked)}
                />
                <Text side="source" className="truncate">
                  {term}
                </Text>
                <Text side="target" className="truncate">
                  {forms.join('; ')}
                </Text>
                <span className="muted small number">{formatChance(confidence)}</span>
              </label>
            );
          }}
        </VirtualList>
      </div>
    </Dialog>
  );
}
