import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../sides';
import { spreadSample } from '../stats/sorted';
import type { TokenRange } from '../text/span';
import { type DescribedPhrase, describePhrase, type Features, type TermEvidence } from './features';
import { guessSpans, viewOccurrence } from './occurrence';
import { gatherPhrases } from './phrases';
import { NONE_SCORE, WEIGHTS } from './weights';

/** A term's translations show in this many of its occurrences. More finds rarer alternatives, and takes longer. */
const MAX_OCCURRENCES = 80;
/** Only the phrases with the most votes are examined. */
const MAX_PHRASES = 24;

export interface RankedPhrase extends DescribedPhrase {
  /** The chance that this phrase, of all of them, is the term's usual translation. */
  readonly chance: number;
}

export interface Ranking extends TermEvidence {
  /** For each sampled occurrence, its index among the ranges given. */
  readonly sample: readonly number[];
  /** The likeliest first. */
  readonly phrases: readonly RankedPhrase[];
}

const WEIGHT_LIST = Object.entries(WEIGHTS) as [keyof Features, number][];

const scoreOf = (features: Features) => WEIGHT_LIST.reduce((sum, [name, weight]) => sum + weight * features[name], 0);

/** Weighs the phrases that may translate a term, given its occurrences on one side. */
export function rankPhrases(linker: Linker, side: Side, ranges: readonly TokenRange[]): Ranking {
  const text = linker.bitext[otherSide(side)];
  const segmentOf = (k: number) => linker.segmentOf[side][ranges[k].start];
  const paired = [...ranges.keys()].filter((k) => segmentOf(k) >= 0);
  const sample = spreadSample(paired, MAX_OCCURRENCES);
  const occurrences = sample.map((k) => viewOccurrence(linker, side, ranges[k], segmentOf(k)));
  const evidence = { linker, side, example: ranges[0], frequency: paired.length, occurrences };

  const guesses = occurrences.map((occurrence) => guessSpans(text, occurrence));
  const described = gatherPhrases(text, guesses)
    .slice(0, MAX_PHRASES)
    .map((phrase) => describePhrase(evidence, phrase));
  const odds = described.map(({ features }) => Math.exp(scoreOf(features)));
  const total = odds.reduce((sum, value) => sum + value, Math.exp(NONE_SCORE));
  const phrases = described
    .map((phrase, k) => ({ ...phrase, chance: odds[k] / total }))
    .sort((a, b) => b.chance - a.chance);
  return { ...evidence, sample, phrases };
}
