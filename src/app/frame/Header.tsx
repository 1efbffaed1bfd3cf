import { lazy, Suspense, useState } from 'react';
import { overallProgress, STAGE_NAMES } from '../../engine/model/progress';
import { redo, undo, useHistory } from '../project/history';
import { useLanguage, useProject } from '../project/project';
import { useAnalysis } from '../session/analysis';
import { useSaving } from '../storage/autosave';
import { Button } from '../ui/Button';
import { formatPercent, shortLanguageName } from '../ui/format';
import { Icon } from '../ui/Icon';
import { switchTheme, useTheme } from '../ui/theme';
import { About } from './About';
import { ErrorBoundary } from './ErrorBoundary';
import { useOffline } from './offline';
import { hrefOf, PANEL_NAMES, useRoute, type Panel } from './route';

const ExportMenu = lazy(() => import('../export/ExportMenu'));

const LINKED_PANELS: readonly Panel[] = ['texts', 'alignment', 'terms', 'glossary', 'check', 'concordance', 'evaluate'];

function PanelLinks() {
  const { panel, params } = useRoute();
  const current = panel === 'new-text' ? 'terms' : panel;
  return (
    <nav aria-label="Panels">
      {LINKED_PANELS.map((link) => (
        <a
          key={link}
          href={hrefOf(link, link === panel ? params : undefined)}
          aria-current={link === current ? 'page' : undefined}
        >
          {PANEL_NAMES[link]}
        </a>
      ))}
    </nav>
  );
}

function ProjectTitle() {
  const name = useProject((project) => project.name);
  const languages = [useLanguage('source'), useLanguage('target')];
  return (
    <div className="project-title">
      <bdi className="truncate">{name}</bdi>
      {languages.every(Boolean) && (
        <span className="muted small truncate">{languages.map(shortLanguageName).join(' → ')}</span>
      )}
    </div>
  );
}

function UndoButtons() {
  const { done, undone } = useHistory();
  if (done.length + undone.length === 0) return null;
  return (
    <>
      <Button
        variant="quiet"
        aria-label="Undo"
        title={`Undo ${done.at(-1)?.label ?? ''}`}
        disabled={done.length === 0}
        onClick={undo}
      >
        <Icon name="undo" />
      </Button>
      <Button
        variant="quiet"
        aria-label="Redo"
        title={`Redo ${undone.at(-1)?.label ?? ''}`}
        disabled={undone.length === 0}
        onClick={redo}
      >
        <Icon name="redo" />
      </Button>
    </>
  );
}

function ThemeButton() {
  const dark = useTheme() === 'dark';
  const label = dark ? 'Light theme' : 'Dark theme';
  return (
    <Button variant="quiet" aria-label={label} title={label} onClick={switchTheme}>
      <Icon name={dark ? 'sun' : 'moon'} />
    </Button>
  );
}

function RunningAnalysis() {
  const progress = useAnalysis((analysis) => (analysis.status === 'running' ? analysis.progress : null));
  if (!progress) return null;
  return (
    <>
      <span className="spinner" title={STAGE_NAMES[progress.stage]} />
      <span className="visually-hidden" role="status">
        {STAGE_NAMES[progress.stage]}
      </span>
      <span
        className="header-progress"
        data-stage={progress.stage}
        style={{ width: formatPercent(overallProgress(progress)) }}
      />
    </>
  );
}

function AboutButton() {
  const [open, setOpen] = useState(false);
  const hasUpdate = useOffline() === 'update';
  return (
    <>
      <Button
        variant="quiet"
        aria-label={hasUpdate ? 'Update ready' : 'About'}
        title="About"
        onClick={() => setOpen(true)}
      >
        <Icon name="info" />
        {hasUpdate && 'Update'}
      </Button>
      {open && <About onClose={() => setOpen(false)} />}
    </>
  );
}

function SaveState() {
  const status = useSaving((saving) => saving.status);
  if (status === 'new') return null;
  return (
    <span className="save-state muted small">
      {status === 'saved' ? 'Saved' : status === 'saving' ? 'Saving' : 'Not saved'}
    </span>
  );
}

/** Its script is kept off the first screen, where there is nothing to export. */
function ExportButton() {
  const isSaveable = useSaving((saving) => saving.status !== 'new');
  if (!isSaveable) return null;
  return (
    <ErrorBoundary compact>
      <Suspense>
        <ExportMenu />
      </Suspense>
    </ErrorBoundary>
  );
}

export function Header() {
  return (
    <header className="header">
      <div className="row">
        <a className="brand row" href="#/texts">
          <img src="./icon.svg" alt="" width={22} height={22} />
          Termwarp
        </a>
        <ProjectTitle />
      </div>
      <PanelLinks />
      <div className="header-tools row">
        <RunningAnalysis />
        <SaveState />
        <UndoButtons />
        <ThemeButton />
        <AboutButton />
        <ExportButton />
      </div>
    </header>
  );
}
