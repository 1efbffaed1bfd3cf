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

interface Spellings {
  /** By token. */
  readonly word: Uint32Array;
  /** By word id: the form under which it is compared, and that form's first character. */
  readonly forms: readonly string[];
  readonly initials: Uint16Array;
}

const spellingsOfText = new WeakMap<TokenizedText, Spellings>();

function spellingsOf(text: TokenizedText): Spellings {
  let spellings = spellingsOfText.get(text);
  if (!spellings) {
    const { words, lemmaOf, idOfWord } = text.vocabulary;
    const { keepsSpellingsApart, dictionaryVerb } = languageOf(text.language);
    const forms = keepsSpellingsApart ? [...words] : Array.from(lemmaOf, (id) => words[id]);
    const formOfToken = (id: number, token: number) => {
      const verb = dictionaryVerb?.(text, token);
      return verb ? (idOfWord.get(verb) ?? forms.push(verb) - 1) : id;
    };
    const word = dictionaryVerb ? text.tokens.word.map(formOfToken) : text.tokens.word;
    const initials = Uint16Array.from(forms, (form) => form.charCodeAt(0));
    spellings = { word, forms, initials };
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
