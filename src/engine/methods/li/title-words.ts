import type { Title } from '../../documents/documents';
import { fold } from '../../model/characters';
import { stemLabel, type TokenizedText } from '../../model/text';
import { lemmaIn } from '../../packs/inflection';
import { lemmaPackOf } from '../../text/lemmas';

export interface TitleWord {
  readonly token: number;
  /** Translated(e), as sequences of symbols. */
  readonly translations: readonly string[];
}

/** The forms under which a dictionary may list a word, the likeliest first. */
function dictionaryForms(text: TokenizedText, token: number): string[] {
  const { words, lemmaOf } = text.vocabulary;
  const word = words[text.tokens.word[token]];
  const pack = lemmaPackOf(text);
  const reduced = pack ? [lemmaIn(pack, word), lemmaIn(pack, word, 'verb')] : [];
  return [word, words[lemmaOf[text.tokens.word[token]]], ...reduced, stemLabel(text, text.tokens.stem[token])];
}

/** The dictionary look-up for each word of each title (Li, section 3.2.1). */
export function titleWords(
  text: TokenizedText,
  titles: readonly Title[],
  entries: readonly (readonly [word: string, translation: string])[],
  encode: (phrase: string) => string,
): TitleWord[][] {
  const dictionary = new Map<string, string[]>();
  for (const [word, translation] of entries)
    dictionary.set(fold(word), [...(dictionary.get(fold(word)) ?? []), translation]);

  const translationsOfWord = new Map<number, string[]>();
  function lookUp(token: number): string[] {
    const forms = dictionaryForms(text, token);
    const listed = forms.flatMap((form) => dictionary.get(form) ?? []);
    const translations = [...new Set([...listed, forms[0]].map(encode))];
    translationsOfWord.set(text.tokens.word[token], translations);
    return translations;
  }
  return titles.map(({ tokens: { start, end } }) =>
    Array.from({ length: end - start }, (_, k) => ({
      token: start + k,
      translations: translationsOfWord.get(text.tokens.word[start + k]) ?? lookUp(start + k),
    })),
  );
}
