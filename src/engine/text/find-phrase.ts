import { fold, isUnspacedKind, isWordKind, kindAt } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionStem, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { groupOf, groupSize } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import { inSameCapitals } from './capitals';
import { formsAs, lemmaOfWord } from './other-forms';
import { scanRuns } from './runs';
import { inStandardSpelling } from './standard-spelling';

/** A phrase as one folded string, so that it matches however the text was cut into words. */
interface Query {
  readonly key: string;
  /** Where each of the phrase's words ends in the key. */
  readonly wordEnds: readonly number[];
  readonly widestGap: number;
}

const LONGEST_WORD = 60;
/** A hyphen counts only where it is suspended, as in `Ein- und Ausgabe`. */
const PUNCTUATION = /[^\p{L}\p{N}\p{M}\s'’-]|-\s|\s-/u;

/** Only capitals make `I/O` one word. A phrase is asked for in any case, so it takes the text's. */
const cutAsIn = ({ vocabulary }: TokenizedText, phrase: string) =>
  phrase.replace(/\p{LC}+[&/]\p{LC}+/gu, (joined) =>
    vocabulary.idOfWord.has(fold(joined)) ? joined.toUpperCase() : joined.toLowerCase(),
  );

function parseQuery({ language, vocabulary }: TokenizedText, phrase: string): Query {
  const content = phrase.normalize('NFC');
  const { runs, run } = inStandardSpelling({ content, language }, scanRuns(content, new Set()), vocabulary.idOfWord);
  let key = '';
  const wordEnds = Array.from(run, (id) => (key += runs[id].text).length);
  return { key, wordEnds, widestGap: PUNCTUATION.test(phrase) ? Gap.Clause : Gap.Space };
}

/** In a phrase, an adjective agrees with its noun. By itself, a word that the text lacks may be one, or a verb. */
function declinedForms(text: TokenizedText, word: string, isAlone: boolean): readonly number[] {
  if (!isAlone) return formsAs('adjective', text, word);
  return text.vocabulary.idOfWord.has(word)
    ? []
    : [...formsAs('adjective', text, word), ...formsAs('verb', text, word)];
}

const knownPrefixes = new WeakMap<TokenizedText, Map<number, Uint32Array>>();

/** The few places where a word such as `a`, `in` or `the` runs on into the next. Many words begin like those. */
function placesAsPrefix(text: TokenizedText, stem: number): Uint32Array {
  const known = knownPrefixes.get(text) ?? new Map<number, Uint32Array>();
  const places = known.get(stem) ?? groupOf(text.occurrences, stem).filter((at) => text.tokens.gap[at + 1] < Gap.Space);
  knownPrefixes.set(text, known.set(stem, places));
  return places;
}

/** By stem: the offsets in a query's key at which a token with that stem may end. */
type Steps = Map<number, Set<number>>;

/** Trying so few places is quicker than narrowing them down. */
const FEW_PLACES = 16;

/** Those of some ascending tokens that stand right before one of some stems. Two lists merge faster than tokens are looked up. */
function followedBy({ occurrences }: TokenizedText, tokens: Uint32Array, stems: Iterable<number>): Uint32Array {
  const kept: number[] = [];
  for (const stem of stems) {
    const next = groupOf(occurrences, stem);
    for (let k = 0, n = 0; k < tokens.length && n < next.length;) {
      if (tokens[k] + 1 < next[n]) k = lowerBound(tokens, next[n] - 1, k + 1);
      else if (tokens[k] + 1 > next[n]) n = lowerBound(next, tokens[k] + 1, n + 1);
      else kept.push(tokens[k++]);
    }
  }
  return Uint32Array.from(kept);
}

/**
 * Every occurrence of a phrase, in order, in any case, width or inflection, and with its words joined, hyphenated or
 * apart. Whole words only; punctuation in the phrase is not compared. Only a short abbreviation is told by its case.
 */
export function findPhrase(text: TokenizedText, phrase: string): TokenRange[] {
  const { key, wordEnds, widestGap } = parseQuery(text, cutAsIn(text, phrase));
  if (!key) return [];
  const { tokens, vocabulary } = text;
  const wordEndAfter = (offset: number) => wordEnds.find((end) => end > offset) ?? key.length;
  const lemmas = new Array<number | undefined>(key.length);
  const lemmaFrom = (offset: number) =>
    (lemmas[offset] ??= lemmaOfWord(text, key.slice(offset, wordEndAfter(offset))) ?? -1);
  const declined = new Array<readonly number[] | undefined>(key.length);
  const declinedFrom = (offset: number) =>
    (declined[offset] ??= declinedForms(text, key.slice(offset, wordEndAfter(offset)), wordEnds.length === 1));
  const isFormOf = (token: number, offset: number) =>
    vocabulary.lemmaOf[tokens.word[token]] === lemmaFrom(offset) ||
    (declinedFrom(offset).includes(tokens.word[token]) && tagsOf(text).best(token) > Tag.Name);
  // `data base` is `database`, but `a part` is not `apart`.
  const mayDifferInSpacing = (token: number) =>
    isUnspacedKind(kindAt(text.content, tokens.from[token])) ||
    !(isFunctionToken(text, token - 1) || isFunctionToken(text, token));

  function matchEnd(token: number, offset: number): number {
    if (offset === key.length) return tokens.gap[token] === Gap.Joined && !isFunctionToken(text, token) ? 0 : token;
    if (token === tokens.word.length) return 0;
    if (offset > 0 && tokens.gap[token] > widestGap) return 0;
    const word = wordAt(text, token);
    const isExact = word.charCodeAt(0) === key.charCodeAt(offset) && key.startsWith(word, offset);
    const exactEnd = isExact ? matchEnd(token + 1, offset + word.length) : 0;
    const end = exactEnd || (isFormOf(token, offset) ? matchEnd(token + 1, wordEndAfter(offset)) : 0);
    const addsSpace = end > 0 && offset > 0 && tokens.gap[token] === Gap.Space && !wordEnds.includes(offset);
    return addsSpace && !mayDifferInSpacing(token) ? 0 : end;
  }

  /** The tokens that may match from an offset on. */
  function stepsFrom(offset: number): Steps {
    const steps: Steps = new Map();
    const add = (id: number, end: number) => {
      if (id >= 0 && !steps.get(vocabulary.stemOf[id])?.add(end)) steps.set(vocabulary.stemOf[id], new Set([end]));
    };
    for (const id of [lemmaFrom(offset), ...declinedFrom(offset)]) add(id, wordEndAfter(offset));
    for (let end = offset + 1; end <= Math.min(key.length, offset + LONGEST_WORD); end++)
      add(vocabulary.idOfWord.get(key.slice(offset, end)) ?? -1, end);
    return steps;
  }

  const isUnspaced = isUnspacedKind(kindAt(key, 0));
  const firstStem = vocabulary.stemOf[lemmaFrom(0)];
  function startsOf(stem: number, ends: ReadonlySet<number>): Uint32Array {
    const isOnlyPrefix = isFunctionStem(text, stem) && !isUnspaced && stem !== firstStem;
    const starts = isOnlyPrefix ? placesAsPrefix(text, stem) : groupOf(text.occurrences, stem);
    if (ends.has(key.length) || starts.length <= FEW_PLACES) return starts;
    return followedBy(text, starts, new Set([...ends].flatMap((end) => [...stepsFrom(end).keys()])));
  }

  const found: TokenRange[] = [];
  for (const [stem, ends] of stepsFrom(0)) {
    const starts = startsOf(stem, ends);
    for (let k = 0; k < starts.length; k++) {
      const end = tokens.gap[starts[k]] === Gap.Joined ? 0 : matchEnd(starts[k], 0);
      if (end) found.push({ start: starts[k], end });
    }
  }
  found.sort((a, b) => a.start - b.start);
  let reached = 0;
  const apart = found.filter(({ start, end }) => start >= reached && (reached = end));
  if (!isUnspaced) return inSameCapitals(text, phrase.trim(), apart);
  return apart.length ? apart : findAcrossWords(text, key);
}

/** In a script without spaces, the segmenter may have cut every occurrence differently from the phrase. */
function findAcrossWords({ content, tokens }: TokenizedText, key: string): TokenRange[] {
  if ([...key].some((character) => !isWordKind(kindAt(character, 0)))) return [];
  const found: TokenRange[] = [];
  let start = 0;
  for (let offset = content.indexOf(key); offset >= 0; offset = content.indexOf(key, offset + key.length)) {
    while (tokens.to[start] <= offset) start++;
    let end = start + 1;
    while (tokens.from[end] < offset + key.length) end++;
    found.push({ start, end });
  }
  return found;
}

export const contentStems = (text: TokenizedText, { start, end }: TokenRange): number[] =>
  [...text.tokens.stem.subarray(start, end)].filter((_, k) => !isFunctionToken(text, start + k));

/** The content words of a term as stems, in order; none if the text does not have the term. */
export function termStems(text: TokenizedText, term: string): number[] {
  const found = findPhrase(text, term).at(0);
  return found ? contentStems(text, found) : [];
}

/** A phrase as it is stored and looked for: composed, on one line, with single spaces. */
export const tidyPhrase = (phrase: string): string => phrase.normalize('NFC').replace(/\s+/g, ' ').trim();

/** Looking at this many occurrences of a phrase's rarest word tells well enough how the phrase is used. */
const MAX_SAMPLE = 120;

/** The starts of a spread sample of a phrase's occurrences in the whole text, and how many each stands for. */
export function sampleUses(text: TokenizedText, { start, end }: TokenRange): { starts: number[]; weight: number } {
  const { stem, gap } = text.tokens;
  let rarest = start;
  for (let token = start + 1; token < end; token++) {
    if (groupSize(text.occurrences, stem[token]) < groupSize(text.occurrences, stem[rarest])) rarest = token;
  }
  const positions = groupOf(text.occurrences, stem[rarest]);
  const weight = Math.max(1, positions.length / (end - start > 1 ? 8 * MAX_SAMPLE : MAX_SAMPLE));
  const starts: number[] = [];
  for (let k = 0; k < positions.length; k += weight) {
    const first = positions[Math.floor(k)] - (rarest - start);
    let length = 0;
    while (
      length < end - start &&
      stem[first + length] === stem[start + length] &&
      (length === 0 || gap[first + length] < Gap.Sentence)
    )
      length++;
    if (length === end - start) starts.push(first);
  }
  return { starts, weight };
}

/** Those occurrences themselves, in any form. */
export const usesOf = (text: TokenizedText, { start, end }: TokenRange): TokenRange[] =>
  sampleUses(text, { start, end }).starts.map((first) => ({ start: first, end: first + end - start }));
