import './terms.css';
import { lazy, Suspense } from 'react';
import type { ListedTerm } from '../../engine/review/term-list';
import { setParams, useChoiceParam } from '../frame/route';
import { WeakerEvidence } from '../comparable/WeakerEvidence';
import { ModelNotice } from '../model/ModelNotice';
import { hasPairs, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Busy } from '../ui/states';
import { Deferred } from '../ui/Deferred';
import { Tabs } from '../ui/Tabs';
import { useListedTerms } from './decisions';
import { ScopedReview } from './ScopedReview';
import { ToolDialogs, Tools } from './tools/Tools';

const Consistency = lazy(() => import('./consistency/Consistency'));
const WordLexicon = lazy(() => import('./lexicons/WordLexicon'));
const WordSequences = lazy(() => import('./lexicons/WordSequences'));

const TABS = [
  { value: 'review', label: 'Review' },
  { value: 'consistency', label: 'Consistency' },
  { value: 'words', label: 'Word lexicon' },
  { value: 'sequences', label: 'Word sequences' },
] as const;

function Terms({ extracted }: { readonly extracted: readonly ListedTerm[] }) {
  const terms = useListedTerms(extracted);
  const comparable = useProject((project) => project.pairing.comparable);
  // The other tabs need passages that translate each other.
  const tabs = useProject(hasPairs) ? TABS : TABS.slice(0, 1);
  const tab = useChoiceParam(
    'tab',
    tabs.map(({ value }) => value),
  );
  return (
    <div className="terms-panel grow">
      {comparable ? <WeakerEvidence /> : <ModelNotice />}
      <Tabs
        label="Views of the terms"
        tabs={tabs}
        value={tab}
        onChange={(value) => setParams({ tab: value })}
        tools={<Tools />}
      >
        <Suspense fallback={<Busy />}>
          {tab === 'review' && (
            <Deferred>
              <ScopedReview terms={terms} />
            </Deferred>
          )}
          {tab === 'consistency' && <Consistency terms={terms} />}
          {tab === 'words' && <WordLexicon />}
          {tab === 'sequences' && <WordSequences />}
        </Suspense>
      </Tabs>
      <ToolDialogs />
    </div>
  );
}

export default function TermsPanel() {
  const view = useView((views) => views.terms.extracted(), []);
  return <Answered view={view}>{(extracted) => <Terms extracted={extracted} />}</Answered>;
}
