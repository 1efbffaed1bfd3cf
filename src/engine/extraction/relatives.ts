/** Terms are built of other terms, and of two phrases that stand in the same places only one is the term. */
import type { Candidate } from './candidates';
import { Part, type ProfiledText } from './word-profiles';

/** How a text's candidates hang together. Candidates go by their index. */
export interface Relations {
  /** By candidate. */
  readonly counts: readonly number[];
  /** By candidate: the others whose lemmas stand in it in a row. */
  readonly parts: readonly (readonly number[])[];
  /** By candidate: its content words, as lemmas. */
  readonly words: readonly (readonly number[])[];
}

/** What the first ranking says of the phrases that a candidate holds, stands in, or shares a word with. */
export const RELATIVE_FEATURES = [
  'firstChance',
  'bestPart',
  'bestWhole',
  'wholesSum',
  'heldByWhole',
  'shareOfBestPart',
  'leadOverRival',
  'leastWordFamily',
  'greatestWordFamily',
  'leastWordMean',
  'greatestWordMean',
] as const;

/** Keeps a mean over few relatives near zero, and the log of an empty sum finite. */
const SMOOTHING = { relatives: 2, sum: 0.05 };
/** A phrase and a longer one are rivals when the longer holds this share of its occurrences. */
const RIVAL_SHARE = 0.7;

const extend = (hash: number, lemma: number) => (Math.imul(hash, 0x01000193) + lemma + 1) & 0x3fffffff;

export function relateCandidates({ lemmas, profiles }: ProfiledText, candidates: readonly Candidate[]): Relations {
  const phrases = candidates.map(([{ start, end }]) => lemmas.subarray(start, end));
  const indexOf = new Map(phrases.map((phrase, index) => [phrase.reduce(extend, 0), index]));
  function partsOf(phrase: Uint32Array, whole: number): number[] {
    const parts = [];
    for (let from = 0; from < phrase.length; from++) {
      for (let k = from, hash = 0; k < phrase.length; k++) {
        const part = indexOf.get((hash = extend(hash, phrase[k])));
        if (part !== undefined && part !== whole) parts.push(part);
      }
    }
    return parts;
  }
  return {
    counts: candidates.map((places) => places.length),
    parts: phrases.map(partsOf),
    words: phrases.map((phrase) =>
      [...new Set(phrase)].filter((lemma, k) => k === 0 || profiles[lemma].part === Part.Content),
    ),
  };
}

/** By lemma: how many candidates have it, and the sum of their chances. */
function weighFamilies({ words }: Relations, chances: Float32Array) {
  const size = words.reduce((most, lemmas) => Math.max(most, ...lemmas), 0) + 1;
  const [sums, sizes] = [new Float64Array(size), new Uint32Array(size)];
  words.forEach((lemmas, index) => {
    for (const lemma of lemmas) {
      sums[lemma] += chances[index];
      sizes[lemma]++;
    }
  });
  return { sums, sizes };
}

/** A value for each of `RELATIVE_FEATURES`, candidate after candidate. `chances` are by candidate. */
export function measureRelatives(relations: Relations, chances: Float32Array): Float32Array {
  const { counts, parts, words } = relations;
  const [bestPart, bestWhole, wholesSum, heldByWhole, shareOfBestPart, rival] = Array.from(
    { length: 6 },
    () => new Float32Array(counts.length),
  );
  parts.forEach((held, whole) => {
    for (const part of held) {
      const share = Math.min(1, counts[whole] / counts[part]);
      if (chances[part] > bestPart[whole]) [bestPart[whole], shareOfBestPart[whole]] = [chances[part], share];
      bestWhole[part] = Math.max(bestWhole[part], chances[whole]);
      wholesSum[part] += chances[whole];
      heldByWhole[part] = Math.max(heldByWhole[part], share * chances[whole]);
      if (share <= RIVAL_SHARE) continue;
      rival[part] = Math.max(rival[part], chances[whole]);
      rival[whole] = Math.max(rival[whole], chances[part]);
    }
  });

  const families = weighFamilies(relations, chances);
  const rows = new Float32Array(counts.length * RELATIVE_FEATURES.length);
  words.forEach((lemmas, index) => {
    const sums = lemmas.map((lemma) => Math.max(0, families.sums[lemma] - chances[index]));
    const means = lemmas.map((lemma, k) => sums[k] / (families.sizes[lemma] - 1 + SMOOTHING.relatives));
    const measures: Record<(typeof RELATIVE_FEATURES)[number], number> = {
      firstChance: chances[index],
      bestPart: bestPart[index],
      bestWhole: bestWhole[index],
      wholesSum: Math.log(SMOOTHING.sum + wholesSum[index]),
      heldByWhole: heldByWhole[index],
      shareOfBestPart: shareOfBestPart[index],
      leadOverRival: chances[index] - rival[index],
      leastWordFamily: Math.log(SMOOTHING.sum + Math.min(...sums)),
      greatestWordFamily: Math.log(SMOOTHING.sum + Math.max(...sums)),
      leastWordMean: Math.min(...means),
      greatestWordMean: Math.max(...means),
    };
    RELATIVE_FEATURES.forEach((name, k) => (rows[index * RELATIVE_FEATURES.length + k] = measures[name]));
  });
  return rows;
}
