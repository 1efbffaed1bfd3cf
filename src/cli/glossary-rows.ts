import type { GlossaryEntry } from '../engine/model/glossary';
import { fold } from '../engine/model/characters';
import type { GlossaryRow } from '../jobs/files';
import type { TranslatedTerm } from '../jobs/translate-terms';

export interface MarkedTerm extends TranslatedTerm {
  /** The translations that the user's glossary gives, if it has the term. */
  readonly known?: readonly string[];
  readonly note?: string;
}

export function markKnown(terms: readonly TranslatedTerm[], glossary: readonly GlossaryEntry[]): MarkedTerm[] {
  const entriesOf = new Map<string, GlossaryEntry[]>();
  for (const entry of glossary)
    entriesOf.set(fold(entry.source), [...(entriesOf.get(fold(entry.source)) ?? []), entry]);
  return terms.map((term) => {
    const entries = entriesOf.get(fold(term.term));
    if (!entries) return term;
    return { ...term, known: entries.map(({ target }) => target), note: entries.find(({ note }) => note)?.note };
  });
}

/** The command has no one to review its candidates, so what counts as accepted is what the glossary says. */
export function toGlossaryRow({ candidates, known = [], ...term }: MarkedTerm): GlossaryRow {
  const scoreOf = (text: string) => candidates.find((candidate) => fold(candidate.text) === fold(text))?.score;
  const unknown = candidates.filter(({ text }) => !known.map(fold).includes(fold(text)));
  return {
    ...term,
    translations: [
      ...known.map((text) => ({ text, score: scoreOf(text), status: 'accepted' as const })),
      ...unknown.map(({ text, score }) => ({ text, score, status: 'candidate' as const })),
    ],
  };
}
