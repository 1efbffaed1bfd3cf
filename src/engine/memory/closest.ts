/** Fuzzy matching: the earlier sentences that are closest to a new one, and how they differ from it. */
import { diffArrays } from 'diff';
import { fold, weighWord } from '../model/characters';
import { mapSides, type Sides } from '../model/sides';
import type { Span } from '../model/span';
import { groupBy } from '../stats/groups';

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]\p{M}*`;
/** A word or a number, or one character of a script without spaces. */
const PIECE = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])+`, 'gu');

interface Piece extends Span {
  readonly word: string;
}

const piecesOf = (text: string): Piece[] =>
  Array.from(text.matchAll(PIECE), ({ 0: word, index }) => ({
    word: fold(word),
    from: index,
    to: index + word.length,
  }));

/** Comparing longer passages word by word takes too long, and tells a reader nothing. */
const MOST_EDITS = 200;

export interface Difference {
  /** From 0 to 1: the share of words that both have in the same order, a long word counting for more. */
  readonly similarity: number;
  /** Both texts in one, as tracked changes would show them. */
  readonly changes: readonly { readonly text: string; readonly kind: 'kept' | 'new' | 'old' }[];
  /** The words that only the new text has. */
  readonly marks: readonly Span[];
}

export function differenceOf(text: string, earlier: string): Difference {
  const texts = { new: text, old: earlier };
  const pieces = { new: piecesOf(text), old: piecesOf(earlier) };
  const [before, after] = [pieces.old, pieces.new].map((some) => some.map(({ word }) => word));
  const next = { new: 0, old: 0 };
  const [changes, marks] = [[] as Difference['changes'][number][], [] as Span[]];
  let [shared, all] = [0, 0];
  for (const { added, removed, value } of diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? []) {
    const [kind, version] = [added ? 'new' : removed ? 'old' : 'kept', removed ? 'old' : 'new'] as const;
    const [start, end] = [next[version], next[version] + value.length];
    // Each word takes along the spaces and marks that follow it.
    changes.push({
      kind,
      text: texts[version].slice(start && pieces[version][start].from, pieces[version][end]?.from),
    });
    if (added) marks.push({ from: pieces.new[start].from, to: pieces.new[end - 1].to });
    if (!added) next.old += value.length;
    if (!removed) next.new += value.length;
    const weight = value.reduce((sum, word) => sum + Math.sqrt(weighWord(word)), 0);
    shared += kind === 'kept' ? 2 * weight : 0;
    all += kind === 'kept' ? 2 * weight : weight;
  }
  return { similarity: all && shared / all, changes, marks };
}

export interface Match extends Sides<string>, Difference {}

/** Below this, mending the old translation is more work than writing a new one. */
const MIN_SIMILARITY = 0.6;
const MOST_MATCHES = 3;
/** So many sentences, those that share the rarest words, are compared word by word. */
const SHORTLIST = 12;
/** Once a sentence's rarer words have led to this many units, its more common ones are not looked up. */
const MOST_LOOKUPS = 4000;

/** Indexes a memory once, and then gives the matches of any sentence, the closest and then the latest first. */
export function matchFinder(memory: readonly Sides<string>[]): (sentence: string) => Match[] {
  const units = [...groupBy(memory, ({ source, target }) => `${source}\n${target}`).values()].map(([unit]) =>
    mapSides(unit, (text) => text),
  );
  const unitsOfWord = new Map<string, number[]>();
  const distinctWords = (text: string) => new Set(piecesOf(text).map(({ word }) => word));
  const sizes = units.map(({ source }, unit) => {
    const words = distinctWords(source);
    for (const word of words) if (!unitsOfWord.get(word)?.push(unit)) unitsOfWord.set(word, [unit]);
    return words.size;
  });

  return (sentence) => {
    const words = distinctWords(sentence);
    const lists = [...words].map((word) => unitsOfWord.get(word) ?? []).sort((a, b) => a.length - b.length);
    const shared = new Map<number, number>();
    for (let k = 0, lookups = 0; k < lists.length && lookups < MOST_LOOKUPS; lookups += lists[k++].length) {
      for (const unit of lists[k]) shared.set(unit, (shared.get(unit) ?? 0) + 1);
    }
    return Array.from(shared, ([unit, count]) => ({ unit, overlap: count / (words.size + sizes[unit]) }))
      .sort((a, b) => b.overlap - a.overlap || b.unit - a.unit)
      .slice(0, SHORTLIST)
      .map(({ unit }): Match => ({ ...units[unit], ...differenceOf(sentence, units[unit].source) }))
      .filter(({ similarity }) => similarity >= MIN_SIMILARITY)
      .sort((a, b) => b.similarity - a.similarity)
      .slice(0, MOST_MATCHES);
  };
}
