import type { PairingSettings as Settings } from '../../engine/documents/proposal';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { Folded } from '../ui/Folded';
import { Select } from '../ui/Select';

const METHODS = [
  { value: 'default', label: 'Recommended: titles, bodies and file names' },
  { value: 'li', label: 'Li, as published: titles and a dictionary' },
] as const;

const GROUPINGS = [
  { value: 'none', label: 'All documents' },
  { value: 'date', label: 'Documents of the same date' },
  { value: 'folder', label: 'Documents in the same sub-folder' },
] as const;

const WORD_COUNTS = [1, 2, 3, 4, 5, 6].map((value) => ({ value, label: String(value) }));

const change = (changes: Partial<Settings>) =>
  editSection('pairing', ({ pairingSettings }) => ({ pairingSettings: { ...pairingSettings, ...changes } }));

export function PairingSettings() {
  const { method, grouping, minMatchedWords } = useProject((project) => project.pairing.pairingSettings);
  const changed = [method === 'li' && "Li's titles", grouping !== 'none' && `by ${grouping}`].filter(Boolean);
  return (
    <Folded title={`How documents are paired${changed.length ? `: ${changed.join(', ')}` : ''}`}>
      <div className="row wrap">
        <Select label="Pair by" value={method} options={METHODS} onChange={(method) => change({ method })} />
        <Select label="Compare" value={grouping} options={GROUPINGS} onChange={(grouping) => change({ grouping })} />
        {method === 'li' && (
          <Select
            label="Words that must match"
            value={minMatchedWords}
            options={WORD_COUNTS}
            onChange={(minMatchedWords) => change({ minMatchedWords })}
          />
        )}
      </div>
    </Folded>
  );
}
