import { mapSides, type Sides } from '../model/sides';
import { groupCount, type Groups } from '../stats/groups';
import { IntList, sharedFloats, sharedIntegers } from '../stats/arrays';
import type { TokenRange } from '../model/span';
import { expectationsOf } from './habits';
import { inferLinks } from './hmm';
import type { LinkText } from './link-corpus';
import { isWorthKeeping, LEAST_PROBABILITY } from './link-training';
import { pairFinderOf } from './pair-index';

/** Which stems translate which. It links any pair of passages, so a corrected pair needs no new training. */
export interface LinkModel {
  readonly texts: Sides<LinkText>;
  /** By source stem: target stems. */
  readonly partners: Groups;
  /** For each of those, two numbers: the target stem's probability given the source stem, and the reverse. */
  readonly probabilities: Float32Array;
  /** For each of those: how far it was trusted beforehand, by a dictionary or by its spelling. */
  readonly trust: Float32Array;
}

/** A model that knows no pair of stems. */
export const untrainedModel = (texts: Sides<LinkText>): LinkModel => ({
  texts,
  partners: { starts: new Uint32Array(texts.source.unlinked.length + 1), items: new Uint32Array() },
  probabilities: new Float32Array(),
  trust: new Float32Array(),
});

/** Keeps the stem pairs that were linked at all. */
export function compactModel(trained: LinkModel, counts: Uint32Array): LinkModel {
  const { starts, items } = trained.partners;
  const keptStarts = new Uint32Array(starts.length);
  const list = new IntList(1 << 16);
  for (let stem = 0; stem < groupCount(trained.partners); stem++) {
    for (let pair = starts[stem]; pair < starts[stem + 1]; pair++) if (isWorthKeeping(counts[pair])) list.push(pair);
    keptStarts[stem + 1] = list.length;
  }
  const kept = list.toArray();
  const probabilities = sharedFloats(2 * kept.length);
  const [keptItems, trust] = [sharedIntegers(kept.length), sharedFloats(kept.length)];
  for (let k = 0; k < kept.length; k++) {
    keptItems[k] = items[kept[k]];
    trust[k] = trained.trust[kept[k]];
    probabilities[2 * k] = trained.probabilities[2 * kept[k]];
    probabilities[2 * k + 1] = trained.probabilities[2 * kept[k] + 1];
  }
  return { texts: trained.texts, partners: { starts: keptStarts, items: keptItems }, probabilities, trust };
}

/** Tells how far a source token and a target token were known to translate each other before any counting. */
export function trustTeller({ partners, texts, trust }: LinkModel): (source: number, target: number) => number {
  const findPair = pairFinderOf(partners);
  return (source, target) => {
    const pair = findPair(texts.source.stems[source], texts.target.stems[target]);
    return pair < 0 ? 0 : trust[pair];
  };
}

/** The chance of each link inside one pair of passages, as each side sees it. */
export interface PairLinks {
  /** The tokens that can be linked, ascending. */
  readonly tokens: Sides<readonly number[]>;
  /** By side: a row for each of its tokens, holding the chance that it translates each token of the other side. */
  readonly chances: Sides<Float32Array>;
  /** Present where the language model had a say: its cosines, a row for each source token, and the links without it. */
  readonly encoded?: { readonly cosines: Float32Array; readonly counted: PairLinks };
}

/** A longer pair, which only a file or the paper's preset can give, has no word links. */
const MAX_CELLS_OF_PAIR = 1_000_000;

export function linkPair(model: LinkModel, ranges: Sides<TokenRange>): PairLinks {
  const isTooLong =
    (ranges.source.end - ranges.source.start) * (ranges.target.end - ranges.target.start) > MAX_CELLS_OF_PAIR;
  const { texts, probabilities } = model;
  const tokens = mapSides(texts, ({ stems, unlinked }, side) => {
    const linkable: number[] = [];
    for (let token = ranges[side].start; token < ranges[side].end && !isTooLong; token++)
      if (unlinked[stems[token]] > 0) linkable.push(token);
    return linkable;
  });
  const [rows, columns] = [tokens.source.length, tokens.target.length];
  const both = new Float32Array(2 * rows * columns).fill(LEAST_PROBABILITY);
  const chances = { source: both.subarray(0, rows * columns), target: both.subarray(rows * columns) };
  if (both.length === 0) return { tokens, chances };

  const findPair = pairFinderOf(model.partners);
  for (let i = 0; i < rows; i++) {
    const source = texts.source.stems[tokens.source[i]];
    for (let j = 0; j < columns; j++) {
      const pair = findPair(source, texts.target.stems[tokens.target[j]]);
      if (pair < 0) continue;
      chances.target[j * rows + i] = probabilities[2 * pair];
      chances.source[i * columns + j] = probabilities[2 * pair + 1];
    }
  }
  const expected = mapSides(texts, (text, side) =>
    expectationsOf(
      text,
      tokens[side].map((token) => text.stems[token]),
    ),
  );
  inferLinks(chances.source, expected.source, columns);
  inferLinks(chances.target, expected.target, rows);
  return { tokens, chances };
}
