import { useState } from 'react';
import { useProject } from '../project/store';
import { useAnalysis } from '../session/analysis';
import { exportProject } from '../storage/transfer';
import { Menu } from '../ui/Menu';
import { AlignmentDialog } from './AlignmentDialog';

export default function ExportMenu() {
  const [dialog, setDialog] = useState<'glossary' | 'alignment'>();
  const name = useProject((project) => project.name);
  const comparable = useProject((project) => project.pairing.comparable);
  const available = useAnalysis((analysis) => analysis.available);
  const close = () => setDialog(undefined);
  const actions = [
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
      {dialog === 'alignment' && <AlignmentDialog baseName={name} onClose={close} />}
    </>
  );
}
