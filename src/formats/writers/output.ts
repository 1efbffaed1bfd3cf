import type { Entry } from '../../engine/glossary/entry';

/** The codes written into a file. Other tools compare them letter by letter, so they are the user's to set. */
export interface OutputLanguages {
  readonly sourceLanguage: string;
  readonly targetLanguage: string;
}

export interface Written {
  /** One for each file. */
  readonly contents: readonly (string | Uint8Array)[];
  /** What the format could not hold. */
  readonly warnings?: readonly string[];
}

/** A rejected translation was a bad guess. A forbidden one is a real word that must not be used. */
export type TranslationStatus = 'accepted' | 'candidate' | 'rejected' | 'forbidden';

export interface Translation {
  readonly text: string;
  readonly status: TranslationStatus;
  /** Of an accepted one. */
  readonly usage?: 'preferred' | 'admitted';
  /** From 0 to 1; left out for a translation that the user typed. */
  readonly score?: number;
}

export interface GlossaryRow {
  readonly term: string;
  /** Best first. */
  readonly translations: readonly Translation[];
  readonly frequency?: number;
  readonly note?: string;
  /** A sentence that uses the term, and its translation. */
  readonly context?: { readonly source: string; readonly target: string };
  /** All else that the glossary says about the term. */
  readonly entry?: Entry;
  /** For a sheet that may come back with a client's edits. */
  readonly reviewKey?: string;
}

/** A passage and its translation. One side is null or empty where a passage has no counterpart. */
export interface AlignmentRow {
  readonly source: string | null;
  readonly target: string | null;
  readonly confidence: number;
}

/** An alignment row as the writers get it: each side one line, and empty where there is none. */
export interface TextPair extends AlignmentRow {
  readonly source: string;
  readonly target: string;
}

export type Cell = string | number | null | undefined;

export interface Sheet {
  readonly name: string;
  /** The first row is the header. */
  readonly rows: readonly (readonly Cell[])[];
}

export type Writer<Row> = (rows: readonly Row[], languages: OutputLanguages) => Written | Promise<Written>;

export const roundScore = (score: number): number => Math.round(score * 1000) / 1000;

/** Drops what XML 1.0 forbids. Word's line break, U+000B, and the form feed part words, so they become spaces. */
export const legalText = (text: string): string =>
  text.replace(/[\v\f]/g, ' ').replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '');
