import { groupOf, groupSize } from '../stats/groups';
import { withDictionaryVerbs } from '../text/languages/japanese-verbs';
import type { TokenRange } from '../model/span';
import { Gap, primaryLanguage, type TokenizedText } from '../model/text';
import type { Guess } from './guess-spans';

/** A possible translation, whichever way it is inflected, spaced or cut into words. */
export interface Phrase {
  /** Its lemmas, run together. */
  readonly key: string;
  /** The occurrence that was the surest guess. */
  example: Guess;
  /** The sum of its shares of the occurrences' votes. */
  votes: number;
  /** By occurrence of the term: its best guess of this phrase, if it made one. */
  readonly guesses: (Guess | undefined)[];
}

interface Spellings {
  /** By token. */
  readonly word: Uint32Array;
  /** By word id: the form under which it is compared, and that form's first character. */
  readonly forms: readonly string[];
  readonly initials: Uint16Array;
}

const spellingsOfText = new WeakMap<TokenizedText, Spellings>();

/** Words are compared by lemma, but not Japanese nouns: ポインタ beside ポインター is a choice that a translator wants to see. */
function spellingsOf(text: TokenizedText): Spellings {
  let spellings = spellingsOfText.get(text);
  if (!spellings) {
    const { words, lemmaOf } = text.vocabulary;
    const forms = primaryLanguage(text.language) === 'ja' ? words : Array.from(lemmaOf, (id) => words[id]);
    const initials = Uint16Array.from(forms, (form) => form.charCodeAt(0));
    spellings = { word: withDictionaryVerbs(text), forms, initials };
    spellingsOfText.set(text, spellings);
  }
  return spellings;
}

export function phraseKey(text: TokenizedText, { start, end }: TokenRange): string {
  const { word, forms } = spellingsOf(text);
  let key = '';
  for (let token = start; token < end; token++) key += forms[word[token]];
  return key;
}

/** Gathers the guesses of all occurrences by phrase, the most votes first. */
export function gatherPhrases(text: TokenizedText, guessesOfOccurrences: readonly (readonly Guess[])[]): Phrase[] {
  const phrases = new Map<string, Phrase>();
  guessesOfOccurrences.forEach((guesses, occurrence) => {
    for (const guess of guesses) {
      const key = phraseKey(text, guess);
      let phrase = phrases.get(key);
      if (!phrase) phrases.set(key, (phrase = { key, example: guess, votes: 0, guesses: [] }));
      phrase.votes += guess.share;
      phrase.guesses[occurrence] ??= guess;
      if (guess.share > phrase.example.share) phrase.example = guess;
    }
  });
  return [...phrases.values()].sort((a, b) => b.votes - a.votes);
}

/** Where a phrase stands in a passage: the place nearest to token `near`, or undefined. */
export function locatePhrase(
  text: TokenizedText,
  key: string,
  passage: TokenRange,
  near = passage.start,
): TokenRange | undefined {
  const { word, forms, initials } = spellingsOf(text);
  const initial = key.charCodeAt(0);
  let nearest: TokenRange | undefined;
  for (let start = passage.start; start < passage.end; start++) {
    if (initials[word[start]] !== initial) continue;
    let end = start;
    let matched = 0;
    while (end < passage.end && matched < key.length && key.startsWith(forms[word[end]], matched))
      matched += forms[word[end++]].length;
    if (matched === key.length && (!nearest || Math.abs(start - near) < Math.abs(nearest.start - near)))
      nearest = { start, end };
  }
  return nearest;
}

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
