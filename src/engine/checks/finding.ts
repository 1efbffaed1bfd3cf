import { fold } from '../model/characters';
import type { Sides } from '../model/sides';
import type { Span } from '../model/span';

/** The gravest first. */
export const FINDING_KINDS = [
  'omitted',
  'untranslated',
  'number',
  'term-forbidden',
  'term-missing',
  'inconsistent',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export const KIND_NAMES: Record<FindingKind, string> = {
  omitted: 'Left out',
  untranslated: 'Not translated',
  number: 'Numbers differ',
  'term-forbidden': 'Forbidden term',
  'term-missing': 'Approved term missing',
  inconsistent: 'Translated in two ways',
};

/** One thing that is wrong in a translation. */
export interface Finding {
  readonly kind: FindingKind;
  readonly source: Span;
  /** Null for a passage that was left out. */
  readonly target: Span | null;
  /** The terms or numbers that it is about, within the passages. */
  readonly marks: Sides<readonly Span[]>;
  /** The translation around the place where a passage that was left out should stand. */
  readonly surroundings?: Span;
  /** As the glossary writes it. */
  readonly term?: string;
  /** The term's approved translations, or the sentence's other translation. */
  readonly expected?: readonly string[];
  /** Where that other translation stands, if it is in the same text. */
  readonly other?: Sides<Span>;
}

export const NO_MARKS: Finding['marks'] = { source: [], target: [] };

/** What two passages must share to count as the same: their letters and digits, in any case or width. */
export const passageKey = (passage: string): string => fold(passage).replace(/[^\p{L}\p{N}\p{M}]+/gu, '');
