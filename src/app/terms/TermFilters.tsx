import { useState, type KeyboardEvent } from 'react';
import { CONFIDENCE_FROM, type TermFilter } from '../../engine/review/filter-terms';
import { useParam } from '../frame/route';
import { useLanguage } from '../project/project';
import { Button } from '../ui/Button';
import { formatPercent } from '../ui/format';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { isComposing } from '../ui/use-keys';
import { focusPart, PART_IDS } from './focus';
import { changeFilter } from './use-filter';

const STATUSES = [
  { value: 'all', label: 'All terms' },
  { value: 'open', label: 'To review' },
  { value: 'accepted', label: 'Accepted' },
  { value: 'rejected', label: 'Not terms' },
] as const;

const ORDERS = [
  { value: 'rank', label: 'Likeliest first' },
  { value: 'frequency', label: 'By frequency' },
  { value: 'alphabet', label: 'A to Z' },
  { value: 'length', label: 'Longest first' },
] as const;

const CONFIDENCE_ORDERS = [
  { value: 'surest', label: 'Surest first' },
  { value: 'doubtful', label: 'Doubtful first' },
] as const;

const KINDS = [
  { value: 'any', label: 'Any' },
  { value: 'term', label: 'Terms' },
  { value: 'name', label: 'Names' },
  { value: 'abbreviation', label: 'Abbreviations' },
  { value: 'identifier', label: 'Identifiers' },
] as const;

const LENGTHS = [
  { value: 'any', label: 'Any' },
  { value: 'word', label: 'One word' },
  { value: 'phrase', label: 'Two words or more' },
  { value: 'long', label: 'Three words or more' },
] as const;

const FREQUENCIES = [0, 2, 3, 5, 10, 25, 100].map((value) => ({ value, label: value ? `${value} or more` : 'Any' }));

const [MIDDLE, HIGH] = [CONFIDENCE_FROM.middle, CONFIDENCE_FROM.high].map(formatPercent);
const CONFIDENCES = [
  { value: 'any', label: 'Any' },
  { value: 'high', label: `${HIGH} or more` },
  { value: 'middle', label: `${MIDDLE} to ${HIGH}` },
  { value: 'low', label: `Under ${MIDDLE}` },
] as const;

function leaveField(event: KeyboardEvent): void {
  if (isComposing(event.nativeEvent) || !['Enter', 'ArrowDown', 'Escape'].includes(event.key)) return;
  event.preventDefault();
  if (event.key === 'Escape') changeFilter({ q: '' });
  focusPart('list');
}

interface TermFiltersProps {
  readonly filter: TermFilter;
  readonly isAligned: boolean;
  /** Only our own method knows how likely it is to be right. */
  readonly hasConfidence: boolean;
}

export function TermFilters({ filter, isAligned, hasConfidence }: TermFiltersProps) {
  const { kind, length, minFrequency, confidence, varied, hideNested } = filter;
  const inUse = [kind !== 'any', length !== 'any', minFrequency > 0, confidence !== 'any', varied, hideNested].filter(
    Boolean,
  ).length;
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="term-filters" role="search">
      <input
        id={PART_IDS.filter}
        type="search"
        aria-label="Filter the terms"
        placeholder="Filter, or ask about a new term"
        lang={useLanguage('source')}
        dir="auto"
        spellCheck={false}
        value={useParam('q') ?? ''}
        onChange={({ target }) => changeFilter({ q: target.value })}
        onKeyDown={leaveField}
      />
      <div className="row">
        <Select
          hideLabel
          label="Status"
          value={filter.status}
          options={STATUSES}
          onChange={(status) => changeFilter({ status })}
        />
        <Select
          hideLabel
          label="Order"
          value={filter.order}
          options={hasConfidence ? [...ORDERS, ...CONFIDENCE_ORDERS] : ORDERS}
          onChange={(order) => changeFilter({ order })}
        />
        <Button variant="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters{inUse > 0 && <span className="badge">{inUse}</span>}
        </Button>
      </div>
      {isOpen && (
        <div className="more-filters">
          <Select label="Kind" value={kind} options={KINDS} onChange={(kind) => changeFilter({ kind })} />
          <Select label="Length" value={length} options={LENGTHS} onChange={(length) => changeFilter({ length })} />
          <Select
            label="Frequency"
            value={minFrequency}
            options={FREQUENCIES}
            onChange={(frequency) => changeFilter({ frequency })}
          />
          {(hasConfidence || confidence !== 'any') && (
            <Select
              label="Confidence"
              value={confidence}
              options={CONFIDENCES}
              onChange={(confidence) => changeFilter({ confidence })}
            />
          )}
          {isAligned && (
            <Switch checked={varied} onChange={(on) => changeFilter({ varied: on ? 'on' : '' })}>
              Translated in more than one way
            </Switch>
          )}
          <Switch checked={hideNested} onChange={(on) => changeFilter({ whole: on ? 'on' : '' })}>
            Hide terms found only in longer ones
          </Switch>
        </div>
      )}
    </div>
  );
}
