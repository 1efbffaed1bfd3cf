import { chainsEndings } from '../text/languages/agglutinative';
import { withoutNounEnding } from '../text/languages/noun-endings';
import type { TokenRange } from '../text/span';
import { Gap, isFunctionToken, primaryLanguage, type TokenizedText } from '../text/tokenized-text';
import { grammarOf } from './languages/grammars';
import { isCapitalized } from './roles';

/** What each ending leaves of a vote. Lower prefers a rare singular to a usual plural. */
const INFLECTED_VOTE = 0.04;
/** Where endings are chained, what each letter leaves of a vote. */
const LETTER_VOTE = 0.2;
/** What a form counts for that lacks the dictionary's case. */
const OBLIQUE_VOTE = 0.03;
/** Subjects, headings and names are in the dictionary's case, and what follows a preposition is not. */
const PLACE_VOTES = { opensClause: 4, standsAlone: 5, asName: 5, afterFunctionWord: 0.5 };

/** A lemma may be a related word, as `einstellen` is for `Einstellung`. The plural is then one more ending away. */
function endingsOnLemma({ language, vocabulary: { words, lemmaOf, idOfWord } }: TokenizedText, id: number): number {
  const outgrowsLemma = (word: string) => word.length > words[lemmaOf[id]].length;
  if (!outgrowsLemma(words[id])) return 0;
  const base = withoutNounEnding(words[id], primaryLanguage(language)).find((form) => idOfWord.has(form));
  return base && outgrowsLemma(base) ? 2 : 1;
}

const countEndings = (text: TokenizedText, { start, end }: TokenRange): number =>
  text.tokens.word.subarray(start, end).reduce((sum, id) => sum + endingsOnLemma(text, id), 0);

/** How much an occurrence looks like its phrase's dictionary form, by its endings. */
export function voteByEndings(text: TokenizedText, range: TokenRange, lowerCase: string): number {
  if (chainsEndings(primaryLanguage(text.language))) return LETTER_VOTE ** lowerCase.normalize('NFC').length;
  const { isBaseForm, shortestFormIsInflected, capitalizesNouns } = grammarOf(text.language);
  const { words, idOfWord } = text.vocabulary;
  // A German adjective has an ending in the dictionary too.
  const inflecting = capitalizesNouns ? { start: range.end - 1, end: range.end } : range;
  const vote = shortestFormIsInflected ? 1 : INFLECTED_VOTE ** countEndings(text, inflecting);
  const isBase = isBaseForm?.(lowerCase, (word) => idOfWord.has(word), words[text.tokens.word[range.start - 1]]);
  return isBase === false ? OBLIQUE_VOTE * vote : vote;
}

const WITH_UNCHANGING_NOUNS = new Set(['zh', 'ja', 'ko']);

export const mayHavePlurals = ({ language }: TokenizedText): boolean =>
  !WITH_UNCHANGING_NOUNS.has(primaryLanguage(language));

export const mayHaveCaseEndings = (text: TokenizedText): boolean =>
  mayHavePlurals(text) && primaryLanguage(text.language) !== 'en';

/** How much an occurrence looks like the dictionary form by where it stands, whatever the language's endings are. */
export function voteByPlace(text: TokenizedText, { start, end }: TokenRange): number {
  if (!mayHaveCaseEndings(text)) return 1;
  const [before, after] = [text.tokens.gap[start], text.tokens.gap.at(end) ?? Gap.Paragraph];
  let vote = before >= Gap.Clause ? PLACE_VOTES.opensClause : isCapitalized(text, start) ? PLACE_VOTES.asName : 1;
  if (before >= Gap.Mark && after >= Gap.Mark) vote *= PLACE_VOTES.standsAlone;
  if (before < Gap.Mark && isFunctionToken(text, start - 1)) vote *= PLACE_VOTES.afterFunctionWord;
  return vote;
}
