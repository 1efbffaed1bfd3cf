/** How two phrases share the pairs of passages: as counts, as scores and as a picture. */
import { SIDES, type Sides } from '../../engine/model/sides';
import type { Explanation } from '../../engine/review/suggest';
import { MEASURE_NAMES, MEASURES } from '../../engine/stats/measures';
import { Text } from '../ui/Text';
import { formatCount, formatNumber, formatScore } from '../ui/format';
import './term-sheet.css';

interface EvidenceProps {
  readonly phrases: Sides<string>;
  readonly explanation: Explanation;
}

export function Counts({ phrases, explanation: { table } }: EvidenceProps) {
  const cells = (...counts: number[]) =>
    counts.map((count, k) => (
      <td key={k} className="number">
        {formatNumber(count)}
      </td>
    ));
  return (
    <table className="table contingency">
      <caption>Pairs of passages (contingency table)</caption>
      <thead>
        <tr>
          <td />
          <th scope="col" className="number">
            with <Text side="target">{phrases.target}</Text>
          </th>
          <th scope="col" className="number">
            without
          </th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            with <Text side="source">{phrases.source}</Text>
          </th>
          {cells(table.a, table.b)}
        </tr>
        <tr>
          <th scope="row">without</th>
          {cells(table.c, table.d)}
        </tr>
      </tbody>
    </table>
  );
}

export function Scores({ explanation: { table } }: Pick<EvidenceProps, 'explanation'>) {
  return (
    <table className="table">
      <caption>Scores under each measure</caption>
      <tbody>
        {MEASURE_NAMES.map((name) => (
          <tr key={name}>
            <th scope="row">{MEASURES[name].label}</th>
            <td className="number">{formatScore(MEASURES[name].score(table))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Vectors({ phrases, explanation: { vectors, segmentCount } }: EvidenceProps) {
  const inTarget = new Set(vectors.target);
  const inBoth = new Set(vectors.source.filter((segment) => inTarget.has(segment)));
  const strokes = (segments: readonly number[]) => segments.map((segment) => `M${segment + 0.5} 0v1`).join('');
  return (
    <figure className="segment-vectors">
      <figcaption>Where they stand (segment vectors)</figcaption>
      {SIDES.map((side) => (
        <div key={side}>
          <Text side={side}>{phrases[side]}</Text>
          <svg
            role="img"
            aria-label={`In ${formatNumber(vectors[side].length)} of ${formatCount(segmentCount, 'pair')}`}
            viewBox={`0 0 ${segmentCount} 1`}
            preserveAspectRatio="none"
          >
            <path d={strokes(vectors[side].filter((segment) => !inBoth.has(segment)))} stroke="var(--line-strong)" />
            <path d={strokes([...inBoth])} stroke={`var(--${side})`} />
          </svg>
        </div>
      ))}
      <p className="muted small">
        A stroke is one pair of passages, from the start of the texts to their end. It is coloured where the pair has
        both, and grey where it has only one.
      </p>
    </figure>
  );
}
