import { type ReactNode, useState } from 'react';
import type { ListedTerm } from '../../engine/review/term-list';
import { hrefOf } from '../frame/route';
import { formatCount } from '../ui/format';
import { Text } from '../ui/Text';

function FormsSeen({ forms }: { readonly forms: readonly string[] }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {' · '}
      <button type="button" className="forms-seen" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {formatCount(forms.length, 'other form')}
      </button>
      {isOpen && (
        <>
          {': '}
          <Text side="source">{forms.join(', ')}</Text>
        </>
      )}
    </>
  );
}

function Related({ label, term }: { readonly label: string; readonly term?: string }) {
  if (term === undefined) return null;
  return (
    <>
      {` · ${label} `}
      <a href={hrefOf('terms', { term })}>
        <Text side="source">{term}</Text>
      </a>
    </>
  );
}

interface TermHeadingProps {
  readonly listed: ListedTerm;
  readonly frequency: number;
  readonly children: ReactNode;
}

export function TermHeading({ listed, frequency, children }: TermHeadingProps) {
  const { term, kind = 'term', variants = [], definition, acronym, longForm, onlyInside } = listed;
  return (
    <div className="term-heading">
      <div className="grow">
        <h2>
          <Text side="source">{term}</Text>
        </h2>
        <p className="muted">
          <a href={hrefOf('concordance', { q: term, side: 'source' })} title="Open in the concordance">
            {formatCount(frequency, 'occurrence')}
          </a>
          {kind !== 'term' && ` · ${kind}`}
          {variants.length > 0 && <FormsSeen key={term} forms={variants} />}
          <Related label="short form" term={acronym} />
          <Related label="stands for" term={longForm} />
          <Related label="only inside" term={onlyInside} />
        </p>
        {definition && (
          <p className="term-definition" title={definition}>
            <span className="muted">Defined in the text: </span>
            <Text side="source">{definition}</Text>
          </p>
        )}
      </div>
      {children}
    </div>
  );
}
