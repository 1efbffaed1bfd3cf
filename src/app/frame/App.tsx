import { lazy, Suspense, useEffect } from 'react';
import { findOpenSitting } from '../evaluate/section';
import { OcrQuestions } from '../files/OcrQuestions';
import { redo, undo } from '../project/history';
import { useProject } from '../project/project';
import { useAnalysis } from '../session/analysis';
import { StorageNotice } from '../storage/StorageNotice';
import { Confirmation } from '../ui/confirm';
import { Busy } from '../ui/states';
import { Toast } from '../ui/toast';
import { useKeys } from '../ui/use-keys';
import { AnalysisWarnings } from './AnalysisWarnings';
import { ErrorBoundary } from './ErrorBoundary';
import { Header } from './Header';
import { OpenPanel } from './OpenPanel';
import { PANEL_NAMES, useRoute } from './route';

const SittingScreen = lazy(() => import('../evaluate/sitting/SittingScreen'));

function Workbench() {
  const panel = useRoute((route) => route.panel);
  const projectId = useProject((project) => project.id);
  const status = useAnalysis((analysis) => analysis.status);
  useKeys({ 'Mod+z': undo, 'Mod+Shift+z': redo, 'Mod+y': redo });
  useEffect(() => {
    document.title = `${PANEL_NAMES[panel]} · Termwarp`;
  }, [panel]);

  return (
    <div className="frame" data-analysis={status}>
      <Header />
      <main>
        <h1 className="visually-hidden">{PANEL_NAMES[panel]}</h1>
        <StorageNotice />
        {panel !== 'evaluate' && <AnalysisWarnings key={projectId} />}
        <ErrorBoundary key={`${projectId} ${panel}`}>
          <Suspense fallback={<Busy />}>
            <OpenPanel panel={panel} />
          </Suspense>
        </ErrorBoundary>
        <Confirmation />
        <OcrQuestions />
        <Toast />
      </main>
    </div>
  );
}

export function App() {
  const isSitting = useProject((project) => findOpenSitting(project.evaluate) !== undefined);
  if (!isSitting) return <Workbench />;
  return (
    <ErrorBoundary>
      <Suspense fallback={<Busy />}>
        <SittingScreen />
      </Suspense>
    </ErrorBoundary>
  );
}
