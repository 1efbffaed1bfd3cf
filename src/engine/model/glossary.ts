import { fold } from './characters';

/** One row of a glossary or seed dictionary. A term with several translations has several entries. */
export interface GlossaryEntry {
  readonly source: string;
  readonly target: string;
  readonly note?: string;
}

/** `IT` and `WHO` are not `it` and `who`. A longer word in capitals is more often a list's style than an acronym. */
const ACRONYM = /^\p{Lu}{2,4}$/u;

/** Terms with the same key are the same term. */
export const termKey = (text: string): string => (ACRONYM.test(text) ? text : fold(text).replace(/\s+/g, ' ').trim());
