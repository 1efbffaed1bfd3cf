import type { GlossaryEntry } from '../model/glossary';
import { fold } from '../model/characters';
import type { Decision } from './decisions';

/** A term with the translations that it is to have. */
export interface AgreedTerm {
  readonly term: string;
  readonly translations: readonly string[];
  readonly note?: string;
}

/** The accepted terms, then the rest of a glossary. What the user has rejected is taken out of the glossary. */
export function agreedTerms(decisions: readonly Decision[], glossary: readonly GlossaryEntry[]): AgreedTerm[] {
  const decisionOf = new Map(decisions.map((decision) => [fold(decision.term), decision]));
  const accepted = decisions
    .filter(({ status }) => status === 'accepted')
    .flatMap(({ term, accepted, note }) => accepted.map((target) => ({ source: term, target, note })));
  const standing = glossary.filter(({ source, target }) => {
    const decision = decisionOf.get(fold(source));
    return decision?.status !== 'rejected' && !decision?.rejected.includes(target);
  });
  const agreed = new Map<string, AgreedTerm>();
  for (const { source, target, note } of [...accepted, ...standing]) {
    const known = agreed.get(fold(source));
    const translations = [...new Set([...(known?.translations ?? []), target])];
    agreed.set(fold(source), { term: known?.term ?? source, translations, note: known?.note ?? note });
  }
  return [...agreed.values()];
}
