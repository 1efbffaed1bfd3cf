export const PRESETS = ['default', 'fung-mckeown'] as const;
export type Preset = (typeof PRESETS)[number];

/** How the `default` preset strings points into chains. */
export interface ChainSettings {
  /** The longest step between two points of a chain, in words. Higher bridges thin evidence, and more false points. */
  readonly reach: number;
  /** Words of sideways drift that a step gets nearly free. Higher follows free translations, and noise. */
  readonly drift: number;
  /** Chains that score less are dropped. Lower finds shorter moved passages, and more false ones. */
  readonly minScore: number;
}

export const DEFAULT_CHAIN_SETTINGS: ChainSettings = { reach: 600, drift: 25, minScore: 4 };

/** The four anchor constraints of Fung and McKeown, section 8. Null switches one off. */
export interface AnchorConstraints {
  /** The furthest that a point may lie from the diagonal, as a share of the text. */
  readonly slope: number | null;
  /** The furthest that a point may lie behind the one before it, in target words. */
  readonly continuity: number | null;
  /** The least distance from the last anchor, in source words. */
  readonly window: number | null;
  /** The longest jump from the point before, in target words. */
  readonly offset: number | null;
}

export interface AlignSettings {
  readonly preset: Preset;
  /** `lines` takes each line as one sentence. */
  readonly segments: 'sentences' | 'lines';
  readonly chains?: Partial<ChainSettings>;
  /** Those left out follow the square root of the texts' size. */
  readonly constraints?: Partial<AnchorConstraints>;
}

export const DEFAULT_ALIGN_SETTINGS: AlignSettings = { preset: 'default', segments: 'sentences' };
