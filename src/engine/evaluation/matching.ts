import type { Aid, Mark, Verdict } from './study';

/** Equal for two texts that differ only in case, width or spacing. */
export const matchKey = (text: string): string =>
  text
    .normalize('NFKC')
    // By way of both cases, so that ß, ẞ and SS meet.
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '');

/** Letters of the scripts that put no space between words. */
export const UNSPACED = /[\p{scx=Han}\p{scx=Katakana}\p{scx=Hiragana}\p{sc=Thai}]/u;

const markKey = (term: string, text: string) => `${matchKey(term)} ${matchKey(text)}`;

export interface ReferencedTerm {
  readonly term: string;
  /** Each is a right translation. */
  readonly references: readonly string[];
}

export function isReference({ references }: ReferencedTerm, text: string): boolean {
  const key = matchKey(text);
  return references.some((reference) => matchKey(reference) === key);
}

/** One spelling of each text that matches no reference, in an order that tells nothing of where they came from. */
export const otherSpellings = (term: ReferencedTerm, texts: readonly string[]): string[] =>
  [...new Map(texts.toSorted().map((text) => [matchKey(text), text])).values()].filter(
    (text) => !isReference(term, text),
  );

/** Gives undefined for a translation that matches no reference and that nobody has marked. */
export type Judge = (term: ReferencedTerm, text: string) => Verdict | undefined;

export function judgeBy(marks: readonly Mark[]): Judge {
  const verdicts = new Map(marks.map(({ term, text, verdict }) => [markKey(term, text), verdict]));
  return (term, text) => (isReference(term, text) ? 'right' : verdicts.get(markKey(term.term, text)));
}

/** Sets the one verdict on all spellings of a translation, or without a verdict takes it back. */
export function withMark(marks: readonly Mark[], term: string, text: string, verdict: Verdict | undefined): Mark[] {
  const key = markKey(term, text);
  const others = marks.filter((mark) => markKey(mark.term, mark.text) !== key);
  return verdict ? [...others, { term, text, verdict }] : others;
}

function canBeSpelled(whole: string, pieces: readonly string[]): boolean {
  const ends = new Set([0]);
  // A set's iterator also visits what is added on the way.
  for (const end of ends) for (const piece of pieces) if (whole.startsWith(piece, end)) ends.add(end + piece.length);
  return ends.has(whole.length);
}

/** Whether a list has a reference among its phrases, or all the words of one. */
export function holdsReference(term: ReferencedTerm, kind: Aid['kind'], candidates: readonly string[]): boolean {
  if (kind === 'phrases') return candidates.some((candidate) => isReference(term, candidate));
  const words = candidates.map(matchKey);
  return term.references.some((reference) => canBeSpelled(matchKey(reference), words));
}
