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
const BAND_TITLES = {
  any: '',
  high: 'High confidence in the translation',
  middle: 'Fair confidence in the translation',
  low: 'Low confidence in the translation',
};
const KIND_LABELS = { name: 'name', abbreviation: 'abbr.', identifier: 'id' };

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
      <span className="term-row-name">
        <Text side="source" className="term-row-term truncate" title={listed.term}>
          {listed.term}
        </Text>
        {listed.kind && listed.kind !== 'term' && (
          <span className="term-kind" title={listed.kind} data-kind={KIND_LABELS[listed.kind]} />
        )}
      </span>
      <Text side="target" className="term-row-translation truncate" title={translation}>
        {translation ?? ''}
      </Text>
      <span className="muted small number" title="Occurrences in the source">
        {frequency === undefined ? '' : formatNumber(frequency)}
      </span>
    </div>
  );
}

interface TermListProps {
  readonly terms: readonly ListedTerm[];
  readonly selected: number;
  /** The first row below the line at which the likely terms end; -1 for no line. */
  readonly firstDoubtful: number;
  readonly onSelect: (index: number) => void;
}

export function TermList({ terms, selected, firstDoubtful, onSelect }: TermListProps) {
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
        return (
          <>
            {index === firstDoubtful && (
              <p className="likely-end small">The likely terms end here. Few rows below are terms.</p>
            )}
            <TermRow listed={listed} decision={decisions.get(listed.term)} summary={previews.get(listed.term)} />
          </>
        );
      }}
    </OptionList>
  );
}
