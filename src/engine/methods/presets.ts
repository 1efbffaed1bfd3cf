import { type ChainSettings, DEFAULT_CHAIN_SETTINGS } from '../anchors/chains';
import type { AnchorConstraints } from './fung-mckeown/constraints';

export const PRESETS = ['default', 'fung-mckeown'] as const;
export type Preset = (typeof PRESETS)[number];

export interface AlignSettings {
  readonly preset: Preset;
  /** `lines` takes each line as one sentence. */
  readonly segments: 'sentences' | 'lines';
  readonly chains?: Partial<ChainSettings>;
  /** Those left out follow the square root of the texts' size. */
  readonly constraints?: Partial<AnchorConstraints>;
}

export const DEFAULT_ALIGN_SETTINGS: AlignSettings = { preset: 'default', segments: 'sentences' };

export const chainSettingsOf = (settings: AlignSettings): ChainSettings => ({
  ...DEFAULT_CHAIN_SETTINGS,
  ...settings.chains,
});

/** The ways to find a term's translations in aligned texts: ours, and the published ones. */
export const TERM_METHODS = ['default', 'fung-mckeown', 'kitamura-matsumoto', 'gale-church'] as const;
export type TermMethod = (typeof TERM_METHODS)[number];
