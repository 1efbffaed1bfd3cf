import './texts.css';
import { lazy, Suspense } from 'react';
import { navigate } from '../frame/route';
import { updateProject, useProject } from '../project/project';
import { analyseIfNeeded, cancelAnalysis, useAnalysis, useIsOutOfDate } from '../session/analysis';
import { startEmptyProject } from '../storage/projects';
import { Resume } from '../storage/Resume';
import { SavedProjects } from '../storage/SavedProjects';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Busy } from '../ui/states';
import { ExtraInputs } from './ExtraInputs';
import { LanguageChoice } from './LanguageChoice';
import { swapLoadedTexts } from './loading';
import { Samples } from './Samples';
import { Settings } from './Settings';
import { SideInput } from './SideInput';
import { Welcome } from './Welcome';

const DocumentPairs = lazy(() => import('../pairing/DocumentPairs'));

function ProjectHeading() {
  const name = useProject((project) => project.name);
  return (
    <div className="row">
      <input
        className="project-name grow"
        aria-label="Project name"
        placeholder="Untitled project"
        dir="auto"
        value={name}
        onChange={({ target }) => updateProject({ name: target.value })}
      />
      <Button onClick={startEmptyProject}>New project</Button>
    </div>
  );
}

function StartButton({ disabled }: { readonly disabled: boolean }) {
  const status = useAnalysis((analysis) => analysis.status);
  const isUnderWay = !useIsOutOfDate() && (status === 'ready' || status === 'running');
  const start = () => {
    analyseIfNeeded();
    navigate('terms');
  };
  return (
    <div className="row">
      {status === 'running' && (
        <Button className="start-analysis" onClick={cancelAnalysis}>
          Cancel the analysis
        </Button>
      )}
      <Button variant="primary" className="start-analysis" disabled={disabled} onClick={start}>
        {isUnderWay ? 'Go to the terms' : 'Find terms'}
      </Button>
    </div>
  );
}

export function TextsPanel() {
  const { source, target } = useProject((project) => project.texts);
  const comparable = useProject((project) => project.pairing.comparable);
  const isStarted = useProject(({ name, texts }) => Boolean(name || texts.source || texts.target));
  const arePaired = useProject((project) => project.givenPairs !== undefined);
  const areFolders = !arePaired && [source, target].every((text) => (text?.documents?.length ?? 0) > 1);

  return (
    <div className="texts">
      {!isStarted && <Resume />}
      {isStarted ? <ProjectHeading /> : <Welcome />}
      <div className="stack">
        <div className="sides">
          <SideInput side="source" />
          <div className="sides-between">
            {(source ?? target) && (
              <Button variant="quiet" aria-label="Swap the sides" title="Swap the sides" onClick={swapLoadedTexts}>
                <Icon name="swap" />
              </Button>
            )}
          </div>
          <SideInput side="target" />
        </div>
        <ExtraInputs />
      </div>
      {source && target && (areFolders || comparable) && (
        <Suspense fallback={<Busy />}>
          <DocumentPairs />
        </Suspense>
      )}
      {isStarted ? (
        <div className="texts-actions">
          <Settings />
          <StartButton disabled={!source || !target} />
        </div>
      ) : (
        <Samples />
      )}
      <SavedProjects />
      <LanguageChoice />
    </div>
  );
}
