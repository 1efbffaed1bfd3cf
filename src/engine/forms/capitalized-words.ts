/** What a word's capital, or the lack of one, says of its class. */
import { languageOf } from '../languages';
import { Gap, type TokenizedText, wordAt } from '../model/text';
import { endsAsAdjective, genderOfNoun, lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { isOnlyName, isOrdinaryWord, mayBeNoun, type Pack, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { isPluralAcronym } from '../text/plural-acronyms';
import { followsClosely, isCapitalized, isLaterPart, takesCapital } from '../text/token-traits';

const SHORTEST_PART = 4;

const followsDeterminer = (text: TokenizedText, token: number) =>
  followsClosely(text, token) && tagsOf(text).best(token - 1) === Tag.Determiner;

function isUnlistedCompound(pack: Pack, word: string): boolean {
  if (isOnlyName(pack, word) || mayBeNoun(pack, word)) return false;
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++)
    if (mayBeNoun(pack, word.slice(cut))) return true;
  return false;
}

/** Where nouns have capitals, the tagger takes many a rare one for a name. An article or a noun at its end tells better. */
export function isCommonNoun(text: TokenizedText, token: number): boolean {
  const pack = packOf(text);
  if (followsDeterminer(text, token)) return true;
  return pack !== undefined && isUnlistedCompound(pack, wordAt(text, token));
}

/** By its capital where that tells, and else by the tagger. What has a plural, as `APIs` shows, is no name. */
export function isName(text: TokenizedText, token: number): boolean {
  if (isPluralAcronym(text, token)) return false;
  const capitalTells = !languageOf(text.language).capitalizesNouns && !takesCapital(text, token);
  if (capitalTells) return isCapitalized(text, token);
  return tagsOf(text).best(token) === Tag.Name && !isCapitalizedAdjective(text, token);
}

/** By the dictionary, or by its ending if no list has the word. */
function isAdjectiveAndNoNoun(pack: Pack, word: string): boolean {
  const adjective = lemmaIn(pack, word, 'adjective');
  if (adjective === word || [word, adjective, lemmaIn(pack, word)].some((form) => mayBeNoun(pack, form))) return false;
  return isOrdinaryWord(pack, adjective) || (zipfOf(pack, word) === 0 && endsAsAdjective(pack, word));
}

/** An adjective's ending for the gender of the noun after it, with no article to make it a noun's: `Altes Symbol`. */
function agreesWithNext(text: TokenizedText, pack: Pack, token: number): boolean {
  const word = wordAt(text, token);
  if (followsDeterminer(text, token)) return false;
  const adjective = lemmaIn(pack, word, 'adjective');
  if (adjective === word || mayBeNoun(pack, word) || zipfOf(pack, adjective) === 0) return false;
  let head = token + 1;
  while (isLaterPart(text, head + 1)) head++;
  const gender = genderOfNoun(pack, wordAt(text, head));
  return languageOf(text.language).declineAdjective?.(word, gender) === word;
}

/** Where nouns have capitals: an adjective that owes its own to a name or a sentence's start, as in `Multifokale Linsen`. */
export function isCapitalizedAdjective(text: TokenizedText, token: number): boolean {
  const { gap } = text.tokens;
  const pack = languageOf(text.language).capitalizesNouns ? packOf(text) : undefined;
  if (!pack || gap[token + 1] !== Gap.Space || !isCapitalized(text, token) || !isCapitalized(text, token + 1))
    return false;
  const folded = wordAt(text, token);
  const lemma = lemmaIn(pack, folded);
  return (
    tagsOf(text).best(token) === Tag.Adjective ||
    (takesCapital(text, token) && isAdjectiveAndNoNoun(pack, folded)) ||
    agreesWithNext(text, pack, token) ||
    (endsAsAdjective(pack, folded) && !mayBeNoun(pack, lemma) && lemma !== lemmaIn(pack, folded, 'noun'))
  );
}

/** Where nouns have capitals, a word without one is no noun, whatever the tagger makes of it. */
export function lacksNounCapital(text: TokenizedText, token: number): boolean {
  if (!languageOf(text.language).capitalizesNouns) return false;
  if (isCapitalized(text, token)) return isCapitalizedAdjective(text, token);
  return !isLaterPart(text, token) || lacksNounCapital(text, token - 1);
}
