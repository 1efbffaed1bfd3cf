import { dictionaryVerb } from '../forms/conjugated-verbs';
import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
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

/** The form under which a token is compared. */
type Speller = (token: number) => string;

const spellersOfText = new WeakMap<TokenizedText, Speller>();

function makeSpeller(text: TokenizedText): Speller {
  const { words, lemmaOf } = text.vocabulary;
  const { word } = text.tokens;
  const { keepsSpellingsApart, conjugatedVerb } = languageOf(text.language);
  const forms = keepsSpellingsApart ? [...words] : Array.from(lemmaOf, (id) => words[id]);
  if (!conjugatedVerb) return (token) => forms[word[token]];
  // Telling a verb takes the tagger, so it waits until a token is asked about.
  const formIds = new Int32Array(word.length).fill(-1);
  const lookUp = (token: number) => {
    const verb = dictionaryVerb(text, token);
    return (formIds[token] = verb ? forms.push(verb) - 1 : word[token]);
  };
  return (token) => forms[formIds[token] < 0 ? lookUp(token) : formIds[token]];
}

function spellerOf(text: TokenizedText): Speller {
  let spell = spellersOfText.get(text);
  if (!spell) spellersOfText.set(text, (spell = makeSpeller(text)));
  return spell;
}

export function phraseKey(text: TokenizedText, { start, end }: TokenRange): string {
  const spell = spellerOf(text);
  let key = '';
  for (let token = start; token < end; token++) key += spell(token);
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
  const spell = spellerOf(text);
  const initial = key.charCodeAt(0);
  let nearest: TokenRange | undefined;
  for (let start = passage.start; start < passage.end; start++) {
    if (spell(start).charCodeAt(0) !== initial) continue;
    let end = start;
    let matched = 0;
    while (end < passage.end && matched < key.length && key.startsWith(spell(end), matched))
      matched += spell(end++).length;
    if (matched === key.length && (!nearest || Math.abs(start - near) < Math.abs(nearest.start - near)))
      nearest = { start, end };
  }
  return nearest;
}
