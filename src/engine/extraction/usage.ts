/** What all of a candidate's occurrences say together. */
import type { TokenRange } from '../model/span';
import { followsClosely, followsPrefix } from '../text/token-traits';
import type { Candidate } from './candidates';
import { wholeChance } from './company';
import type { Layout } from './layout';
import { burstiness, Part, type ProfiledText } from './word-profiles';

/** How many function words may stand between a phrase and the word that lengthens it. */
const LINKS_PASSED = 2;
/** The words on each side by which a repeated sentence is known. */
const SURROUNDINGS = 2;

/** The share of the most frequent value that recurs, leaving out -1. */
function largestShare(values: readonly number[]): number {
  let most = 0;
  for (let k = 0; k + most < values.length; k++) {
    let count = 1;
    for (let later = k + 1; later < values.length; later++) count += Number(values[later] === values[k]);
    if (values[k] >= 0 && count > 1) most = Math.max(most, count);
  }
  return most / values.length;
}

const countDistinct = (values: readonly number[]) =>
  values.reduce((count, value, k) => count + Number(values.indexOf(value) === k), 0);

/** How often a text uses a candidate, how freely, and how often it sets it off. `sample` are a few of its `places`. */
export function usageReader(profiled: ProfiledText, layout: Layout) {
  const { text, profiles, lemmas, isHeadFirst } = profiled;
  const { word } = text.tokens;
  // Rounded, or a model would know each of its training texts by its size.
  const textSize = Math.min(4.5, Math.round(2 * Math.log10(word.length)) / 2);

  /** The lemma of the nearest content word that could lengthen the phrase; -1 if there is none. */
  function neighbour({ start, end }: TokenRange, step: 1 | -1): number {
    if (step < 0 && followsPrefix(text, start)) return lemmas[start - 1];
    for (let token = step > 0 ? end : start - 1, passed = 0; passed <= LINKS_PASSED; token += step, passed++) {
      if (!followsClosely(text, step > 0 ? token : token + 1)) break;
      if (profiles[lemmas[token]].part === Part.Content) return lemmas[token];
    }
    return -1;
  }
  function hashSurroundings({ start, end }: TokenRange): number {
    let hash = 0;
    for (let token = Math.max(0, start - SURROUNDINGS); token < Math.min(lemmas.length, end + SURROUNDINGS); token++)
      hash = (Math.imul(hash, 65599) + lemmas[token]) & 0x3fffffff;
    return hash;
  }

  return (places: Candidate, sample: Candidate) => {
    let [whole, timesQuoted, timesLine, timesNamed, timesDescribed, timesHeadword] = [0, 0, 0, 0, 0, 0];
    for (const place of sample) whole += wholeChance(profiled, place) / sample.length;
    for (const place of places) {
      const { start, end } = place;
      if (layout.isQuoted(start, end)) timesQuoted++;
      if (layout.isLine(start, end)) timesLine++;
      if (layout.isHeadword(start, end)) timesHeadword++;
      if (layout.isNamed(start, end)) timesNamed += wholeChance(profiled, place);
      if (layout.isDescribed(start, end)) timesDescribed += wholeChance(profiled, place);
    }
    const freshCount = (places.length * countDistinct(sample.map(hashSurroundings))) / sample.length;
    const nestedBefore = largestShare(sample.map((place) => neighbour(place, -1)));
    const nestedAfter = largestShare(sample.map((place) => neighbour(place, 1)));
    const starts = places.map(({ start }) => start);
    return {
      textSize,
      count: Math.log(places.length),
      freshCount: Math.log(freshCount),
      wholeCount: Math.log(0.1 + freshCount * whole),
      burstiness: burstiness(starts, word.length),
      nested: Math.max(nestedBefore, nestedAfter),
      nestedAtHead: isHeadFirst ? nestedBefore : nestedAfter,
      timesQuoted,
      timesLine,
      timesNamed,
      timesDescribed,
      timesHeadword,
    };
  };
}
