import type { GlossaryEntry } from '../model/glossary';
import { matchKey, type ReferencedTerm } from './matching';
import { shuffled } from './shuffle';

export interface CountedTerm extends ReferencedTerm {
  /** In the source text. */
  readonly frequency: number;
}

/** One entry for all the spellings of a term, with all its translations, in the glossary's order. */
export function groupByTerm(entries: readonly GlossaryEntry[]): ReferencedTerm[] {
  const terms = new Map<string, { term: string; references: string[] }>();
  for (const { source, target } of entries) {
    const key = matchKey(source);
    if (!key) continue;
    const entry = terms.get(key) ?? { term: source.trim(), references: [] };
    terms.set(key, entry);
    if (matchKey(target) && !entry.references.includes(target.trim())) entry.references.push(target.trim());
  }
  return [...terms.values()];
}

export interface Selection {
  readonly by: 'hand' | 'frequency' | 'sample';
  /** By hand: the terms. */
  readonly picked: readonly string[];
  /** By frequency, and for a sample: rarer terms are left out. */
  readonly minFrequency: number;
  readonly sampleSize: number;
  readonly seed: number;
}

/** The terms of a study, in the order of the pool. A sample does not depend on that order. */
export function selectTerms(pool: readonly CountedTerm[], selection: Selection): CountedTerm[] {
  const { by, minFrequency, sampleSize, seed } = selection;
  const usable = pool.filter(({ references, frequency }) => references.length > 0 && frequency > 0);
  const frequent = usable.filter(({ frequency }) => frequency >= minFrequency);
  if (by === 'frequency') return frequent;
  const drawn = () => shuffled(frequent.map(({ term }) => term).sort(), `${seed} sample`).slice(0, sampleSize);
  const chosen = new Set(by === 'hand' ? selection.picked : drawn());
  return usable.filter(({ term }) => chosen.has(term));
}
