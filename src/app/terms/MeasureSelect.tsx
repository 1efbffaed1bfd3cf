import { MEASURE_NAMES, MEASURES } from '../../engine/stats/measures';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { Select } from '../ui/Select';

const OPTIONS = MEASURE_NAMES.map((value) => ({ value, label: MEASURES[value].label }));

export function MeasureSelect() {
  const value = useProject((project) => project.terms.measure);
  return (
    <Select
      label="Measure"
      value={value}
      options={OPTIONS}
      onChange={(measure) => editSection('terms', () => ({ measure }))}
    />
  );
}
