import type { AlignSettings } from '../../engine/methods/presets';
import { editSection } from '../project/history';
import { updateProject, useProject } from '../project/project';
import { Folded } from '../ui/Folded';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';

const PRESET_OPTIONS = [
  { value: 'default', label: 'Recommended' },
  { value: 'fung-mckeown', label: 'Fung and McKeown, as published (for teaching)' },
] as const;

const SEGMENT_OPTIONS = [
  { value: 'sentences', label: 'By punctuation' },
  { value: 'lines', label: 'One on each line' },
] as const;

export function Settings() {
  const settings = useProject((project) => project.settings);
  const comparable = useProject((project) => project.pairing.comparable);
  const force = useProject((project) => project.pairing.force);
  const change = (changes: Partial<AlignSettings>) => updateProject({ settings: { ...settings, ...changes } });
  const changed = [
    settings.preset !== 'default' && 'Fung and McKeown',
    settings.segments === 'lines' && 'a sentence on each line',
    force && 'never refused',
  ].filter(Boolean);
  return (
    <div className="texts-settings grow">
      <Switch checked={comparable} onChange={(comparable) => editSection('pairing', () => ({ comparable }))}>
        These texts are not translations of each other
      </Switch>
      {!comparable && (
        <Folded title={changed.length > 0 ? `Settings: ${changed.join(', ')}` : 'Settings'}>
          <div className="row wrap">
            <Select
              label="Method"
              value={settings.preset}
              options={PRESET_OPTIONS}
              onChange={(preset) => change({ preset })}
            />
            <Select
              label="Sentences"
              value={settings.segments}
              options={SEGMENT_OPTIONS}
              onChange={(segments) => change({ segments })}
            />
            <Switch checked={force} onChange={(force) => editSection('pairing', () => ({ force }))}>
              Align texts even if they do not seem to match
            </Switch>
          </div>
        </Folded>
      )}
    </div>
  );
}
