import { useMemo, useState } from 'react';
import {
  applyEdits,
  type Clutter,
  CLUTTER_KINDS,
  CLUTTER_NAMES,
  countClutter,
  findClutter,
  type UnitEdit,
} from '../../engine/memory/units';
import type { AlignmentRow } from '../../jobs/files';
import { useMemoryEdits } from '../alignment/pairs/memory';
import { askFiles } from '../files/files-worker';
import { askSession } from '../session/analysis';
import { useView } from '../session/use-view';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { fileNameOf } from '../ui/download';
import { formatCount, formatNumber, formatPercent } from '../ui/format';
import { ExportDialog } from './ExportDialog';
import { useOutputLanguages } from './LanguageCodes';
import { useFormat } from './use-format';

const CUT_OFFS = [0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99].map((value) => ({
  value,
  label: value === 0 ? 'Any' : `At least ${formatPercent(value)}`,
}));

const countPairs = (rows: readonly AlignmentRow[], minConfidence = 0) =>
  rows.filter(({ source, target, confidence }) => source && target && confidence >= minConfidence).length;

function sift(rows: readonly AlignmentRow[], edits: readonly UnitEdit[], minConfidence: number) {
  const units = applyEdits(rows, edits);
  return { units, clutter: findClutter(units, minConfidence), byHand: rows.length - units.length };
}

export function AlignmentDialog({ baseName, onClose }: { readonly baseName: string; readonly onClose: () => void }) {
  const format = useFormat('alignment');
  const [minConfidence, setMinConfidence] = useState(0);
  const options = { ...useOutputLanguages(), minConfidence, baseName: fileNameOf(baseName) };
  const [leftOut, setLeftOut] = useState<readonly Clutter[]>(CLUTTER_KINDS);
  const edits = useMemoryEdits();
  const { data: rows } = useView((views) => views.alignment.exportPairs(), []);
  const memory = useMemo(() => rows && sift(rows, edits, minConfidence), [rows, edits, minConfidence]);
  const wanted = ({ units, clutter }: ReturnType<typeof sift>) =>
    units.filter((_, k) => !leftOut.some((kind) => kind === clutter[k]));

  async function write(signal: AbortSignal) {
    const passages = memory ?? sift(await askSession((views) => views.alignment.exportPairs()), edits, minConfidence);
    return askFiles((files) => files.writeAlignment(wanted(passages), format.value, options), signal);
  }

  return (
    <ExportDialog title="Export the aligned sentences" write={write} onClose={onClose}>
      <Select label="Format" {...format} />
      <Select label="Confidence" value={minConfidence} options={CUT_OFFS} onChange={setMinConfidence} />
      <div className="clutter" role="group" aria-label="Leave out">
        <span className="muted">Leave out</span>
        {CLUTTER_KINDS.map((kind) => (
          <Switch
            key={kind}
            checked={leftOut.includes(kind)}
            onChange={(isOn) => setLeftOut(isOn ? [...leftOut, kind] : leftOut.filter((other) => other !== kind))}
          >
            {memory ? formatCount(countClutter(memory.clutter, kind), ...CLUTTER_NAMES[kind]) : CLUTTER_NAMES[kind][1]}
          </Switch>
        ))}
      </div>
      <p className="muted small" role="status">
        {rows && memory
          ? `${formatNumber(countPairs(wanted(memory), minConfidence))} of ${formatCount(countPairs(rows), 'pair')}${memory.byHand > 0 ? `. You left out ${formatNumber(memory.byHand)} by hand.` : ''}`
          : 'Counting the pairs…'}
      </p>
    </ExportDialog>
  );
}
