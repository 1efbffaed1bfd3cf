import { useState } from 'react';
import type { Decision } from '../../engine/review/decisions';
import { bandOf } from '../../engine/review/filter-terms';
import type { TermSummary } from '../../engine/review/summary';
import type { ListedTerm } from '../../engine/review/term-list';
import { formatNumber } from '../ui/format';
import { Icon } from '../ui/Icon';
import { Text } from '../ui/Text';
import { PART_IDS } from './focus';
import { OptionList } from './OptionList';
import { useDecisions } from './decisions';
import { usePreviews } from './use-summaries';

const ROW_HEIGHT = 32;
const BAND_TITLES = { any: '', high: 'High confidence', middle: 'Fair confidence', low: 'Low confidence' };

interface TermRowProps {
  readonly listed: ListedTerm;
  readonly decision?: Decision;
  readonly summary?: TermSummary;
}

function TermRow({ listed, decision, summary }: TermRowProps) {
  const status = decision?.status ?? 'open';
  const frequency = summary?.frequency ?? listed.frequency;
  const confidence = summary?.best?.confidence;
  const band = confidence === undefined ? 'any' : bandOf(confidence);
  const translation = { accepted: decision?.accepted.join('; '), open: summary?.best?.text, rejected: '' }[status];
  return (
    <div className="term-row" data-status={status}>
      {status === 'open' ? (
        <span className="confidence-dot" data-band={band} title={BAND_TITLES[band]} />
      ) : (
        <span className="term-status" role="img" aria-label={status === 'accepted' ? 'Accepted' : 'Not a term'}>
          <Icon name={status === 'accepted' ? 'check' : 'close'} size={14} />
        </span>
      )}
      <Text side="source" className="term-row-term truncate" title={listed.term}>
        {listed.term}
      </Text>
      <Text side="target" className="term-row-translation truncate" title={translation}>
        {translation ?? ''}
      </Text>
      <span className="muted small number">{frequency === undefined ? '' : formatNumber(frequency)}</span>
    </div>
  );
}

interface TermListProps {
  readonly terms: readonly ListedTerm[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

export function TermList({ terms, selected, onSelect }: TermListProps) {
  const decisions = useDecisions();
  const [[start, end], setRange] = useState([0, 0]);
  const unsettled = terms
    .slice(start, end)
    .filter(({ term, frequency }) => frequency === undefined || (decisions.get(term)?.status ?? 'open') === 'open');
  const previews = usePreviews(unsettled.map(({ term }) => term));
  return (
    <OptionList
      id={PART_IDS.list}
      label="Terms"
      data-term-list={previews.size > 0 || unsettled.length < end - start ? '' : undefined}
      count={terms.length}
      rowHeight={ROW_HEIGHT}
      selected={selected}
      onSelect={onSelect}
      onRange={(first, last) => setRange([first, last])}
    >
      {(index) => {
        const listed = terms[index];
        return <TermRow listed={listed} decision={decisions.get(listed.term)} summary={previews.get(listed.term)} />;
      }}
    </OptionList>
  );
}
