import type { Usage } from './usage';
import type { Wording } from './wording';

/** What each kind of evidence adds to the log-odds of being a term. Higher favours candidates that have it. */
const WORDING_WEIGHTS: Readonly<Record<keyof Wording, number>> = {
  phrase: 1.1,
  extraWords: -0.2,
  preposition: -0.8,
  cohesion: 0.4,
  logExclusive: 0.1,
  keyness: 0.5,
  burstiness: 0.9,
  logWordLength: 0.5,
  termForm: 0.1,
  acronym: 0.4,
  generalWord: -2.2,
  generalShare: -1.6,
  namedModifier: -1.4,
  tiny: -1,
  foreign: -1.2,
  repeatedWord: -2.5,
};

const USAGE_WEIGHTS = {
  /** Log of the occurrences that fit the pattern in surroundings of their own. */
  logFrequency: 0.55,
  /** Two such occurrences are often chance. */
  scarce: -0.4,
  /** Log of the share that fits the pattern. Keeps verbs and code out. */
  logFitting: 0.4,
  /** Log of the share that no one longer phrase holds, as in the C-value. Keeps fragments out. */
  logUnnested: 0.5,
  /** Log of the share of fitting occurrences in which it is the head. Keeps mere modifiers out. */
  logWhole: 0.45,
  /** Log of the share that is no piece of a longer name. */
  logOutsideNames: 0.6,
  /** It is a heading or a quotation somewhere. */
  setOff: 0.5,
  nounCues: 0.4,
  verbCues: -1.2,
  numbered: -2,
  /** A phrase with a capital inside a sentence is a name or a label. */
  capitalized: 0.4,
};

/** The log-odds at which termhood is one half. */
const EVEN_ODDS = 3;
/** Added to a share before its log is taken, which bounds the cost of a share of zero. */
const FLOOR = { unnested: 0.03, whole: 0.1 };
const SCARCE_BELOW = 2.5;

function weigh<Kind extends string>(weights: Record<Kind, number>, evidence: Record<Kind, number>): number {
  let sum = 0;
  for (const kind in weights) sum += weights[kind] * evidence[kind];
  return sum;
}

/** From 0 to 1: how much a candidate looks like a term, from its words and from how the text uses it. */
export function termhoodOf(frequency: number, wording: Wording, usage: Usage): number {
  const telling = frequency * usage.fitting * usage.fresh;
  const fromUsage = weigh(USAGE_WEIGHTS, {
    logFrequency: Math.log(telling),
    scarce: Number(telling < SCARCE_BELOW),
    logFitting: Math.log(usage.fitting),
    logUnnested: Math.log(1 - usage.nested + FLOOR.unnested),
    logWhole: Math.log(usage.whole / usage.fitting + FLOOR.whole),
    logOutsideNames: Math.log(1 - usage.inName + FLOOR.whole),
    setOff: Number(usage.setOff > 0),
    nounCues: Math.sqrt(usage.nounCues),
    verbCues: usage.verbCues,
    numbered: usage.numbered,
    capitalized: usage.capitalized * wording.phrase,
  });
  return 1 / (1 + Math.exp(EVEN_ODDS - fromUsage - weigh(WORDING_WEIGHTS, wording)));
}
