import { groupSize } from '../stats/groups';
import { weighWord } from '../text/characters';
import { Gap, type TokenizedText } from '../text/tokenized-text';
import type { Candidate } from './candidates';
import { type Grammar, markLemmas } from './grammar';
import { Role } from './roles';
import type { Usage } from './usage';

/** What each kind of evidence adds to the log-odds of being a term. The evidence lies between 0 and 1 unless it is a log. */
export const WEIGHTS = {
  /** Log of the occurrences that fit the pattern in surroundings of their own. */
  logFrequency: 0.8,
  /** Log of the share that fits the pattern. Keeps verbs and code out. */
  logFitting: 0.8,
  /** Log of the share that no one longer phrase holds, as in the C-value. Keeps fragments out. */
  logUnnested: 0.9,
  whole: 0.8,
  nounCues: 0.8,
  verbCues: -2,
  bursty: 1,
  capitalized: 0,
  /** Two content words or more. Higher puts phrases before single words. */
  phrase: 1.3,
  /** For each content word beyond three. */
  overlong: -0.4,
  preposition: -1,
  /** How much of the rarer word's occurrences the phrase takes. */
  cohesion: 1,
  /** How often the text uses the phrase's most telling word. Favours the text's own subject. */
  keyness: 1,
  termForm: 0.3,
  /** A single everyday word. */
  generalWord: -3,
  /** The share of everyday words in a phrase. */
  generalShare: -1.2,
  /** Words of a letter or two, or one character. */
  tiny: -2.5,
  /** Digits, camel case, or a script that is not the language's. */
  foreign: -2.5,
  repeatedWord: -4,
};

/** The log-odds at which termhood is one half. */
const EVEN_ODDS = 4;
/** Words lighter than this, in Latin letters, are tiny. */
const MIN_WORD_WEIGHT = 3.1;

type Evidence = Record<keyof typeof WEIGHTS, number>;

export const termhoodOfOdds = (logOdds: number): number => 1 / (1 + Math.exp(EVEN_ODDS - logOdds));

/** Gives a candidate's log-odds of being a term, from its words and from how the text uses it. `roles` is by token. */
export function termhoodScorer(text: TokenizedText, roles: Uint8Array, grammar: Grammar) {
  const { content, tokens, vocabulary } = text;
  const isGeneral = markLemmas(text, grammar.general);
  const frequencyOf = (token: number) => groupSize(text.occurrences, tokens.stem[token]);
  const wordAt = (token: number) => vocabulary.words[tokens.word[token]];
  const writtenAt = (token: number) => content.slice(tokens.from[token], tokens.to[token]);
  const isForeign = (token: number) =>
    /\d|\p{Ll}\p{Lu}/u.test(writtenAt(token)) || grammar.script?.test(wordAt(token)) === false;
  // A word that makes up one token in 200 is as key as any.
  const topKeyness = Math.log(2 + tokens.word.length / 200);

  function gather({ starts, length }: Candidate, usage: Usage): Evidence {
    const all = Array.from({ length }, (_, k) => starts[0] + k);
    const words = all.filter((token) => roles[token] !== Role.Link || tokens.gap[token] === Gap.Hyphen);
    const telling = words.filter((token) => !isGeneral[tokens.word[token]]);
    const isTiny = (token: number) => weighWord(wordAt(token)) < MIN_WORD_WEIGHT;
    const isPhrase = words.length > 1;
    const tinyWords = words.filter((token) => wordAt(token).length === 1);
    return {
      logFrequency: Math.log(starts.length * usage.fitting * usage.fresh),
      logFitting: Math.log(usage.fitting),
      logUnnested: Math.log(1.03 - usage.nested),
      whole: usage.whole,
      nounCues: Math.sqrt(usage.nounCues),
      verbCues: usage.verbCues,
      bursty: usage.bursty,
      capitalized: usage.capitalized,
      phrase: Number(isPhrase),
      overlong: Math.max(0, words.length - 3),
      preposition: Number(words.length < length),
      cohesion: isPhrase ? Math.sqrt(starts.length / Math.min(...words.map(frequencyOf))) : 0,
      keyness: Math.min(1, Math.log(Math.max(1, ...telling.map(frequencyOf))) / topKeyness),
      termForm: Number(grammar.termForm?.test(wordAt(all[grammar.isHeadFirst ? 0 : length - 1])) ?? 0),
      generalWord: Number(!isPhrase && !telling.length),
      generalShare: isPhrase ? 1 - telling.length / words.length : 0,
      tiny: isPhrase ? tinyWords.length / words.length : Number(isTiny(words[0])),
      foreign: Number(words.some(isForeign)),
      repeatedWord: Number(new Set(words.map((token) => tokens.stem[token])).size < words.length),
    };
  }

  const kinds = Object.keys(WEIGHTS) as (keyof Evidence)[];
  return (candidate: Candidate, usage: Usage): number => {
    const evidence = gather(candidate, usage);
    return kinds.reduce((sum, kind) => sum + WEIGHTS[kind] * evidence[kind], 0);
  };
}
