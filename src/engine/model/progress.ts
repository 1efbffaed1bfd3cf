export const STAGES = ['tokens', 'recency', 'anchors', 'pairs', 'lexicon', 'terms'] as const;
export type Stage = (typeof STAGES)[number];

export const STAGE_NAMES: Record<Stage, string> = {
  tokens: 'Cutting the texts into words',
  recency: 'Matching words by their rhythm',
  anchors: 'Finding anchors',
  pairs: 'Pairing sentences',
  lexicon: 'Linking words',
  terms: 'Translating terms',
};

export interface Progress {
  readonly stage: Stage;
  /** How much of this stage is done, from 0 to 1. */
  readonly done: number;
}

export type ReportProgress = (progress: Progress) => void;

export const overallProgress = ({ stage, done }: Progress): number => (STAGES.indexOf(stage) + done) / STAGES.length;
