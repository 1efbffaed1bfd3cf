import { type Grammar, markWords } from '../languages/grammar';
import { Gap, type TokenizedText } from '../model/text';
import { findMarkup } from '../text/markup';
import {
  capitalShares,
  continuesCompound,
  followsClosely,
  followsHyphen,
  isCapitalized,
  isResidue,
  Role,
  startsSentence,
} from '../text/token-traits';
import { tagEnglish } from './tag-english';
import { Tag } from './tagger';

/** A word is a verb when it has this many times more cues of a verb than of a noun. Lower loses nouns. */
const VERB_ODDS = 2;
/** Where adjectives follow nouns, a word is a noun when this share of it comes after an article. */
const MIN_ARTICLE_SHARE = 0.12;

/** By word id: how often it occurs, and how often beside the words that announce or follow nouns and verbs. */
function countCues(text: TokenizedText, grammar: Grammar) {
  const { word } = text.tokens;
  const lists = [grammar.beforeNoun, grammar.afterNoun, grammar.beforeVerb, grammar.afterVerb];
  const [beforeNoun, afterNoun, beforeVerb, afterVerb] = lists.map((list) => markWords(text, list));
  const [all, noun, verb] = [0, 1, 2].map(() => new Uint32Array(text.vocabulary.words.length));
  for (let token = 0; token < word.length; token++) {
    all[word[token]]++;
    if (!followsClosely(text, token)) continue;
    const [before, after] = [word[token - 1], word[token]];
    noun[after] += beforeNoun[before];
    verb[after] += beforeVerb[before];
    noun[before] += afterNoun[after];
    verb[before] += afterVerb[after];
  }
  return { all, noun, verb };
}

/** Without a tagger, a word has one role throughout, from its shape and the company it keeps in this text. */
function rolesByEvidence(text: TokenizedText, grammar: Grammar): Uint8Array {
  const cues = countCues(text, grammar);
  const roleOfWord = text.vocabulary.words.map((word, id) => {
    const [isModifier, isVerb] = [grammar.modifierForm?.test(word), grammar.verbForm?.test(word)];
    const isAnnounced = cues.noun[id] >= MIN_ARTICLE_SHARE * cues.all[id];
    if (isVerb && !isAnnounced) return Role.None;
    if (grammar.isHeadFirst && !isAnnounced && isModifier) return Role.Modifier;
    if (cues.verb[id] > VERB_ODDS * cues.noun[id]) return grammar.script ? Role.Modifier : Role.None;
    if (grammar.isHeadFirst && grammar.beforeNoun) return isAnnounced ? Role.Noun : Role.Modifier;
    return isModifier ? Role.Modifier : Role.Noun;
  });
  return new Uint8Array(text.tokens.word.length).map((_, token) => roleOfWord[text.tokens.word[token]]);
}

/** A compound is what its capital says. At the start of a sentence, its last part decides by its capitals elsewhere. */
function rolesByCapitals(text: TokenizedText, grammar: Grammar): Uint8Array {
  const { word, gap } = text.tokens;
  const capitals = capitalShares(text);
  const isModifier = text.vocabulary.words.map((form) => grammar.modifierForm?.test(form));
  const roles = new Uint8Array(word.length);
  for (let start = 0, end = 1; start < word.length; start = end++) {
    while (gap[end] === Gap.Joined) end++;
    const last = word[end - 1];
    const isNoun = isCapitalized(text, start) && (!startsSentence(text, start) || capitals[last] >= 0.5);
    if (isNoun || isModifier[last]) roles.fill(Role.Modifier, start, end);
    if (isNoun) roles[end - 1] = Role.Noun;
  }
  return roles;
}

async function rolesByTags(text: TokenizedText): Promise<Uint8Array> {
  const { word } = text.tokens;
  const isParticiple = text.vocabulary.words.map((form) => /..(?:ed|ing)$/.test(form));
  const takesArticle = markWords(text, 'the a an of');
  const tags = await tagEnglish(text);
  return tags.map((tag, token) => {
    if (tag === Tag.Noun) return Role.Noun;
    if (tag === Tag.Adjective) return Role.Modifier;
    if (tag !== Tag.Verb || !isParticiple[word[token]]) return Role.None;
    // `the contracting authority` and `money laundering`, but not `by signing contracts`.
    const isInPhrase = takesArticle[word[token - 1]] || tags[token - 1] === Tag.Adjective;
    if (tags[token - 1] === Tag.Noun && text.vocabulary.words[word[token]].endsWith('ing')) {
      return takesArticle[word[token + 1]] ? Role.None : Role.Noun;
    }
    return isInPhrase ? Role.Modifier : Role.None;
  });
}

/** By token: the part that it can play in a term. */
export async function assignRoles(text: TokenizedText, grammar: Grammar): Promise<Uint8Array> {
  const withoutTagger = grammar.capitalizesNouns ? rolesByCapitals : rolesByEvidence;
  const roles = grammar.isTagged ? await rolesByTags(text) : withoutTagger(text, grammar);
  const { word } = text.tokens;
  const [isLink, isStop] = [markWords(text, grammar.links), markWords(text, grammar.stop)];
  text.vocabulary.words.forEach((form, id) => grammar.stopForm?.test(form) && (isStop[id] = 1));
  const residue = text.vocabulary.words.map(isResidue);
  const isJoined = (token: number) =>
    continuesCompound(text, token) || continuesCompound(text, token + 1) || followsHyphen(text, token);
  for (let token = 0; token < roles.length; token++) {
    const id = word[token];
    const isFunctionWord = text.vocabulary.isFunctionWord[id] === 1;
    if (residue[id]) roles[token] = Role.None;
    else if (isLink[id]) roles[token] = Role.Link;
    else if (followsHyphen(text, token + 1)) roles[token] = Math.max(roles[token], Role.Modifier);
    else if (isFunctionWord || (isStop[id] && !isJoined(token))) roles[token] = Role.None;
    else if (followsHyphen(text, token)) roles[token] = Math.max(roles[token], Role.Modifier);
  }
  for (const { start, end } of findMarkup(text)) roles.fill(Role.None, start, end);
  return roles;
}
