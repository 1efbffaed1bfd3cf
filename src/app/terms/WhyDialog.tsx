import { lazy, Suspense } from 'react';
import type { Sides } from '../../engine/model/sides';
import type { ListedTerm } from '../../engine/review/term-list';
import { hasTranslations, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Dialog } from '../ui/Dialog';
import { Text } from '../ui/Text';
import { formatCount, formatNumber } from '../ui/format';
import { Busy } from '../ui/states';
import { Counts, Scores, Vectors } from './association';
import { WhyListed } from './WhyListed';

const SeedRelations = lazy(() => import('../comparable/SeedRelations'));

function SharedPassages({ phrases }: { readonly phrases: Sides<string> }) {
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
