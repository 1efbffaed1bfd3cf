import { useState, type SubmitEvent } from 'react';
import { matchKey } from '../../../engine/evaluation/matching';
import type { CountedTerm } from '../../../engine/evaluation/references';
import { useLanguage } from '../../project/project';
import { Button } from '../../ui/Button';
import { formatCount } from '../../ui/format';
import { Select } from '../../ui/Select';
import { Text } from '../../ui/Text';
import { toast } from '../../ui/toast';
import { VirtualList } from '../../ui/VirtualList';
import { changeDraft, typeTerm, useDraft } from './draft';
import { NumberField } from './NumberField';

const WAYS = [
  { value: 'sample', label: 'A random sample' },
  { value: 'frequency', label: 'By frequency' },
  { value: 'hand', label: 'By hand' },
] as const;

interface TermChoiceProps {
  readonly pool: readonly CountedTerm[];
  readonly chosen: readonly CountedTerm[];
}

interface TermRowProps extends CountedTerm {
  readonly isChosen: boolean;
  readonly onChoose: (isChosen: boolean) => void;
}

function TermRow({ term, references, frequency, isChosen, onChoose }: TermRowProps) {
  const written = references.join(' | ');
  return (
    <div className="design-term">
      <label className="row">
        <input
          type="checkbox"
          checked={isChosen}
          disabled={frequency === 0 || references.length === 0}
          onChange={({ target }) => onChoose(target.checked)}
        />
        <Text side="source">{term}</Text>
      </label>
      <span className="muted small">{frequency > 0 ? formatCount(frequency, 'time') : 'not in the text'}</span>
      <input
        key={written}
        aria-label={`References for ${term}`}
        lang={useLanguage('target')}
        dir="auto"
        defaultValue={written}
        onBlur={({ target }) => target.value !== written && typeTerm(term, target.value)}
      />
    </div>
  );
}

function AddTerm({ pool }: Pick<TermChoiceProps, 'pool'>) {
  function add(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const [typed, references] = [...new FormData(form).values()].map((value) => String(value).trim());
    const known = pool.find(({ term }) => matchKey(term) === matchKey(typed));
    const term = known?.term ?? typed;
    typeTerm(term, [...(known?.references ?? []), references].join('|'));
    useDraft.setState(({ picked }) => ({ picked: [...picked, term] }));
    toast(`Added ${term}`);
    form.reset();
    form.querySelector('input')?.focus();
  }
  const field = { className: 'grow', dir: 'auto', required: true, pattern: String.raw`.*\S.*`, autoComplete: 'off' };
  return (
    <form className="row" onSubmit={add}>
      <input {...field} name="term" aria-label="New term" placeholder="A term" lang={useLanguage('source')} />
      <input
        {...field}
        name="references"
        aria-label="Its references"
        placeholder="Its right translations, with | between them"
        lang={useLanguage('target')}
      />
      <Button type="submit">Add the term</Button>
    </form>
  );
}

export function TermChoice({ pool, chosen }: TermChoiceProps) {
  const { by, minFrequency, sampleSize, seed } = useDraft();
  const [filter, setFilter] = useState('');
  const names = new Set(chosen.map(({ term }) => term));
  const shown = pool.filter(({ term }) => matchKey(term).includes(matchKey(filter)));
  const choose = (term: string, isChosen: boolean) =>
    changeDraft({ by: 'hand', picked: isChosen ? [...names, term] : [...names].filter((other) => other !== term) });

  return (
    <>
      <div className="row wrap">
        <Select label="Choose" value={by} options={WAYS} onChange={(by) => changeDraft({ by })} />
        {by === 'sample' && (
          <NumberField
            label="Sample size"
            value={sampleSize}
            min={1}
            onChange={(sampleSize) => changeDraft({ sampleSize })}
          />
        )}
        {by !== 'hand' && (
          <NumberField
            label="Least frequency"
            value={minFrequency}
            min={1}
            onChange={(minFrequency) => changeDraft({ minFrequency })}
          />
        )}
        <NumberField label="Seed" value={seed} min={0} onChange={(seed) => changeDraft({ seed })} />
      </div>
      <div className="row">
        <strong className="grow" role="status">
          {chosen.length} of {formatCount(pool.length, 'term')} chosen
        </strong>
        <input
          type="search"
          aria-label="Filter the terms"
          placeholder="Filter…"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </div>
      {pool.length === 0 ? (
        <p className="muted">Load a reference glossary, accept terms in the Terms panel, or add them here.</p>
      ) : (
        <VirtualList className="evaluate-list" label="Terms to choose from" count={shown.length} rowHeight={38}>
          {(k) => (
            <TermRow
              key={shown[k].term}
              {...shown[k]}
              isChosen={names.has(shown[k].term)}
              onChoose={(isChosen) => choose(shown[k].term, isChosen)}
            />
          )}
        </VirtualList>
      )}
      <AddTerm pool={pool} />
    </>
  );
}
