/** Terms are built of other terms, and of two phrases that stand in the same places only one is the term. */
import { isUnspacedKind, kindAt } from '../model/characters';
import { type Groups, groupOf } from '../stats/groups';
import type { Candidate } from './candidates';
import { Part, type ProfiledText } from './word-profiles';

/** How a text's candidates hang together. Everything is by candidate, and candidates go by their index. */
export interface Relations {
  readonly counts: Uint32Array;
  /** The others whose lemmas stand in it in a row. */
  readonly parts: Groups;
  /** The longest of those that has its head, and the longest that has its other end; -1 for none. */
  readonly headPart: Int32Array;
  readonly otherPart: Int32Array;
  /** Its content words, as lemmas. */
  readonly words: Groups;
  /** How those words begin, which unites `corrupt` and `corruption`. */
  readonly roots: Groups;
  /** How its head ends, which unites `gastritis` and `hepatitis`. */
  readonly endings: Groups;
}

/** Keeps a mean over few relatives near zero, and the log of an empty sum finite. */
const SMOOTHING = { relatives: 2, sum: 0.05 };
/** A phrase and a longer one are rivals when the longer holds this share of its occurrences. */
const RIVAL_SHARE = 0.7;
/** In letters. A Chinese or Japanese character is a root or an ending by itself. */
const LETTERS = { root: 5, ending: 4 };

const extend = (hash: number, lemma: number) => (Math.imul(hash, 0x01000193) + lemma + 1) & 0x3fffffff;

function asGroups(lists: readonly (readonly number[])[]): Groups {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, k) => (starts[k + 1] = starts[k] + list.length));
  const items = new Uint32Array(starts[lists.length]);
  lists.forEach((list, k) => items.set(list, starts[k]));
  return { starts, items };
}

/** By lemma: a number that all lemmas with the same piece share. */
function numberPieces({ profiles }: ProfiledText, pieceOf: (spelling: string, isUnspaced: boolean) => string) {
  const numbers = new Map<string, number>();
  return Uint32Array.from(profiles, ({ spelling }) => {
    const piece = pieceOf(spelling, isUnspacedKind(kindAt(spelling, 0)));
    return numbers.get(piece) ?? numbers.set(piece, numbers.size).size - 1;
  });
}

export function relateCandidates(profiled: ProfiledText, candidates: readonly Candidate[]): Relations {
  const { lemmas, profiles, isHeadFirst } = profiled;
  const indexOf = new Map<number, number>();
  candidates.forEach(([{ start, end }], index) => indexOf.set(lemmas.subarray(start, end).reduce(extend, 0), index));
  const [opening, closing] = [0, 1].map(() => new Int32Array(candidates.length).fill(-1));
  const parts = candidates.map(([{ start, end }], whole) => {
    const held = [];
    for (let from = end - 1; from >= start; from--) {
      for (let token = from, hash = 0; token < end; token++) {
        const part = indexOf.get((hash = extend(hash, lemmas[token])));
        if (part === undefined || part === whole) continue;
        held.push(part);
        if (from === start) opening[whole] = part;
        if (token === end - 1) closing[whole] = part;
      }
    }
    return held;
  });
  const words = candidates.map(([{ start, end }]) => {
    const content = [lemmas[start]];
    for (let token = start + 1; token < end; token++)
      if (profiles[lemmas[token]].part === Part.Content && !content.includes(lemmas[token]))
        content.push(lemmas[token]);
    return content;
  });
  const rootOf = numberPieces(profiled, (word, isUnspaced) => word.slice(0, isUnspaced ? 1 : LETTERS.root));
  const endingOf = numberPieces(profiled, (word, isUnspaced) => word.slice(isUnspaced ? -1 : -LETTERS.ending));
  return {
    counts: Uint32Array.from(candidates, (places) => places.length),
    parts: asGroups(parts),
    headPart: isHeadFirst ? opening : closing,
    otherPart: isHeadFirst ? closing : opening,
    words: asGroups(words),
    roots: asGroups(words.map((content) => content.map((lemma) => rootOf[lemma]))),
    endings: asGroups(candidates.map(([{ start, end }]) => [endingOf[lemmas[isHeadFirst ? start : end - 1]]])),
  };
}

const columns = (count: number, length: number) => Array.from({ length: count }, () => new Float32Array(length));

/**
 * The candidates that share a word or a piece of one are a family. By candidate: the least and greatest, over its
 * families, of the other members' summed and mean chance.
 */
function weighFamilies({ starts, items }: Groups, chances: Float32Array) {
  const size = items.reduce((most, family) => Math.max(most, family), 0) + 1;
  const [sums, sizes] = [new Float64Array(size), new Uint32Array(size)];
  for (let index = 0; index < chances.length; index++) {
    for (let k = starts[index]; k < starts[index + 1]; k++) {
      sums[items[k]] += chances[index];
      sizes[items[k]]++;
    }
  }
  const [leastSum, greatestSum, leastMean, greatestMean] = columns(4, chances.length);
  for (const least of [leastSum, leastMean]) least.fill(Infinity);
  for (let index = 0; index < chances.length; index++) {
    for (let k = starts[index]; k < starts[index + 1]; k++) {
      const sum = SMOOTHING.sum + Math.max(0, sums[items[k]] - chances[index]);
      const mean = sum / (sizes[items[k]] - 1 + SMOOTHING.relatives);
      leastSum[index] = Math.min(leastSum[index], sum);
      greatestSum[index] = Math.max(greatestSum[index], sum);
      leastMean[index] = Math.min(leastMean[index], mean);
      greatestMean[index] = Math.max(greatestMean[index], mean);
    }
  }
  return { leastSum, greatestSum, leastMean, greatestMean };
}

function weighNesting({ counts, parts }: Relations, chances: Float32Array) {
  const [bestPart, bestWhole, wholesSum, heldByWhole, shareOfBestPart, rival] = columns(6, counts.length);
  for (let whole = 0; whole < counts.length; whole++) {
    for (const part of groupOf(parts, whole)) {
      const share = Math.min(1, counts[whole] / counts[part]);
      if (chances[part] > bestPart[whole]) shareOfBestPart[whole] = share;
      bestPart[whole] = Math.max(bestPart[whole], chances[part]);
      bestWhole[part] = Math.max(bestWhole[part], chances[whole]);
      wholesSum[part] += chances[whole];
      heldByWhole[part] = Math.max(heldByWhole[part], share * chances[whole]);
      if (share <= RIVAL_SHARE) continue;
      rival[part] = Math.max(rival[part], chances[whole]);
      rival[whole] = Math.max(rival[whole], chances[part]);
    }
  }
  const leadOverRival = chances.map((chance, index) => chance - rival[index]);
  return { bestPart, bestWhole, wholesSum, heldByWhole, shareOfBestPart, leadOverRival };
}

/** A longer phrase with less than this share of a part's chance is a chance run that happens to repeat. */
const CREDIBLE_WHOLE = 0.5;

/**
 * A part that is never met outside a recurring phrase changes places with it: `hoja` with `hoja de cálculo`. Those who
 * mark all terms mark both, but a glossary wants the whole first.
 */
export function wholesFirst({ counts, parts }: Relations, chances: Float32Array): Float32Array {
  const ordered = chances.slice();
  for (let whole = 0; whole < counts.length; whole++) {
    if (counts[whole] < 2) continue;
    for (const part of groupOf(parts, whole)) {
      const isOutranked = chances[part] >= chances[whole] && chances[whole] >= CREDIBLE_WHOLE * chances[part];
      if (counts[part] > counts[whole] || !isOutranked) continue;
      ordered[whole] = Math.max(ordered[whole], chances[part]);
      ordered[part] = Math.min(ordered[part], chances[whole]);
    }
  }
  return ordered;
}

/**
 * What the first ranking says of the phrases that a candidate holds, stands in, or shares a word with. `chances` and
 * each measure are by candidate.
 */
export function measureRelatives(relations: Relations, chances: Float32Array): Record<string, Float32Array> {
  const { counts, headPart, otherPart } = relations;
  const [words, roots, endings] = [relations.words, relations.roots, relations.endings].map((families) =>
    weighFamilies(families, chances),
  );
  const chanceOfPart = (parts: Int32Array) => chances.map((_, k) => (parts[k] < 0 ? -1 : chances[parts[k]]));
  const shareOfPart = (parts: Int32Array) => chances.map((_, k) => (parts[k] < 0 ? -1 : counts[k] / counts[parts[k]]));
  return {
    firstChance: chances,
    ...weighNesting(relations, chances),
    headPart: chanceOfPart(headPart),
    otherPart: chanceOfPart(otherPart),
    shareOfHeadPart: shareOfPart(headPart),
    shareOfOtherPart: shareOfPart(otherPart),
    leastWordFamily: words.leastSum,
    greatestWordFamily: words.greatestSum,
    leastWordMean: words.leastMean,
    greatestWordMean: words.greatestMean,
    leastRootFamily: roots.leastSum,
    leastRootMean: roots.leastMean,
    greatestRootMean: roots.greatestMean,
    endingMean: endings.leastMean,
  };
}
