import type { Span } from './span';

/** One file of a side that is made of several. */
export interface DocumentSpan extends Span {
  readonly name: string;
}

/** One side, as read from its files. */
export interface InputText {
  /** The file or folder, for messages. */
  readonly name: string;
  /** NFC, with LF line ends. Every span counts from its start. */
  readonly content: string;
  /** BCP 47; detected when left out. */
  readonly language?: string;
  /** In order of position; left out for a single file. */
  readonly documents?: readonly DocumentSpan[];
}
