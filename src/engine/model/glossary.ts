/** One row of a glossary or seed dictionary. A term with several translations has several entries. */
export interface GlossaryEntry {
  readonly source: string;
  readonly target: string;
  readonly note?: string;
}
