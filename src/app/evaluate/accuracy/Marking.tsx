import { useState } from 'react';
import { type ReferencedTerm, withMark } from '../../../engine/evaluation/matching';
import type { Verdict } from '../../../engine/evaluation/study';
import type { PooledTerm } from '../../../jobs/evaluation/assess';
import { editSection } from '../../project/history';
import { useLanguage, useProject } from '../../project/project';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { formatNumber } from '../../ui/format';
import { Select } from '../../ui/Select';
import { VirtualList } from '../../ui/VirtualList';
import { Block } from '../Block';
import { JudgedTerm } from '../JudgedTerm';

const DEPTH_OPTIONS = [1, 5, 20].map((value) => ({ value, label: `Each method’s top ${value}` }));

const mark = (term: string, text: string, verdict: Verdict | undefined) =>
  editSection('evaluate', ({ marks }) => ({ marks: withMark(marks, term, text, verdict) }), `Mark ${text}`);

function describeProgress(pool: readonly PooledTerm[]): string {
  const candidates = pool.flatMap((term) => term.candidates);
  if (candidates.length === 0) return 'Nothing is left to mark at this depth.';
  const marked = candidates.filter(({ verdict }) => verdict).length;
  return `${formatNumber(marked)} of ${formatNumber(candidates.length)} marked. Unmarked candidates count as wrong.`;
}

export function Marking({ terms }: { readonly terms: readonly ReferencedTerm[] }) {
  const marks = useProject((project) => project.evaluate.marks);
  const languages = { sourceLanguage: useLanguage('source'), targetLanguage: useLanguage('target') };
  const [depth, setDepth] = useState(1);
  const view = useView((views) => views.evaluation.poolCandidates(terms, marks, depth), [terms, marks, depth]);
  return (
    <Block
      title="Mark the candidates"
      note="All the methods’ candidates together, so that your marks favour none."
      tools={<Select label="Show" value={depth} options={DEPTH_OPTIONS} onChange={setDepth} />}
    >
      <Answered view={view}>
        {(pool) => (
          <>
            <p>{describeProgress(pool)}</p>
            <VirtualList className="evaluate-list" label="Candidates to mark" count={pool.length} rowHeight={90}>
              {(index) => (
                <JudgedTerm
                  {...pool[index]}
                  languages={languages}
                  onJudge={(text, verdict) => mark(pool[index].term, text, verdict)}
                />
              )}
            </VirtualList>
          </>
        )}
      </Answered>
    </Block>
  );
}
