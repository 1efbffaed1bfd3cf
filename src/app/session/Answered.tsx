import type { ReactNode } from 'react';
import { Busy, Failed } from '../ui/states';
import type { View } from './use-view';

/** Draws a view's answer, or its busy or failed state. */
export function Answered<Answer>({ view, children }: { view: View<Answer>; children: (data: Answer) => ReactNode }) {
  if (view.error !== undefined) return <Failed message={view.error} onRetry={view.retry} />;
  return view.data === undefined ? <Busy /> : children(view.data);
}
