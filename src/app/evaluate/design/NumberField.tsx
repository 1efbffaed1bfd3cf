import { useState } from 'react';
import { Field } from '../../ui/Field';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max?: number;
  readonly onChange: (value: number) => void;
}

/** Reports only whole numbers in range, and falls back to the last of them when it is left. */
export function NumberField({ label, value, min, max = 999_999_999, onChange }: NumberFieldProps) {
  const [typing, setTyping] = useState<string>();
  return (
    <Field label={label}>
      <input
        type="number"
        required
        min={min}
        max={max}
        value={typing ?? value}
        onChange={({ target }) => {
          setTyping(target.value);
          if (target.validity.valid) onChange(target.valueAsNumber);
        }}
        onBlur={() => setTyping(undefined)}
      />
    </Field>
  );
}
