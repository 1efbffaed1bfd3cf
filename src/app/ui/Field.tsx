import type { ReactNode } from 'react';

export interface FieldLabel {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
}

/** A label beside one input. */
export function Field({ label, hideLabel, children }: FieldLabel & { readonly children: ReactNode }) {
  return (
    <label className="field">
      <span className={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</span>
      {children}
    </label>
  );
}
