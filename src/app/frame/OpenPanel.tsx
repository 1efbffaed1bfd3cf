import { type ComponentType, lazy, useEffect } from 'react';
import { canBeAnalysed, hasTranslations, useProject } from '../project/project';
import { analyse, type AnalysisState, useAnalysis } from '../session/analysis';
import { orderOf, sameOrder } from '../session/request';
import { TextsPanel } from '../texts/TextsPanel';
import { Empty } from '../ui/states';
import { AnalysisStatus } from './AnalysisStatus';
import type { Panel } from './route';

const PANELS: Record<Panel, { readonly View: ComponentType; readonly needs: AnalysisState['available'] }> = {
  texts: { View: TextsPanel, needs: 'nothing' },
  alignment: { View: lazy(() => import('../alignment/AlignmentPanel')), needs: 'alignment' },
  terms: { View: lazy(() => import('../terms/TermsPanel')), needs: 'everything' },
  glossary: { View: lazy(() => import('../glossary/GlossaryPanel')), needs: 'nothing' },
  check: { View: lazy(() => import('../check/CheckPanel')), needs: 'nothing' },
  concordance: { View: lazy(() => import('../concordance/ConcordancePanel')), needs: 'everything' },
  'new-text': { View: lazy(() => import('../new-text/NewTextPanel')), needs: 'everything' },
  // An evaluator opens a task file without any texts.
  evaluate: { View: lazy(() => import('../evaluate/EvaluatePanel')), needs: 'nothing' },
};

function catchUpWithProject(): void {
  const { order } = useAnalysis.getState();
  if (order && !sameOrder(order, orderOf(useProject.getState()))) void analyse();
}

export function OpenPanel({ panel }: { readonly panel: Panel }) {
  const { View, needs } = PANELS[panel];
  const available = useAnalysis((analysis) => analysis.available);
  const comparable = useProject((project) => project.pairing.comparable);
  const isSourceAlone = useProject((project) => canBeAnalysed(project) && !hasTranslations(project));
  useEffect(() => {
    if (panel !== 'texts') catchUpWithProject();
  }, [panel]);

  if (panel === 'alignment' && (comparable || isSourceAlone)) {
    return (
      <Empty
        title="Nothing to align"
        actions={
          <a className="button" href="#/terms">
            Go to the terms
          </a>
        }
      >
        {comparable
          ? 'These texts are marked as not being translations of each other.'
          : 'No document has a translation yet.'}
      </Empty>
    );
  }
  return needs === 'nothing' || available === 'everything' || available === needs ? <View /> : <AnalysisStatus />;
}
