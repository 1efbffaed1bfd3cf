import { Field, type FieldLabel } from './Field';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

interface SelectProps<Value> extends FieldLabel {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly disabled?: boolean;
}

export function Select<Value extends string | number>(props: SelectProps<Value>) {
  const { label, hideLabel, value, options, onChange, disabled } = props;
  return (
    <Field label={label} hideLabel={hideLabel}>
      <select
        aria-label={label}
        value={value}
        disabled={disabled}
        onChange={({ target }) => onChange(options[target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}
