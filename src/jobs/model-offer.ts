/** What the local server tells the page about the language model. A static host has no such answer. */
export interface ModelOffer {
  readonly name: string;
  readonly licence: string;
  /** Where the server would download it from. */
  readonly host: string;
  readonly downloadBytes: number;
  readonly state: 'absent' | 'downloading' | 'installed';
  /** The share that has come, from 0 to 1. */
  readonly done: number;
  /** Why the last download failed. */
  readonly failure?: string;
}
