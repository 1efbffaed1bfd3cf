import type { AlignedPair } from '../engine/model/bitext';
import { mapSides, type Sides } from '../engine/model/sides';
import type { InputText } from '../engine/model/text';
import { sliceSpan } from '../engine/model/span';
import { unwrap } from '../engine/text/written';
import type { AlignmentRow } from './files';

export const toAlignmentRow = (texts: Sides<InputText>, pair: AlignedPair): AlignmentRow => ({
  ...mapSides(pair, (span, side) => span && unwrap(sliceSpan(texts[side].content, span))),
  confidence: pair.confidence,
});
