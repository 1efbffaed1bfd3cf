import type { AlignmentMethod } from './alignment-method';
import { defaultMethod } from './default';
import { fungMcKeown } from './fung-mckeown';
import type { Preset } from './presets';

export const ALIGNMENT_METHODS: Readonly<Record<Preset, AlignmentMethod>> = {
  default: defaultMethod,
  'fung-mckeown': fungMcKeown,
};
