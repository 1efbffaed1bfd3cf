import { layOut, pairedOrder, spanMover } from '../../engine/documents/arrangement';
import { type PairDecision, pairsInUse, resolveDecisions } from '../../engine/documents/decisions';
import type { DocumentPair, ProposedPair } from '../../engine/documents/proposal';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import type { PairingQuestion } from '../../jobs/documents/arrange-request';
import { editSection } from '../project/history';
import { useProject } from '../project/project';

/** Replaces whatever was decided about either document. */
export function decidePair(decision: PairDecision, label: string): void {
  const isUntouched = ({ source, target }: PairDecision) =>
    source !== decision.source && (target === null || target !== decision.target);
  editSection(
    'pairing',
    ({ documentPairs }) => ({ documentPairs: [...documentPairs.filter(isUntouched), decision] }),
    label,
  );
}

/** Documents are aligned in the order of their pairs, so when that changes, the alignment's corrections move with them. */
export function followPairs(texts: Sides<InputText>, pairs: readonly DocumentPair[]): void {
  const before = useProject.getState().pairing.documentOrder;
  const documentOrder = pairedOrder(texts, pairs);
  if (before && SIDES.every((side) => before[side].join() === documentOrder[side].join())) return;
  editSection('pairing', () => ({ documentOrder }));
  if (!before || useProject.getState().alignment.pinnedPairs.length === 0) return;
  const move = mapSides(texts, (text, side) =>
    spanMover(layOut(text, before[side]), layOut(text, documentOrder[side])),
  );
  editSection('alignment', ({ pinnedPairs }) => ({
    pinnedPairs: pinnedPairs.map((pair) => ({ ...pair, ...mapSides(pair, (span, side) => span && move[side](span)) })),
  }));
}

/** The same for new proposals, which may arrive after the user has left the table. Outdated ones are ignored. */
export function followProposals(question: PairingQuestion, proposals: readonly ProposedPair[]): void {
  const { texts, glossary, pairing } = useProject.getState();
  const isCurrent =
    SIDES.every((side) => texts[side] === question[side]) &&
    glossary === question.glossary &&
    pairing.pairingSettings === question.pairingSettings;
  if (isCurrent) followPairs(question, pairsInUse(proposals, resolveDecisions(question, pairing.documentPairs)));
}
