import { useState } from 'react';
import { useProject } from '../project/store';
import { useAnalysis } from '../session/analysis';
import { exportProject } from '../storage/transfer';
import { askGlossaryRows } from '../terms/glossary-rows';
import { Menu } from '../ui/Menu';
import { AlignmentDialog } from './AlignmentDialog';
import { GlossaryDialog } from './GlossaryDialog';

export default function ExportMenu() {
  const [dialog, setDialog] = useState<'glossary' | 'alignment'>();
  const name = useProject((project) => project.name);
  const comparable = useProject((project) => project.pairing.comparable);
  const available = useAnalysis((analysis) => analysis.available);
  const close = () => setDialog(undefined);
  const actions = [
    { label: 'Glossary…', run: () => setDialog('glossary'), disabled: available !== 'everything' },
    {
      label: 'Aligned sentences…',
      run: () => setDialog('alignment'),
      disabled: available === 'nothing' || comparable,
    },
    { label: 'Whole project', run: exportProject },
  ];
  return (
    <>
      <Menu label="Export" actions={actions} />
      {dialog === 'glossary' && (
        <GlossaryDialog
          title="Export the glossary"
          baseName={`${name} glossary`}
          loadRows={askGlossaryRows}
          onClose={close}
        />
      )}
      {dialog === 'alignment' && <AlignmentDialog baseName={name} onClose={close} />}
    </>
  );
}
