import { SIDES } from '../../engine/model/sides';
import type { TextPair, Writer } from './output';

export const writeAlignment: Writer<TextPair> = (pairs) => ({
  contents: SIDES.map((side) => pairs.map((pair) => `${pair[side]}\n`).join('')),
});
