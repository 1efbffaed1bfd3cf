import { useState } from 'react';
import { askFiles } from '../files/files-worker';
import { askSession } from '../session/analysis';
import { useView } from '../session/use-view';
import { fileNameOf } from '../ui/download';
import { formatCount, formatNumber, formatPercent } from '../ui/format';
import { Select } from '../ui/Select';
import { ExportDialog } from './ExportDialog';
import { useOutputLanguages } from './LanguageCodes';
import { useFormat } from './use-format';

const CUT_OFFS = [0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99].map((value) => ({
  value,
  label: value === 0 ? 'Any' : `At least ${formatPercent(value)}`,
}));

export function AlignmentDialog({ baseName, onClose }: { readonly baseName: string; readonly onClose: () => void }) {
  const format = useFormat('alignment');
  const [minConfidence, setMinConfidence] = useState(0);
  const options = { ...useOutputLanguages(), minConfidence, baseName: fileNameOf(baseName) };
  const { data: rows } = useView((views) => views.alignment.exportPairs(), []);
  const pairs = rows?.filter(({ source, target }) => source && target);
  const kept = pairs?.filter(({ confidence }) => confidence >= minConfidence);

  async function write(signal: AbortSignal) {
    const passages = rows ?? (await askSession((views) => views.alignment.exportPairs()));
    return askFiles((files) => files.writeAlignment(passages, format.value, options), signal);
  }

  return (
    <ExportDialog title="Export the aligned sentences" write={write} onClose={onClose}>
      <Select label="Format" {...format} />
      <Select label="Confidence" value={minConfidence} options={CUT_OFFS} onChange={setMinConfidence} />
      <p className="muted small" role="status">
        {pairs && kept ? `${formatNumber(kept.length)} of ${formatCount(pairs.length, 'pair')}` : 'Counting the pairs…'}
      </p>
    </ExportDialog>
  );
}
