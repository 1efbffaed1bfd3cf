import { type ReactNode, useMemo, useState } from 'react';
import { fold } from '../../../engine/model/characters';
import type { Sides } from '../../../engine/model/sides';
import type { ContingencyTable } from '../../../engine/stats/contingency';
import { Text } from '../../ui/Text';
import { formatCount, formatNumber, formatScore } from '../../ui/format';
import { Empty } from '../../ui/states';
import { EvidenceList } from '../EvidenceList';
import { ReportMenu } from '../ReportMenu';
import './lexicons.css';

export interface LexiconRow extends Sides<string> {
  readonly score: number;
  readonly table: ContingencyTable;
  /** Kitamura and Matsumoto's, at which the pair was found. */
  readonly threshold?: number;
}

interface PairListProps {
  readonly label: string;
  readonly about: string;
  readonly pairs: readonly LexiconRow[];
  readonly tools?: ReactNode;
}

function evidenceOf({ source, target, table: { a, b, c } }: LexiconRow) {
  const about = (
    <>
      Together with <Text side="target">{target}</Text> in {formatCount(a, 'pair')} of passages. The source stands alone
      in {formatNumber(b)}, the translation in {formatNumber(c)}.
    </>
  );
  return { term: source, translation: target, about };
}

/** Ranked pairs of words or phrases, with their lines. */
export function PairList({ label, about, pairs, tools }: PairListProps) {
  const [typed, setTyped] = useState('');
  const keys = useMemo(() => pairs.map(({ source, target }) => fold(`${source}\n${target}`)), [pairs]);
  const shown = useMemo(() => {
    const query = fold(typed.trim());
    return pairs.filter((_, k) => keys[k].includes(query));
  }, [pairs, keys, typed]);
  const hasThresholds = pairs.at(0)?.threshold !== undefined;
  const headings = ['Source', 'Translation', 'Together', 'Score', ...(hasThresholds ? ['Threshold'] : [])];
  const sheet = () => ({
    name: label,
    rows: [
      headings,
      ...shown.map(({ source, target, table, score, threshold }) =>
        [source, target, table.a, score, threshold].slice(0, headings.length),
      ),
    ],
  });

  const header = (
    <>
      <div className="term-filters">
        <p className="muted small">{about}</p>
        <div className="row wrap">
          <input
            type="search"
            className="pair-filter"
            aria-label="Filter the pairs"
            placeholder="Filter"
            dir="auto"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {tools}
        </div>
      </div>
      <div className="scored-pair headings muted small" aria-hidden>
        {headings.map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
    </>
  );
  const footer = (
    <>
      <span className="grow muted" role="status">
        {formatCount(shown.length, 'pair')}
      </span>
      <ReportMenu label="Save the list" name={label.toLowerCase()} loadSheet={sheet} disabled={shown.length === 0} />
    </>
  );
  const empty = (
    <Empty title="No pairs">
      {pairs.length ? 'None matches the filter. Type less of the word.' : 'Too few words recur. Load longer texts.'}
    </Empty>
  );
  return (
    <EvidenceList {...{ label, header, footer, empty, evidenceOf }} rows={shown} rowHeight={32}>
      {({ source, target, table, score, threshold }) => (
        <div className="scored-pair number">
          <Text side="source" className="truncate" title={source}>
            {source}
          </Text>
          <Text side="target" className="truncate" title={target}>
            {target}
          </Text>
          <span className="muted">{formatNumber(table.a)}</span>
          <span className="muted">{formatScore(score)}</span>
          {threshold !== undefined && <span className="muted">{formatNumber(threshold)}</span>}
        </div>
      )}
    </EvidenceList>
  );
}
