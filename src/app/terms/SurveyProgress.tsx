import { Meter } from '../ui/Meter';
import { Notice } from '../ui/states';
import type { Survey } from './use-summaries';

export function SurveyProgress({ survey: { done, error } }: { readonly survey: Survey }) {
  if (error !== undefined) return <Notice tone="error">{error} Reload the page to try again.</Notice>;
  if (done === 1) return null;
  return (
    <div className="survey-progress row muted small" role="status">
      <span className="grow">Going through the terms…</span>
      <Meter value={done} label="Terms gone through" />
    </div>
  );
}
