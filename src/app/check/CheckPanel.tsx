import { proxy } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import { overallProgress, type Progress, STAGE_NAMES } from '../../engine/model/progress';
import { mapSides, otherSide, SIDES } from '../../engine/model/sides';
import type { CheckedTexts } from '../../jobs/session/check-views';
import { useMemoryEdits } from '../alignment/pairs/memory';
import { picked, useDrop } from '../files/use-drop';
import { useEntries } from '../glossary/store';
import { documentName } from '../project/document-changes';
import { editSection } from '../project/history';
import { hasPairs, useProject } from '../project/project';
import { analyse, analyseIfNeeded, useAnalysis } from '../session/analysis';
import { useView } from '../session/use-view';
import { LanguageChoice } from '../texts/LanguageChoice';
import { addDocument, showNewTerms } from '../texts/change-documents';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Icon } from '../ui/Icon';
import { formatPercent, shortLanguageName } from '../ui/format';
import { Busy, Failed, Notice } from '../ui/states';
import { toast } from '../ui/toast';
import { CheckInput } from './CheckInput';
import { Findings } from './Findings';
import { areSameLanguage, closeTexts, loadFiles, swapTexts, useReading } from './loading';
import '../terms/terms.css';
import './check.css';

/** The project's languages hold, unless a text is plainly in a third one. A half-translated text looks like its source. */
function useCheckedTexts(): CheckedTexts | undefined {
  const { source, target, givenPairs } = useProject((project) => project.check);
  const languages = useProject((project) => project.languages);
  return useMemo(() => {
    if (!source || !target) return undefined;
    const texts = { source, target };
    const isLookalike = areSameLanguage(source.language, target.language);
    const withLanguage = mapSides(texts, (text, side) => {
      const fits =
        areSameLanguage(text.language, languages[side]) ||
        (isLookalike && areSameLanguage(text.language, languages[otherSide(side)]));
      return { ...text, language: (fits && languages[side]) || text.language };
    });
    return { ...withLanguage, givenPairs };
  }, [source, target, givenPairs, languages]);
}

function Check({ texts }: { readonly texts: CheckedTexts }) {
  const [entries, edits] = [useEntries(), useMemoryEdits()];
  const hasMemory = useMemoryIsReady();
  const languages = useProject((project) => project.languages);
  const [progress, setProgress] = useState<Progress>();
  const view = useView(
    (views) => views.check.findings({ texts, entries, edits: hasMemory ? edits : undefined }, proxy(setProgress)),
    [texts, entries, edits, hasMemory],
  );
  const foreignSide = SIDES.find((side) => languages[side] && !areSameLanguage(texts[side].language, languages[side]));

  function addToProject() {
    const id = addDocument(texts);
    editSection('check', () => ({ source: undefined, target: undefined, givenPairs: undefined }));
    toast(`${documentName(texts)} is added to the project.`);
    showNewTerms(id);
    void analyse();
  }

  return (
    <>
      <div className="toolbar">
        <h2 className="grow truncate check-title">
          <bdi>{texts.givenPairs ? documentName(texts) : texts.target.name}</bdi>{' '}
          <span className="muted small">
            {SIDES.map((side) => shortLanguageName(texts[side].language)).join(' → ')}
          </span>
        </h2>
        <Button
          variant="quiet"
          aria-label="Swap source and translation"
          title="Swap source and translation"
          onClick={swapTexts}
        >
          <Icon name="swap" />
        </Button>
        <FileButton pick="files" onFiles={(files) => loadFiles(picked(files), 'target')}>
          Corrected version…
        </FileButton>
        <Button onClick={closeTexts}>Another translation</Button>
        <Button variant="primary" disabled={foreignSide !== undefined} onClick={addToProject}>
          Add to the project
        </Button>
      </div>
      {foreignSide && (
        <Notice tone="warning">
          <bdi>{texts[foreignSide].name}</bdi> seems to be in {languageName(texts[foreignSide].language)}, and this
          project’s {foreignSide === 'source' ? 'sources' : 'translations'} are in{' '}
          {languageName(languages[foreignSide])}.
        </Notice>
      )}
      {view.error !== undefined ? (
        <Failed message={view.error} onRetry={view.retry} />
      ) : view.data ? (
        <Findings report={view.data} texts={texts} isBusy={view.busy} />
      ) : (
        <Busy>
          {progress ? `${STAGE_NAMES[progress.stage]}… ${formatPercent(overallProgress(progress))}` : 'Checking…'}
        </Busy>
      )}
    </>
  );
}

/** Whether the project's own documents are aligned. Asks for that, if they are not yet. */
function useMemoryIsReady(): boolean {
  const isWanted = useProject(hasPairs);
  useEffect(() => {
    if (isWanted) analyseIfNeeded();
  }, [isWanted]);
  return useAnalysis(({ available }) => isWanted && available !== 'nothing');
}

export default function CheckPanel() {
  const texts = useCheckedTexts();
  const { isBusy, error, warnings = [] } = useReading();
  return (
    <section className="pane check drop-target" aria-label="Check" {...useDrop(loadFiles)}>
      {error && <Notice tone="error">{error}</Notice>}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
      {isBusy ? <Busy>Reading…</Busy> : texts ? <Check texts={texts} /> : <CheckInput />}
      <LanguageChoice />
    </section>
  );
}
