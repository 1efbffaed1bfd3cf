import type { PairDecision } from '../../engine/documents/decisions';
import type { InDocument } from '../../engine/documents/project-documents';
import { editSection } from '../project/history';

type Decision = InDocument<PairDecision>;

/** Replaces whatever was decided about either file. */
export function decidePair(decision: Decision, label: string): void {
  const isUntouched = ({ document, source, target }: Decision) =>
    document !== decision.document || (source !== decision.source && (target === null || target !== decision.target));
  editSection(
    'pairing',
    ({ documentPairs }) => ({ documentPairs: [...documentPairs.filter(isUntouched), decision] }),
    label,
  );
}
