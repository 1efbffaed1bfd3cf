export const COMPARABLE_METHODS = ['default', 'word-relation'] as const;
export type ComparableMethod = (typeof COMPARABLE_METHODS)[number];

export const SEGMENT_SIZES = ['paragraph', 'sentence', 'punctuation'] as const;
export const SIMILARITIES = ['cosine', 'euclidean'] as const;
export const CANDIDATE_KINDS = ['terms', 'words'] as const;

/** The choices that the Word Relation Matrix paper leaves open. The defaults are those of its second evaluation. */
export interface WordRelationSettings {
  /** Where two words count as meeting. Frequent seeds need small segments, and rare ones large. */
  readonly segmentSize: (typeof SEGMENT_SIZES)[number];
  readonly similarity: (typeof SIMILARITIES)[number];
  /** Whether candidates are the target's terms, of any length, or its single words. */
  readonly candidatesFrom: (typeof CANDIDATE_KINDS)[number];
}

export interface ComparableSettings extends WordRelationSettings {
  readonly method: ComparableMethod;
  /** Whether to take seeds from the built-in dictionary, where it covers the languages. */
  readonly builtInSeeds: boolean;
  /** Whether to take names, numbers and codes that both texts write alike as seeds. */
  readonly sharedSeeds: boolean;
}

export const DEFAULT_COMPARABLE_SETTINGS: ComparableSettings = {
  method: 'default',
  segmentSize: 'paragraph',
  similarity: 'cosine',
  candidatesFrom: 'terms',
  builtInSeeds: true,
  sharedSeeds: true,
};
