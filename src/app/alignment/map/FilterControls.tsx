import type { ReactNode } from 'react';
import { defaultConstraints } from '../../../engine/methods/fung-mckeown/constraints';
import { type AlignSettings, chainSettingsOf } from '../../../engine/methods/presets';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { hasOnlyGivenPairs, useProject } from '../../project/project';
import { Button } from '../../ui/Button';
import { Switch } from '../../ui/Switch';
import { formatCount, formatNumber } from '../../ui/format';
import { applySettings, trySettings, useDraft } from '../settings';
import { CHAIN_RULES, CONSTRAINT_RULES, constraintsOf, countVerdicts, type Rule } from './filter-rules';

interface SliderProps {
  readonly rule: Rule;
  /** Null when the rule is switched off. */
  readonly value: number | null;
  readonly onChange: (value: number) => void;
  readonly heading: ReactNode;
  readonly children?: ReactNode;
}

function RuleSlider({ rule, value, onChange, heading, children }: SliderProps) {
  const written = value === null ? 'off' : rule.format(value);
  return (
    <div className="alignment-rule" role="group" aria-label={rule.label}>
      {heading}
      <span className="number">{written}</span>
      <input
        type="range"
        aria-label={rule.label}
        aria-valuetext={written}
        {...rule.range}
        value={value ?? rule.range.min}
        disabled={value === null}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      {children}
      <p className="muted small">{rule.help}</p>
    </div>
  );
}

interface FilterControlsProps {
  readonly map: AlignmentMap;
  readonly marked: number | undefined;
  readonly onMark: (verdict: number | undefined) => void;
}

export function FilterControls({ map, marked, onMark }: FilterControlsProps) {
  const { base, settings } = useDraft();
  const hasGivenPairs = useProject(hasOnlyGivenPairs);
  const counts = countVerdicts(map.verdicts);
  const isPaper = map.settings.preset === 'fung-mckeown';
  const [chains, constraints] = [chainSettingsOf(settings), constraintsOf(settings, map.size)];
  const inEffect = (of: AlignSettings) => JSON.stringify(isPaper ? constraintsOf(of, map.size) : chainSettingsOf(of));
  const defaults = { ...settings, [isPaper ? 'constraints' : 'chains']: undefined };
  const isChanged = inEffect(settings) !== inEffect(base);

  const constraintSliders = CONSTRAINT_RULES.map((rule) => {
    const { name, verdict } = rule;
    const change = (value: number | null) =>
      trySettings({ ...settings, constraints: { ...constraints, [name]: value } });
    const heading = (
      <Switch
        checked={constraints[name] !== null}
        onChange={(on) => change(on ? defaultConstraints(map.size)[name] : null)}
      >
        {rule.label}
      </Switch>
    );
    return (
      <RuleSlider key={name} rule={rule} value={constraints[name]} onChange={change} heading={heading}>
        <Button
          small
          variant="quiet"
          className="number"
          title="Mark these points on the plot"
          aria-pressed={marked === verdict}
          onClick={() => onMark(marked === verdict ? undefined : verdict)}
        >
          {formatNumber(counts[verdict])} dropped
        </Button>
      </RuleSlider>
    );
  });
  const chainSliders = CHAIN_RULES.map((rule) => (
    <RuleSlider
      key={rule.name}
      rule={rule}
      value={chains[rule.name]}
      onChange={(value) => trySettings({ ...settings, chains: { ...chains, [rule.name]: value } })}
      heading={<span>{rule.label}</span>}
    />
  ));

  return (
    <section className="pane alignment-filter" aria-label="Anchor filter">
      <div className="alignment-heading">
        <h2>Anchor filter</h2>
        <p className="muted small number" role="status">
          <strong>{formatCount(map.figures.anchors, 'anchor')}</strong> of {formatCount(map.verdicts.length, 'point')}
          {!isPaper && `, ${formatCount(map.paths.length, 'chain')}`}
        </p>
      </div>
      <div className="scroll grow alignment-rules">{isPaper ? constraintSliders : chainSliders}</div>
      <div className="row alignment-footer">
        {hasGivenPairs ? (
          <p className="muted small grow">The pairs come from your file.</p>
        ) : (
          <Button
            variant={isChanged ? 'primary' : undefined}
            title="Pair the sentences and find the terms again with these anchors"
            disabled={!isChanged}
            onClick={() => void applySettings(settings)}
          >
            Apply
          </Button>
        )}
        <Button
          variant="quiet"
          disabled={inEffect(settings) === inEffect(defaults)}
          onClick={() => trySettings(defaults)}
        >
          Defaults
        </Button>
      </div>
    </section>
  );
}
