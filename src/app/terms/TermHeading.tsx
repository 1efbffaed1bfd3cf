import type { ReactNode } from 'react';
import type { ListedTerm } from '../../engine/review/term-list';
import { hrefOf } from '../frame/route';
import { formatCount } from '../ui/format';
import { Text } from '../ui/Text';

const VARIANTS_SHOWN = 3;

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
  const { term, variants = [], acronym, longForm, onlyInside } = listed;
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
          {variants.length > 0 && (
            <>
              {' · also '}
              <Text side="source">{variants.slice(0, VARIANTS_SHOWN).join(', ')}</Text>
            </>
          )}
          <Related label="short form" term={acronym} />
          <Related label="stands for" term={longForm} />
          <Related label="only inside" term={onlyInside} />
        </p>
      </div>
      {children}
    </div>
  );
}
