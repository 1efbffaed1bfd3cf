import { languageOf } from '../languages';
import { isCapitalCode, kindAt } from '../model/characters';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { listedForm, type WordList } from './pack';
import { isShouted } from './shouting';
import { extendHash, hashWord, labelByEnding, rowOf } from './word-table';

/** The tagger looks at a token and at its neighbours this far away. */
export const OFFSETS = [0, -1, 1, -2, 2] as const;

/** By a word's distance from the token: the lengths of the endings that count. */
const ENDING_LENGTHS = [[1, 2, 3, 4, 5], [1, 2, 3], []];
const BEGINNING_LENGTHS = [1, 2, 3];
const MAX_LENGTH = 12;

const pair = (kind: number, first: number, second: number) =>
  extendHash(extendHash(extendHash(1, kind), first), second);

export function classOf(words: WordList, word: string): number {
  const row = rowOf(words, listedForm(words, word));
  return row < 0 ? 0 : words.values[row];
}

/** Hashes of what a word says about the token that it is, or that it stands `offset` tokens away from. */
export function wordClues(words: WordList, folded: string, offset: number): number[] {
  const word = listedForm(words, folded);
  const clue = (kind: number, value: string) => hashWord(value, pair(0, kind, offset));
  const row = rowOf(words, word);
  const label = row < 0 ? '?' : words.labels[words.values[row]];
  const clues = [clue(0, word), clue(1, label)];
  for (const part of label.includes(' ') ? label.split(' ') : [label]) clues.push(clue(2, part));
  if (words.parts) {
    const part = labelByEnding(words.parts, folded);
    // As several clues, so that it outweighs a treebank too small to have seen the word's endings.
    clues.push(clue(5, part), clue(6, part), clue(7, part + Number(row < 0)));
  }
  for (const length of ENDING_LENGTHS[Math.abs(offset)])
    if (length <= word.length) clues.push(clue(3, word.slice(-length)));
  if (offset !== 0) return clues;
  for (const length of BEGINNING_LENGTHS) if (length <= word.length) clues.push(clue(4, word.slice(0, length)));
  const script = kindAt(word, 0) * 2 + Number(word.charCodeAt(0) < 0x250);
  const digits = /^\d/.test(word) ? 2 : Number(/\d/.test(word));
  clues.push(pair(1, script, digits), pair(2, script, Math.min(word.length, MAX_LENGTH)));
  clues.push(pair(3, row < 0 ? 0 : words.zipfs[row] >> 4, 0));
  return clues;
}

/** Whether the word `offset` tokens away is there, with no punctuation between. */
export function isInReach(gap: Uint8Array, token: number, offset: number): boolean {
  const last = token + Math.max(0, offset);
  for (let k = token + Math.min(0, offset) + 1; k <= last; k++) if (!(gap[k] < Gap.Mark)) return false;
  return true;
}

/** 0 for lower case, 1 for a capital first, 2 for a capital last too. The parts of a compound count as the whole. */
function caseOf(text: TokenizedText, token: number): number {
  const { content, tokens } = text;
  let first = token;
  while (tokens.gap[first] === Gap.Joined) first--;
  if (!isCapitalCode(content.charCodeAt(tokens.from[first]))) return 0;
  if (!isCapitalCode(content.charCodeAt(tokens.to[token] - 1))) return 1;
  if (!isShouted(text, token)) return 2;
  // As running text would have it, since treebanks' capitals are nearly all abbreviations.
  const mayBeNoun = languageOf(text.language).capitalizesNouns && !isFunctionToken(text, token);
  return Number(mayBeNoun || tokens.gap[first] >= Gap.Clause);
}

export const PLACE_CLUE_COUNT = 6;

/** Writes the hashes of what a token's place says: capitals, punctuation, and its neighbours' classes with its own. */
export function placeClues(
  text: TokenizedText,
  token: number,
  classOfWord: (word: number) => number,
  clues: Int32Array,
) {
  const { gap, word } = text.tokens;
  const before = Math.min(gap[token], Gap.Sentence);
  const after = Math.min(gap[token + 1] ?? Gap.Sentence, Gap.Sentence);
  const [hasPrevious, hasNext] = [before < Gap.Mark, after < Gap.Mark];
  const own = classOfWord(word[token]);
  const written = caseOf(text, token) * 2 + Number(before >= Gap.Clause);
  clues[0] = pair(4, before, after);
  clues[1] = pair(
    5,
    written,
    (hasPrevious ? caseOf(text, token - 1) : 3) * 4 + (hasNext ? caseOf(text, token + 1) : 3),
  );
  clues[2] = pair(6, written, own);
  clues[3] = pair(7, own, hasPrevious ? classOfWord(word[token - 1]) : -1);
  clues[4] = pair(8, own, hasNext ? classOfWord(word[token + 1]) : -1);
  clues[5] = pair(9, written, before * 8 + after);
}
