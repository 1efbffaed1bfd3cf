import type { TokenizedText } from '../model/text';
import { markWords } from '../languages/grammar';
import { followsClosely, isCapitalized, startsSentence } from '../text/token-traits';
import { Tag } from './tagger';

/** A word that has an article after it this often is a verb when it opens a sentence. Lower loses nouns in headings. */
const MIN_OBJECT_SHARE = 0.12;

/** By word id: the share of its occurrences that an article follows. */
function objectShares(text: TokenizedText, isArticle: Uint8Array): Float32Array {
  const { word } = text.tokens;
  const [withObject, all] = [0, 1].map(() => new Float32Array(isArticle.length));
  for (let token = 0; token < word.length; token++) {
    all[word[token]]++;
    if (isArticle[word[token + 1]] && !isCapitalized(text, token + 1) && followsClosely(text, token + 1)) {
      withObject[word[token]]++;
    }
  }
  return withObject.map((count, id) => count / all[id]);
}

/** Corrects the tagger where manuals mislead it: it takes imperatives for nouns, and nouns for verbs. Changes `tags`. */
export function mendTags(text: TokenizedText, tags: Uint8Array): void {
  const { word } = text.tokens;
  const { words } = text.vocabulary;
  const isArticle = markWords(text, 'the a an');
  const takesObject = objectShares(text, isArticle);
  const isName = (token: number) => isCapitalized(text, token) && !startsSentence(text, token);

  /** `Returns true`, `Choose Insert`. */
  const isImperative = (token: number) =>
    takesObject[word[token]] >= MIN_OBJECT_SHARE && (startsSentence(text, token) || isArticle[word[token + 1]] === 1);

  /** No verb follows an article, and no bare verb a singular noun: `the merge`, `mail merge`. */
  function isNoun(token: number): boolean {
    const [before, form] = [words[word[token - 1]], words[word[token]]];
    if (isArticle[word[token - 1]]) return !form.endsWith('ed');
    const followsSingular = tags[token - 1] === Tag.Noun && !before.endsWith('s') && !isName(token - 1);
    return followsSingular && !/(?:[^s]s|ed|ing)$/.test(form);
  }

  for (let token = 0; token < tags.length; token++) {
    if (tags[token] === Tag.Noun && isImperative(token)) tags[token] = Tag.Verb;
    else if (tags[token] === Tag.Verb && followsClosely(text, token) && isNoun(token)) tags[token] = Tag.Noun;
  }
}
