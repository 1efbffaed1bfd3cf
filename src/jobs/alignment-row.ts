import type { AlignedPair } from '../engine/align/pair';
import { mapSides, type Sides } from '../engine/sides';
import type { InputText } from '../engine/text/input';
import { sliceSpan } from '../engine/text/span';
import { unwrap } from '../engine/text/written';
import type { AlignmentRow } from './files';

export const toAlignmentRow = (texts: Sides<InputText>, pair: AlignedPair): AlignmentRow => ({
  ...mapSides(pair, (span, side) => span && unwrap(sliceSpan(texts[side].content, span))),
  confidence: pair.confidence,
});
