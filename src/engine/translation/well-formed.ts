import { languageOf } from '../languages';
import { Kind, kindAt } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { endsLatinPhrase } from '../text/latin-phrases';
import { dropsEnding, followsHyphen, isLoneCharacter } from '../text/token-traits';
import type { Occurrence } from './occurrence';

/** Pieces of tags and placeholders, a run from inside one pair of brackets into the next, and one into an aside or out of it. */
const MARKUP = /[<>{}]|[\]」》].*[[「《]|[(（][^)）]*$|^[^(（]*[)）]/s;

/** East Asian particles and polite endings that never open a phrase, and that never close one. */
const PARTICLES = {
  opening: /^(?:[的之和与與及或至把のがをはに]|若要|如[需要果])$/,
  closing: /^[がをはにへし을를]$|(?:ます|ません|ました|ください)$/,
};

const isAlphabetic = ({ content, tokens }: TokenizedText, token: number) =>
  kindAt(content, tokens.from[token]) === Kind.Letter;

const hasMarkup = ({ content, tokens }: TokenizedText, { start, end }: TokenRange) =>
  end - start > 1 && MARKUP.test(content.slice(tokens.from[start], tokens.to[end - 1]));

/** Lists of function words also hold some like `new` or `left`. Such a word counts where it is linked this firmly. */
const FIRM_LINK = 0.5;

const translatesTerm = (place: number, { belongs, covered }: Occurrence) =>
  belongs[place] > FIRM_LINK && covered.some((before) => before[place + 1] - before[place] > FIRM_LINK);

/** An article, a preposition or a particle at either end. */
export const hasLooseEnd = (text: TokenizedText, { start, end }: TokenRange): boolean =>
  isFunctionToken(text, start) || isFunctionToken(text, end - 1);

/** Whether a token is tied to the rest of its phrase by a hyphen, as in `e-mail` and `built-in`. */
const isHyphenated = (text: TokenizedText, token: number, { start, end }: TokenRange) =>
  end - start > 1 && followsHyphen(text, token === start ? token + 1 : token);

/** A phrase that is written as one word has no piece that begins after its joint: `loan-to-deposit`, `point-of-sale`. */
const startsInsidePhrase = (text: TokenizedText, { start }: TokenRange) =>
  followsHyphen(text, start) && followsHyphen(text, start - 1) && isFunctionToken(text, start - 1);

const cutsLatinPhrase = (text: TokenizedText, { start, end }: TokenRange) =>
  endsLatinPhrase(text, start) || endsLatinPhrase(text, end);

/** The letters of a currency's sign are no word: `HK$`, `US$`. */
const endsInsideSign = ({ content, tokens }: TokenizedText, { start, end }: TokenRange) =>
  end - start > 1 && content[tokens.to[end - 1]] === '$';

/** A character that follows digits counts them, and opens no longer phrase: the 次 of `30次媒體訪談`, the 년 of `2020년 4월`. */
const opensWithCounter = (text: TokenizedText, { start, end }: TokenRange) =>
  end - start > 1 &&
  text.tokens.gap[start] === Gap.Tight &&
  (isLoneCharacter(text, start) || /^\p{sc=Hangul}$/u.test(wordAt(text, start))) &&
  /\p{Nd}/u.test(text.content[text.tokens.to[start - 1] - 1]);

/** The 間 of 大阪間, "between … and Osaka", is no part of the name, and nor is the 内 of 神戸市内. */
function endsInPostposition(text: TokenizedText, { start, end }: TokenRange): boolean {
  if (end - start < 2 || !languageOf(text.language).postpositions.includes(wordAt(text, end - 1))) return false;
  const isName = (token: number) => token >= start && tagsOf(text).best(token) === Tag.Name;
  return isName(end - 2) || (isLoneCharacter(text, end - 2) && isName(end - 3));
}

/** Such a word is often translated by a phrase with a preposition, as `onverwijld` is by `without delay`. */
const isAdverbial = (text: TokenizedText, { start, end }: TokenRange) =>
  end - start === 1 && ([Tag.Adverb, Tag.Adjective, Tag.Conjunction] as number[]).includes(tagsOf(text).best(start));

/**
 * Rules out phrases that no glossary would hold for this term. In East Asian scripts a syllable that is grammar in
 * one place is part of a word in the next, so there the scorer mostly decides.
 */
export function wellFormedTest(own: TokenizedText, term: TokenRange, text: TokenizedText) {
  const mayBeLoose =
    own.tokens.word.subarray(term.start, term.end).some((id) => own.vocabulary.isFunctionWord[id]) ||
    isAdverbial(own, term);
  const mayOpenWithArticle = isFunctionToken(own, term.start) && isAlphabetic(own, term.start);
  const opensWithArticle = ({ start }: TokenRange) =>
    isFunctionToken(text, start) && isAlphabetic(text, start) && tagsOf(text).best(start) === Tag.Determiner;
  const mayHaveMarkup = hasMarkup(own, term);
  const mayHaveParticle = hasLooseEnd(own, term);
  const isStray = (token: number, particles: RegExp, phrase: TokenRange, occurrence: Occurrence) =>
    isFunctionToken(text, token) &&
    (isAlphabetic(text, token)
      ? !mayBeLoose &&
        !isHyphenated(text, token, phrase) &&
        !endsLatinPhrase(text, token + 1) &&
        !translatesTerm(token - occurrence.passage.start, occurrence)
      : !mayHaveParticle && particles.test(wordAt(text, token)));
  return (phrase: TokenRange, occurrence: Occurrence): boolean =>
    !isStray(phrase.start, PARTICLES.opening, phrase, occurrence) &&
    !isStray(phrase.end - 1, PARTICLES.closing, phrase, occurrence) &&
    (mayOpenWithArticle || !mayBeLoose || !opensWithArticle(phrase)) &&
    (mayHaveParticle || !endsInPostposition(text, phrase)) &&
    !dropsEnding(text, phrase) &&
    !cutsLatinPhrase(text, phrase) &&
    !opensWithCounter(text, phrase) &&
    !endsInsideSign(text, phrase) &&
    (term.end - term.start === 1 || !startsInsidePhrase(text, phrase)) &&
    (mayHaveMarkup || !hasMarkup(text, phrase));
}
