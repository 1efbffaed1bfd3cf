import { formatPercent } from './format';

/** A bar for a value from 0 to 1. */
export function Meter({ value, label, width }: { value: number; label: string; width?: number | string }) {
  const share = Math.min(1, Math.max(0, value));
  return (
    <span className="meter" style={{ width }} role="meter" aria-label={label} aria-valuenow={Math.round(share * 100)}>
      <span style={{ width: formatPercent(share) }} />
    </span>
  );
}
