import type { Sides } from '../model/sides';
import type { Span } from '../model/span';

export const PAIRING_METHODS = ['default', 'li'] as const;
export type PairingMethod = (typeof PAIRING_METHODS)[number];

/** Documents are compared only with those of the same date, or in the sub-folder of the same name. */
export const GROUPINGS = ['none', 'date', 'folder'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** Why a pair is only a suggestion. */
export type Doubt = 'near-duplicate' | 'rival' | 'differs' | 'weak' | 'repeated-title';

export const DOUBT_NAMES: Record<Doubt, string> = {
  'near-duplicate': 'Another document is almost the same',
  rival: 'Another document fits nearly as well',
  differs: 'Alike only in part: perhaps another version',
  weak: 'Little in common',
  'repeated-title': 'Another document has the same title',
};

/** Two documents, by their places in each side's list. */
export type DocumentPair = Sides<number>;

export interface ProposedPair extends DocumentPair {
  /** From 0 to 1. */
  readonly confidence: number;
  /** Null for a sure pair. A document is in one sure pair at most, and a source in one proposal. */
  readonly doubt: Doubt | null;
  /** What matched in the titles, counted from the start of each title. */
  readonly titleMatches: Sides<readonly Span[]>;
  /** The words that speak most for the pair, as written. */
  readonly matchedWords: readonly Sides<string>[];
}

export interface PairingSettings {
  readonly method: PairingMethod;
  readonly grouping: Grouping;
  /** For Li's method: the words that need a translation in the other title. Lower pairs short titles too, and more wrongly. */
  readonly minMatchedWords: number;
}

export const DEFAULT_PAIRING_SETTINGS: PairingSettings = { method: 'default', grouping: 'none', minMatchedWords: 4 };
