import type { Bitext } from '../model/bitext';
import { otherSide, type Side } from '../model/sides';
import { groupSize, positionsByKey } from '../stats/groups';
import { stemCount, tokenCount } from '../model/text';
import type { LexiconEntry } from './word-pairs';

/** What it says about a pair of passages when a stem of one side finds a translation in the other, or does not. */
export interface WordOdds {
  /** A stem's entries are `starts[stem]` up to `starts[stem + 1]`. */
  readonly starts: Uint32Array;
  /** By entry: a stem of the other side. */
  readonly partners: Uint32Array;
  /** By entry: what finding the partner adds to the odds, before division by the number of words searched. */
  readonly oddsOfFinding: Float32Array;
  /** By stem. */
  readonly logOddsOfMissing: Float32Array;
}

/** No word is translated more reliably than this, so no single miss rules a pair out. */
const MAX_RELIABILITY = 0.9;
/** Words come in bursts: near one occurrence, even the rarest turns up about this often by chance. */
const MIN_CHANCE = 0.001;
/** Entries that change the odds of a ten-word sentence by less than a tenth are not worth looking up. */
const MIN_ODDS = 1;

export function wordOdds(bitext: Bitext, pairs: readonly LexiconEntry[], side: Side): WordOdds {
  const other = otherSide(side);
  const chanceOf = (stem: number) =>
    MIN_CHANCE + groupSize(bitext[other].occurrences, stem) / tokenCount(bitext[other]);
  const useful = pairs.filter((pair) => pair.rate[side] / chanceOf(pair[other]) >= MIN_ODDS);
  const { starts, items } = positionsByKey(new Uint32Array(useful.map((pair) => pair[side])), stemCount(bitext[side]));
  const reliability = new Float32Array(stemCount(bitext[side]));
  for (const pair of useful)
    reliability[pair[side]] = Math.min(MAX_RELIABILITY, reliability[pair[side]] + pair.rate[side]);
  return {
    starts,
    partners: items.map((k) => useful[k][other]),
    oddsOfFinding: new Float32Array(items.length).map((_, entry) => {
      const pair = useful[items[entry]];
      return pair.rate[side] / (1 - reliability[pair[side]]) / chanceOf(pair[other]);
    }),
    logOddsOfMissing: reliability.map((chance) => Math.log(1 - chance)),
  };
}
