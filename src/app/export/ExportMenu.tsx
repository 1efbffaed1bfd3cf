import { useState } from 'react';
import { navigate, useRoute } from '../frame/route';
import { canBeAnalysed, hasPairs, useProject } from '../project/project';
import { analyseIfNeeded, analysisSucceeds, useAnalysis } from '../session/analysis';
import { exportProject } from '../storage/transfer';
import { Menu } from '../ui/Menu';
import { toast } from '../ui/toast';
import { AlignmentDialog } from './AlignmentDialog';
import { GlossaryDialog } from './GlossaryDialog';

type Subject = 'glossary' | 'alignment';

/** A project that was just reopened or changed has no results yet. */
function bringUpToDate(): Promise<boolean> {
  analyseIfNeeded();
  if (useAnalysis.getState().status === 'running') {
    toast('The export opens when the analysis is done.');
    if (useRoute.getState().panel === 'texts') navigate('terms');
  }
  return analysisSucceeds();
}

export default function ExportMenu() {
  const [subject, setSubject] = useState<Subject>();
  const name = useProject((project) => project.name);
  const lacksText = !useProject(canBeAnalysed);
  const lacksPairs = !useProject(hasPairs);
  const openAlignment = async () => (await bringUpToDate()) && setSubject('alignment');
  // Without an analysis the entries lack only their frequencies and examples.
  const hasEntries = useProject((project) => project.glossary.entries.length > 0);
  const openGlossary = async () => ((!lacksText && (await bringUpToDate())) || hasEntries) && setSubject('glossary');
  const close = () => setSubject(undefined);
  const actions = [
    { label: 'Glossary…', run: openGlossary, disabled: lacksText && !hasEntries },
    { label: 'Aligned sentences…', run: openAlignment, disabled: lacksPairs },
    { label: 'Whole project', run: exportProject },
  ];
  return (
    <>
      <Menu label="Export" actions={actions} />
      {subject === 'glossary' && (
        <GlossaryDialog title="Export the glossary" baseName={`${name} glossary`} onClose={close} />
      )}
      {subject === 'alignment' && <AlignmentDialog baseName={name} onClose={close} />}
    </>
  );
}
