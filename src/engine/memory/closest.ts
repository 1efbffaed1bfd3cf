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
  /** What each text has and the other lacks. */
  readonly marks: readonly [Span[], Span[]];
}

export function differenceOf(first: string, second: string): Difference {
  const pieces = [first, second].map(piecesOf);
  const [firstWords, secondWords] = pieces.map((some) => some.map(({ word }) => word));
  const changes = diffArrays(firstWords, secondWords, { maxEditLength: MOST_EDITS });
  const marks: Difference['marks'] = [[], []];
  const next = [0, 0];
  let [shared, all] = [0, 0];
  for (const { added, removed, value } of changes ?? []) {
    const weight = value.reduce((sum, word) => sum + Math.sqrt(weighWord(word)), 0);
    for (const k of added ? [1] : removed ? [0] : [0, 1]) {
      if (added || removed)
        marks[k].push({ from: pieces[k][next[k]].from, to: pieces[k][next[k] + value.length - 1].to });
      else shared += weight;
      all += weight;
      next[k] += value.length;
    }
  }
  return { similarity: all && shared / all, marks };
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
