import { lazy, Suspense } from 'react';
import { SIDES } from '../../engine/model/sides';
import { canBeAnalysed, updateProject, useProject } from '../project/project';
import { analyseIfNeeded, cancelAnalysis, useAnalysis, useIsOutOfDate } from '../session/analysis';
import { ChosenFileButton } from '../storage/ChosenFile';
import { Resume } from '../storage/Resume';
import { SavedProjects } from '../storage/SavedProjects';
import { startEmptyProject } from '../storage/projects';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { Busy } from '../ui/states';
import { DocumentList } from './DocumentList';
import { DropQuestion } from './DropQuestion';
import { ExtraInputs } from './ExtraInputs';
import { LanguageChoice } from './LanguageChoice';
import { LostCorrections } from './LostCorrections';
import { Samples } from './Samples';
import { Settings } from './Settings';
import { SideInput } from './SideInput';
import { Welcome } from './Welcome';
import { openDocument, showNewTerms, useOpenDocument } from './change-documents';
import { swapLoadedTexts } from './loading';
import './texts.css';

const DocumentPairs = lazy(() => import('../pairing/DocumentPairs'));

function ProjectHeading() {
  const name = useProject((project) => project.name);
  return (
    <div className="row wrap">
      <input
        className="project-name grow"
        aria-label="Project name"
        placeholder="Untitled project"
        dir="auto"
        value={name}
        onChange={({ target }) => updateProject({ name: target.value })}
      />
      <ChosenFileButton />
      <Button onClick={startEmptyProject}>New project</Button>
    </div>
  );
}

function StartButton() {
  const disabled = !useProject(canBeAnalysed);
  const status = useAnalysis((analysis) => analysis.status);
  const isUnderWay = !useIsOutOfDate() && (status === 'ready' || status === 'running');
  const start = () => {
    analyseIfNeeded();
    showNewTerms(openDocument()?.id);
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
  const document = useOpenDocument();
  const comparable = useProject((project) => project.pairing.comparable && canBeAnalysed(project));
  const isStarted = useProject(
    ({ name, documents, glossary }) => name !== '' || documents.length > 0 || glossary.entries.length > 0,
  );
  const wasAnalysed = useAnalysis((analysis) => analysis.status === 'ready');
  // While the first job is being loaded, the list would only push its drop zones about.
  const isListed = useProject(
    ({ documents }) =>
      documents.length > 1 || documents.some(({ source, target }) => wasAnalysed || (source && target)),
  );
  const areFolders = !document?.givenPairs && SIDES.every((side) => (document?.[side]?.documents?.length ?? 0) > 1);

  return (
    <div className="texts">
      {!isStarted && <Resume />}
      {isStarted ? <ProjectHeading /> : <Welcome />}
      {(isListed || !document) && <DocumentList />}
      {document && <LostCorrections document={document} />}
      <div className="stack">
        <div className="sides">
          <SideInput side="source" />
          <div className="sides-between">
            {document && (
              <Button variant="quiet" aria-label="Swap the sides" title="Swap the sides" onClick={swapLoadedTexts}>
                <Icon name="swap" />
              </Button>
            )}
          </div>
          <SideInput side="target" />
        </div>
        <ExtraInputs />
      </div>
      {(areFolders || comparable) && (
        <Suspense fallback={<Busy />}>
          <DocumentPairs document={document} />
        </Suspense>
      )}
      {isStarted ? (
        <div className="texts-actions">
          <Settings />
          <StartButton />
        </div>
      ) : (
        <Samples />
      )}
      <SavedProjects />
      <LanguageChoice />
      <DropQuestion />
    </div>
  );
}
