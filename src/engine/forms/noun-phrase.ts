import { languageOf } from '../languages';
import { isTiedEnding } from '../languages/tied-endings';
import { withoutAccents } from '../model/characters';
import { type TokenRange, tokensOf } from '../model/span';
import { Gap, isFunctionToken, tokenCount, type TokenizedText, wordAt } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { mayBeNoun, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { recentAnswers } from '../stats/recent-answers';
import { sampleUses } from '../text/find-phrase';
import { endsLatinPhrase } from '../text/latin-phrases';
import { isLaterPart } from '../text/token-traits';
import { isName, lacksNounCapital } from './capitalized-words';

/** The tokens of a phrase that change with its case and number. Each is the last part of a written word. */
export interface NounPhrase {
  readonly head: number;
  readonly adjectives: readonly number[];
}

/** By token: the folded word that a dictionary has in its place. */
export type Changes = ReadonlyMap<number, string>;

/** A tag with less is ruled out. */
const SLIGHT_CHANCE = 0.1;

/** The last token of each written word. */
const wordEnds = (text: TokenizedText, range: TokenRange): number[] =>
  tokensOf(range).filter((token) => token + 1 === range.end || !isLaterPart(text, token + 1));

const opensWithLatin = (text: TokenizedText, { start }: TokenRange) =>
  text.tokens.gap[start + 1] === Gap.Space && endsLatinPhrase(text, start + 1);

/** The `banks'` of `banks' reserves`. */
const isPluralPossessor = ({ content, tokens }: TokenizedText, token: number) =>
  /^s['’] $/.test(content.slice(tokens.to[token] - 1, tokens.from[token + 1]));

function useCount(text: TokenizedText, range: TokenRange): number {
  const { starts, weight } = sampleUses(text, range);
  return starts.length * weight;
}

/** Before a genitive, the tagger may take a noun for an adjective. Its lemmas show better: `вкладку` has only `вкладка`. */
function isDeclinedAsNoun(text: TokenizedText, token: number): boolean {
  const { nounsInflectFor, headNoun, capitalizesNouns } = languageOf(text.language);
  const pack = nounsInflectFor === 'case' && headNoun === 'first' && !capitalizesNouns ? packOf(text) : undefined;
  const tags = tagsOf(text);
  if (!pack || tags.best(token) === Tag.Verb || tags.chance(token, Tag.Noun) < SLIGHT_CHANCE) return false;
  const word = wordAt(text, token);
  const [noun, adjective] = [lemmaIn(pack, word, 'noun'), lemmaIn(pack, word, 'adjective')];
  const exists = (lemma: string) => lemma !== word && (zipfOf(pack, lemma) > 0 || text.vocabulary.idOfWord.has(lemma));
  return noun === lemmaIn(pack, word) && exists(noun) && !exists(adjective);
}

function hasNounEnding(text: TokenizedText, token: number): boolean {
  const [pack, word] = [packOf(text), wordAt(text, token)];
  return pack !== undefined && lemmaIn(pack, word, 'noun') !== word && !isName(text, token);
}

/** Where adjectives take the very endings of their noun, that shows them: `kiiltävälle paperille`. */
function repeatsEnding(text: TokenizedText, token: number, head: number): boolean {
  const { agreeingEnding } = languageOf(text.language);
  const endingOf = (one: number) => agreeingEnding?.exec(withoutAccents(wordAt(text, one)))?.[0];
  return endingOf(head) !== undefined && endingOf(token) === endingOf(head);
}

/** Whether a phrase opens with two nouns that are names. Both take endings, which no pack can tell: `Нильса Бора`. */
function isFullName(text: TokenizedText, { start, end }: TokenRange): boolean {
  const tokens = [start, start + 1];
  return end - start > 1 && tokens.every((token) => isName(text, token) && tagsOf(text).best(token) <= Tag.Name);
}

/** Whether a phrase's head keeps the article that is written on to it, because a genitive follows: `numele rețelei`. */
function needsArticle(text: TokenizedText, { start, end }: TokenRange): boolean {
  const { genitiveEnding } = languageOf(text.language);
  if (!genitiveEnding) return false;
  for (let token = start + 1; token < end && !isFunctionToken(text, token); token++)
    if (genitiveEnding.test(wordAt(text, token))) return true;
  return false;
}

/** Whether a phrase has two heads, which both take endings: `popytu i podaży`. */
function isCoordinated(text: TokenizedText, { start, end }: TokenRange): boolean {
  for (let token = start + 1; token < end; token++)
    if (isFunctionToken(text, token)) return tagsOf(text).best(token) === Tag.Conjunction;
  return false;
}

/** Whether a phrase is an object and its verb, as German commands are: `Namen festlegen`. */
export function isCommand(text: TokenizedText, range: TokenRange): boolean {
  const words = languageOf(text.language).capitalizesNouns ? wordEnds(text, range) : [];
  return (
    words.length > 1 &&
    !lacksNounCapital(text, words[words.length - 2]) &&
    tagsOf(text).best(range.end - 1) === Tag.Verb &&
    lacksNounCapital(text, range.end - 1)
  );
}

/** Whether a new ending on a phrase's head would leave the phrase wrong, so that only a written form will do. */
export const resistsInflection = (text: TokenizedText, range: TokenRange): boolean =>
  isFullName(text, range) || needsArticle(text, range) || isCoordinated(text, range);

/** How much more often a word stands with the one before it than with the one after it. */
const leansBack = (text: TokenizedText, before: number, token: number, after: number) =>
  useCount(text, { start: before, end: token + 1 }) - useCount(text, { start: token, end: after + 1 });

/**
 * Where in `words` an adjective stands for a noun, as in `stała gazowa`, `stała Plancka` and `stała czasowa obwodu`.
 * `noun` is the place of the first noun by the tagger. Both are -1 for none.
 */
function adjectiveAsNoun(text: TokenizedText, words: readonly number[], noun: number): number {
  const pack = packOf(text);
  const opening = noun < 0 ? words : words.slice(0, noun);
  const place = opening.findIndex((token) => pack && mayBeNoun(pack, wordAt(text, token)));
  if (place < 0 || place === words.length - 1) return -1;
  if (noun < 0) return place;
  if (place === noun - 1) return isName(text, words[noun]) && !isName(text, words[place]) ? place : -1;
  return leansBack(text, words[noun - 2], words[noun - 1], words[noun]) > 0 ? place : -1;
}

function parse(text: TokenizedText, range: TokenRange): NounPhrase | undefined {
  const { headNoun, adjectivesFollow, nounsInflectFor } = languageOf(text.language);
  const tags = tagsOf(text);
  // The Latin of `in vivo experiments` takes no ending, and its `in` does not end the phrase.
  const words = wordEnds(text, range).slice(opensWithLatin(text, range) ? 2 : 0);
  // Beside another word, the likeliest tag will do: taking `moc` for no noun would make `moc promieniowanie` of its phrase.
  const isTaggedNoun = (token: number) =>
    tags.chance(token, Tag.Noun) + tags.chance(token, Tag.Name) >= 0.5 ||
    (words.length > 1 && tags.best(token) === Tag.Noun);
  const isNoun = (token: number) =>
    (isTaggedNoun(token) && !lacksNounCapital(text, token)) || isDeclinedAsNoun(text, token);
  // A participle beside a noun is an adjective, whatever the tagger makes of it.
  const isAdjective = (token: number) =>
    !isNoun(token) &&
    (tags.best(token) === Tag.Adjective ||
      tags.best(token) === Tag.Verb ||
      (lacksNounCapital(text, token) && tags.best(token) !== Tag.Adverb));

  // The ending in `Maxwell's equations` is a token too, but no word.
  const isGrammar = (token: number) =>
    isFunctionToken(text, token) && !(headNoun === 'last' && isTiedEnding(text, token));
  const endsAtMark = (token: number) => text.tokens.gap[token + 1] > Gap.Space && !isPluralPossessor(text, token);
  const stop = words.findIndex((token, k) => isGrammar(token) || (k > 0 && endsAtMark(words[k - 1])));
  const core = stop < 0 ? words : words.slice(0, stop);
  const noun = headNoun === 'last' ? core.findLastIndex(isNoun) : core.findIndex(isNoun);
  const standIn = adjectivesFollow ? adjectiveAsNoun(text, core, noun) : -1;
  const place = standIn < 0 ? noun : standIn;
  if (place < 0 || (headNoun === 'last' && place < core.length - 1)) return undefined;
  if (place > 0 && tags.best(core[0]) === Tag.Verb && tags.chance(core[0], Tag.Adjective) < SLIGHT_CHANCE)
    return undefined;

  const head = core[place];
  const before = core.slice(0, place);
  const agrees = (token: number) => repeatsEnding(text, token, head);
  const lastNoun = headNoun === 'last' ? before.findLastIndex((token) => isNoun(token) && !agrees(token)) : -1;
  const leading = before.slice(lastNoun + 1).filter((token) => isAdjective(token) || agrees(token));
  const after = adjectivesFollow ? core.slice(place + 1).filter((token) => tags.best(token) !== Tag.Adverb) : [];
  // Without cases, a noun seldom follows another directly (`myocytes cardiaques`), and if it does, it agrees: `países miembros`.
  const mayBeAdjective = (token: number) =>
    nounsInflectFor === 'number' &&
    (tags.chance(token, Tag.Adjective) >= SLIGHT_CHANCE || [head, token].every((one) => hasNounEnding(text, one)));
  const next = after.findIndex((token) => !isAdjective(token) && !mayBeAdjective(token));
  const trailing = next < 0 ? after : after.slice(0, next);
  // In `moment dipolowy cząsteczki` and `źródło stałego napięcia`, the adjective goes with the noun that it is more often beside.
  const last = trailing.at(-1);
  if (last !== undefined && next > 0 && isNoun(after[next]) && leansBack(text, head, last, after[next]) < 0)
    trailing.pop();
  return { head, adjectives: [...leading, ...trailing] };
}

/** Each step towards a dictionary form asks about the same few places. */
const parsedPlaces = recentAnswers<TokenizedText, number, NounPhrase | undefined>(256);

/** Undefined for a phrase that does not begin with adjectives and nouns, such as one with a verb or a preposition. */
export const parseNounPhrase = (text: TokenizedText, range: TokenRange): NounPhrase | undefined =>
  parsedPlaces(text, (range.end - range.start) * tokenCount(text) + range.start, () => parse(text, range));
