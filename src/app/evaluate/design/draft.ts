import { create } from 'zustand';
import { matchKey, type ReferencedTerm } from '../../../engine/evaluation/matching';
import type { Selection } from '../../../engine/evaluation/references';
import type { Aid, Study } from '../../../engine/evaluation/study';
import { useProject } from '../../project/project';

/** A study that is being designed. It outlasts a visit to another panel, to accept more terms. */
export interface Draft extends Selection, Pick<Study, 'name' | 'order'> {
  /** Null until the user changes them, since the methods on offer depend on the texts. */
  readonly aids: readonly Aid[] | null;
  /** Terms and references that were typed here. They replace those of the glossary. */
  readonly typed: readonly ReferencedTerm[];
}

const BLANK: Draft = {
  name: '',
  order: 'paper',
  aids: null,
  typed: [],
  by: 'sample',
  picked: [],
  minFrequency: 2,
  sampleSize: 30,
  seed: 1,
};

export const useDraft = create(() => BLANK);

export const changeDraft = (changes: Partial<Draft>): void => useDraft.setState(changes);

export const discardDraft = (): void => changeDraft(BLANK);

useProject.subscribe(({ id }, before) => id !== before.id && discardDraft());

/** Each typed term takes the place of its namesake, and the others follow. */
export const withTyped = (terms: readonly ReferencedTerm[], typed: readonly ReferencedTerm[]): ReferencedTerm[] => [
  ...new Map([...terms, ...typed].map((entry) => [matchKey(entry.term), entry])).values(),
];

/** `written` has a bar between two references, which an IME types in full width. */
export function typeTerm(term: string, written: string): void {
  const references = [...new Set(written.split(/[|｜]/).map((reference) => reference.trim()))].filter(matchKey);
  useDraft.setState(({ typed }) => ({ typed: withTyped(typed, [{ term, references }]) }));
}
