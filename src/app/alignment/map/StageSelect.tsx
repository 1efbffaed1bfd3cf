import { setParams, useChoiceParam } from '../../frame/route';
import { Select } from '../../ui/Select';
import { type Stage, STAGE_NAMES } from './map-picture';

const STAGES = Object.keys(STAGE_NAMES) as Stage[];

export const useStage = (): Stage => useChoiceParam('show', STAGES);

export function StageSelect() {
  return (
    <Select
      label="Show"
      value={useStage()}
      options={STAGES.map((value) => ({ value, label: STAGE_NAMES[value] }))}
      onChange={(show) => setParams({ show }, { replace: true })}
    />
  );
}
