import { weighWord } from '../model/characters';
import { Gap, type TokenizedText } from '../model/text';
import { groupOf, groupSize } from '../stats/groups';
import { isAcronym } from '../text/acronyms';
import { capitalShares, isCapitalized, NAME_CAPITALS, Role } from '../text/token-traits';
import type { TermCandidate } from './candidates';
import { type Grammar, markLemmas } from '../languages/grammar';

/** The text is cut into blocks of this many tokens, about a page. */
const BLOCK_SIZE = 400;

/**
 * From 0 for a word that is spread as if by chance towards 1 for one that keeps to a few pages, as the subject of a
 * passage does. `positions` ascend.
 */
export function burstiness(positions: Uint32Array, tokenCount: number): number {
  const blocks = Math.ceil(tokenCount / BLOCK_SIZE);
  let reached = 1;
  for (let k = 1; k < positions.length; k++) {
    if (Math.floor(positions[k] / BLOCK_SIZE) !== Math.floor(positions[k - 1] / BLOCK_SIZE)) reached++;
  }
  const byChance = blocks * (1 - (1 - 1 / blocks) ** positions.length);
  return Math.max(0, 1 - reached / byChance);
}

/** What a candidate's words say of it, wherever it stands. All lie between 0 and 1 but for logs and counts. */
export interface Wording {
  /** It has two content words or more. */
  readonly phrase: number;
  /** The count of content words beyond two. */
  readonly extraWords: number;
  readonly preposition: number;
  /** How much of its rarest word's occurrences it takes. */
  readonly cohesion: number;
  /** Log of the share that it takes of its most frequent word's occurrences. Low for a free combination. */
  readonly logExclusive: number;
  /** How often the text uses its most telling word. */
  readonly keyness: number;
  /** How much its words keep to their own passages. */
  readonly burstiness: number;
  /** Log of its words' mean length. Long words are rare in general language. */
  readonly logWordLength: number;
  /** Its head has the ending of a technical noun. */
  readonly termForm: number;
  readonly acronym: number;
  /** It is a single everyday word. */
  readonly generalWord: number;
  /** The share of everyday words in a phrase. */
  readonly generalShare: number;
  /** A name qualifies a common noun, which seldom makes a term: `Belgian companies`. */
  readonly namedModifier: number;
  /** It is a very short word, or holds stray letters. */
  readonly tiny: number;
  /** It has digits, camel case, or a script that is not the language's. */
  readonly foreign: number;
  readonly repeatedWord: number;
}

/** Words lighter than this, in Latin letters, are tiny. */
const MIN_WORD_WEIGHT = 3.1;
/** A word that makes up this share of the text is as key as any. */
const KEY_SHARE = 1 / 200;

/** `roles` is by token. */
export function wordingReader(text: TokenizedText, roles: Uint8Array, grammar: Grammar) {
  const { content, tokens, vocabulary, occurrences } = text;
  const isGeneral = markLemmas(text, grammar.general);
  const capitals = capitalShares(text);
  const weights = vocabulary.words.map(weighWord);
  const bursts = Array.from(vocabulary.wordOfStem, (_, stem) => burstiness(groupOf(occurrences, stem), roles.length));
  const topKeyness = Math.log(2 + KEY_SHARE * roles.length);
  const frequencyOf = (token: number) => groupSize(occurrences, tokens.stem[token]);
  const wordAt = (token: number) => vocabulary.words[tokens.word[token]];
  const writtenAt = (token: number) => content.slice(tokens.from[token], tokens.to[token]);
  const isForeign = (token: number) =>
    /\d|\p{Ll}\p{Lu}/u.test(writtenAt(token)) || grammar.script?.test(wordAt(token)) === false;

  return ({ starts, length }: TermCandidate): Wording => {
    const [first, last] = [starts[0], starts[0] + length - 1];
    const words = Array.from({ length }, (_, k) => first + k).filter(
      (token) => roles[token] !== Role.Link || token === first || tokens.gap[token] === Gap.Hyphen,
    );
    const mean = (value: (token: number) => number | boolean) =>
      words.reduce((sum, token) => sum + Number(value(token)), 0) / words.length;
    const isPhrase = words.length > 1;
    const frequencies = words.map(frequencyOf);
    const telling = words.filter((token) => !isGeneral[tokens.word[token]]);
    const isNamed = capitals[tokens.word[first]] >= NAME_CAPITALS && !grammar.capitalizesNouns;
    // One Chinese or Japanese character at the end is a suffix, as in 回報率.
    const isStray = (token: number) => wordAt(token).length === 1 && (token < last || !grammar.script);
    return {
      phrase: Number(isPhrase),
      extraWords: Math.max(0, words.length - 2),
      preposition: Number(words.length < length),
      cohesion: isPhrase ? Math.sqrt(starts.length / Math.min(...frequencies)) : 0,
      logExclusive: isPhrase ? Math.log(starts.length / Math.max(...frequencies)) : 0,
      keyness: Math.min(1, Math.log(Math.max(1, ...telling.map(frequencyOf))) / topKeyness),
      burstiness: mean((token) => bursts[tokens.stem[token]]),
      logWordLength: Math.log(mean((token) => weights[tokens.word[token]])),
      termForm: Number(grammar.termForm?.test(wordAt(grammar.isHeadFirst ? first : last)) ?? 0),
      acronym: Number(!isPhrase && isAcronym(writtenAt(first))),
      generalWord: Number(!isPhrase && !telling.length),
      generalShare: isPhrase ? 1 - telling.length / words.length : 0,
      namedModifier: Number(isNamed && isPhrase && !isCapitalized(text, last) && !grammar.isHeadFirst),
      tiny: isPhrase ? mean(isStray) : Number(weights[tokens.word[first]] < MIN_WORD_WEIGHT),
      foreign: Number(words.some(isForeign)),
      repeatedWord: Number(new Set(words.map((token) => tokens.stem[token])).size < words.length),
    };
  };
}
