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

export interface PlacedPhrase extends Phrase {
  /** By occurrence of the term: where the phrase stands opposite, if it does. */
  readonly places: readonly (TokenRange | undefined)[];
}

/** The forms under which a text's tokens are compared. */
interface Speller {
  readonly spell: (token: number) => string;
  /** By word id: its form's first character, which no conjugation changes. */
  readonly initials: Uint16Array;
}

const spellersOfText = new WeakMap<TokenizedText, Speller>();

function makeSpeller(text: TokenizedText): Speller {
  const { words, lemmaOf } = text.vocabulary;
  const { word } = text.tokens;
  const { keepsSpellingsApart, conjugatedVerb } = languageOf(text.language);
  const forms = keepsSpellingsApart ? words : Array.from(lemmaOf, (id) => words[id]);
  return {
    spell: (token) => (conjugatedVerb && dictionaryVerb(text, token)) ?? forms[word[token]],
    initials: new Uint16Array(forms.map((form) => form.charCodeAt(0))),
  };
}

function spellerOf(text: TokenizedText): Speller {
  let speller = spellersOfText.get(text);
  if (!speller) spellersOfText.set(text, (speller = makeSpeller(text)));
  return speller;
}

export function phraseKey(text: TokenizedText, { start, end }: TokenRange): string {
  const { spell } = spellerOf(text);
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
  const { spell, initials } = spellerOf(text);
  const { word } = text.tokens;
  const initial = key.charCodeAt(0);
  let nearest: TokenRange | undefined;
  for (let start = passage.start; start < passage.end; start++) {
    if (initials[word[start]] !== initial) continue;
    let end = start;
    let matched = 0;
    while (end < passage.end && matched < key.length && key.startsWith(spell(end), matched))
      matched += spell(end++).length;
    if (matched === key.length && (!nearest || Math.abs(start - near) < Math.abs(nearest.start - near)))
      nearest = { start, end };
  }
  return nearest;
}
