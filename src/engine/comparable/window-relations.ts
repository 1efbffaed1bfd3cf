import { type Groups, positionsByKey } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, tokenCount, type TokenizedText } from '../model/text';
import type { Phrase } from './phrases';
import { type RelationVector, strongestRelations } from './relation-vectors';

/** A phrase's context reaches this many content words to either side, within its paragraph. */
const REACH = 12;
/** A seed at distance d counts d to the minus this. Zero counts the whole window alike. */
const DECAY = 0.4;
const WEIGHTS = Float32Array.from({ length: REACH + 1 }, (_, distance) => (distance + 1) ** -DECAY);
/** More contexts than this add time and nothing else. */
const MAX_CONTEXTS = 600;
/** A vector keeps its strongest seeds only. Fewer is faster, and coarser. */
const MAX_SEEDS = 300;
/** How far frequent meetings count for more than rare ones with the same mutual information. */
const COUNT_POWER = 0.7;

/** Where one text's seeds stand, with function words taken out so that distances compare across languages. */
export interface SeedWindows {
  /** By token, and one more: how many content words come before it. */
  readonly placeOf: Uint32Array;
  /** By place: the first place of its paragraph, and the first of the next. */
  readonly paragraphStart: Uint32Array;
  readonly paragraphEnd: Uint32Array;
  /** By place. */
  readonly seedsAt: Groups;
  /** By seed: its share of the places. */
  readonly rates: Float32Array;
}

export function placeSeeds(text: TokenizedText, seeds: readonly Phrase[]): SeedWindows {
  const count = tokenCount(text);
  const placeOf = new Uint32Array(count + 1);
  for (let token = 0; token < count; token++)
    placeOf[token + 1] = placeOf[token] + Number(!isFunctionToken(text, token));
  const places = placeOf[count] + 1;
  const [paragraphStart, paragraphEnd] = [0, 1].map(() => new Uint32Array(places));
  for (let token = 1, start = 0; token <= count; token++) {
    if (token < count && text.tokens.gap[token] < Gap.Paragraph) continue;
    paragraphStart.fill(start, start, placeOf[token] + 1);
    paragraphEnd.fill(placeOf[token], start, placeOf[token] + 1);
    start = placeOf[token];
  }
  const owners = seeds.flatMap(({ occurrences }, seed) => occurrences.map(() => seed));
  const where = seeds.flatMap(({ occurrences }) => occurrences.map(({ start }) => placeOf[start]));
  const { starts, items } = positionsByKey(Uint32Array.from(where), places);
  const rates = Float32Array.from(seeds, ({ occurrences }) => occurrences.length / places);
  return {
    placeOf,
    paragraphStart,
    paragraphEnd,
    seedsAt: { starts, items: items.map((entry) => owners[entry]) },
    rates,
  };
}

/** Positive pointwise mutual information with each seed, times the log of how often they meet. */
export function windowRelations(windows: SeedWindows, occurrences: readonly TokenRange[]): RelationVector {
  const { placeOf, paragraphStart, paragraphEnd, seedsAt, rates } = windows;
  const counts = new Float32Array(rates.length);
  const met: number[] = [];
  let total = 0;
  function meet(place: number, weight: number): void {
    total += weight;
    for (let entry = seedsAt.starts[place]; entry < seedsAt.starts[place + 1]; entry++) {
      const seed = seedsAt.items[entry];
      if (counts[seed] === 0) met.push(seed);
      counts[seed] += weight;
    }
  }
  for (const { start, end } of spreadSample(occurrences, MAX_CONTEXTS)) {
    const [first, next] = [placeOf[start], placeOf[end]];
    for (let distance = 0; distance <= REACH; distance++) {
      if (first - 1 - distance >= paragraphStart[first]) meet(first - 1 - distance, WEIGHTS[distance]);
      if (next + distance < paragraphEnd[first]) meet(next + distance, WEIGHTS[distance]);
    }
  }
  const strength = (seed: number) =>
    Math.log(counts[seed] / (total * rates[seed])) * Math.log1p(counts[seed]) ** COUNT_POWER;
  return strongestRelations(met, strength, MAX_SEEDS);
}
