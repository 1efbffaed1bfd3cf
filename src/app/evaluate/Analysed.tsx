import type { ReactNode } from 'react';
import { AnalysisStatus } from '../frame/AnalysisStatus';
import { useAnalysis } from '../session/analysis';

/** For the parts of the panel that need the texts. A frozen study does not. */
export function Analysed({ children }: { readonly children: ReactNode }) {
  return useAnalysis((analysis) => analysis.available) === 'everything' ? children : <AnalysisStatus />;
}
