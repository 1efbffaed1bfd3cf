import { lazy, Suspense } from 'react';
import { SIDES, type Sides } from '../../engine/model/sides';
import type { Explanation } from '../../engine/review/suggest';
import type { ListedTerm } from '../../engine/review/term-list';
import { MEASURE_NAMES, MEASURES } from '../../engine/stats/measures';
import { hasTranslations, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Dialog } from '../ui/Dialog';
import { Text } from '../ui/Text';
import { formatCount, formatNumber, formatScore } from '../ui/format';
import { Busy } from '../ui/states';
import { WhyListed } from './WhyListed';

const SeedRelations = lazy(() => import('../comparable/SeedRelations'));

interface EvidenceProps {
  readonly phrases: Sides<string>;
  readonly explanation: Explanation;
}

function Counts({ phrases, explanation: { table } }: EvidenceProps) {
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

function Scores({ explanation: { table } }: Pick<EvidenceProps, 'explanation'>) {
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

function Vectors({ phrases, explanation: { vectors, segmentCount } }: EvidenceProps) {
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

function SharedPassages({ phrases }: Pick<EvidenceProps, 'phrases'>) {
  const { source, target } = phrases;
  const view = useView((views) => views.terms.explain(source, target), [source, target]);
  return (
    <Answered view={view}>
      {(explanation) => {
        const { a, b, c } = explanation.table;
        return (
          <div className="why">
            <div className="stack">
              <p className="reading">
                <Text side="source">{source}</Text> stands in {formatCount(a + b, 'pair')} of passages, and{' '}
                <strong>{formatNumber(a)}</strong> of them {a === 1 ? 'has' : 'have'}{' '}
                <Text side="target">{target}</Text> opposite. That stands in {formatCount(c, 'other pair')}.
              </p>
              <Counts phrases={phrases} explanation={explanation} />
            </div>
            <Scores explanation={explanation} />
            <Vectors phrases={phrases} explanation={explanation} />
          </div>
        );
      }}
    </Answered>
  );
}

interface WhyDialogProps {
  readonly listed: ListedTerm;
  readonly translation?: string;
  readonly onClose: () => void;
}

export default function WhyDialog({ listed, translation, onClose }: WhyDialogProps) {
  const { term } = listed;
  const comparable = useProject((project) => project.pairing.comparable);
  const isExplained = useProject(hasTranslations) && translation !== undefined;
  return (
    <Dialog wide={isExplained} title="Why?" onClose={onClose}>
      <h3>
        Why <Text side="source">{term}</Text> is listed
      </h3>
      <WhyListed listed={listed} />
      {isExplained && (
        <>
          <h3>
            Why <Text side="target">{translation}</Text> may be its translation
          </h3>
          {comparable ? (
            <Suspense fallback={<Busy />}>
              <SeedRelations term={term} translation={translation} />
            </Suspense>
          ) : (
            <SharedPassages phrases={{ source: term, target: translation }} />
          )}
        </>
      )}
    </Dialog>
  );
}
