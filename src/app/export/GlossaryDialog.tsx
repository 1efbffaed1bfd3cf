import { useState } from 'react';
import type { GlossaryRow } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { useProject } from '../project/project';
import { fileNameOf } from '../ui/download';
import { Select } from '../ui/Select';
import { ExportDialog } from './ExportDialog';
import { useOutputLanguages } from './LanguageCodes';
import { useFormat } from './use-format';

const SCOPES = [
  { value: 'accepted', label: 'Accepted translations only' },
  { value: 'all', label: 'Every term, with all its candidates' },
] as const;

export type GlossaryScope = (typeof SCOPES)[number]['value'];

interface GlossaryDialogProps {
  readonly title: string;
  readonly baseName: string;
  readonly loadRows: (scope: GlossaryScope) => Promise<readonly GlossaryRow[]>;
  readonly onClose: () => void;
}

export function GlossaryDialog({ title, baseName, loadRows, onClose }: GlossaryDialogProps) {
  const hasAccepted = useProject(({ terms }) => terms.decisions.some(({ accepted }) => accepted.length > 0));
  const [scope, setScope] = useState<GlossaryScope>(hasAccepted ? 'accepted' : 'all');
  const format = useFormat('glossary');
  const options = { ...useOutputLanguages(), scope, baseName: fileNameOf(baseName) };

  async function write(signal: AbortSignal) {
    const rows = await loadRows(scope);
    return askFiles((files) => files.writeGlossary(rows, format.value, options), signal);
  }

  return (
    <ExportDialog title={title} write={write} onClose={onClose}>
      <Select label="Format" {...format} />
      <Select label="Terms" value={scope} options={SCOPES} onChange={setScope} />
      {scope === 'all' && <p className="muted small">Candidates that you have not reviewed may be wrong.</p>}
    </ExportDialog>
  );
}
