import type { TokenRange } from '../model/span';
import { Tag } from '../packs/tagger';
import { spreadSample } from '../stats/sorted';
import { followsClosely, followsHyphen, isCapitalized, startsSentence } from '../text/token-traits';
import type { Candidate } from './candidates';
import type { Layout } from './layout';
import { burstiness, Part, type ProfiledText, type WordProfile } from './word-profiles';

/** The occurrences of a candidate whose grammar is looked at. More are hardly more telling. */
const SAMPLE_SIZE = 16;
/** How many function words may stand between a phrase and the word that lengthens it. */
const LINKS_PASSED = 2;

/** The words this near to a phrase show whether it stands in the text's technical passages. */
const CONTEXT_REACH = 12;

/** Gives the mean of a measure over the words around a phrase, less that over the whole text. NaN leaves a word out. */
function contextReader({ profiles, lemmas }: ProfiledText, measure: (profile: WordProfile) => number) {
  const values = Float32Array.from(profiles, measure);
  const [sums, counts] = [new Float64Array(lemmas.length + 1), new Uint32Array(lemmas.length + 1)];
  for (let token = 0; token < lemmas.length; token++) {
    const value = values[lemmas[token]];
    sums[token + 1] = sums[token] + (value || 0);
    counts[token + 1] = counts[token] + Number(!Number.isNaN(value));
  }
  const usual = sums[lemmas.length] / Math.max(1, counts[lemmas.length]);
  return ({ start, end }: TokenRange): number => {
    const [from, to] = [Math.max(0, start - CONTEXT_REACH), Math.min(lemmas.length, end + CONTEXT_REACH)];
    const count = counts[to] - counts[end] + counts[start] - counts[from];
    return (sums[to] - sums[end] + sums[start] - sums[from] - count * usual) / (count + 1);
  };
}

/** The share of the most frequent value that recurs, leaving out -1. */
function largestShare(values: readonly number[]): number {
  if (values.length === 1) return 0;
  const sorted = Int32Array.from(values).sort();
  let longest = 0;
  for (let k = 0, run = 0; k < sorted.length; k++) {
    run = sorted[k] === sorted[k - 1] ? run + 1 : 1;
    if (sorted[k] >= 0 && run > 1) longest = Math.max(longest, run);
  }
  return longest / values.length;
}

/** The chance that no noun or adjective continues a phrase on either side, and that it cuts no hyphenated word. */
export function wholeChance({ text, tags }: ProfiledText, { start, end }: TokenRange): number {
  const isEdge = (gap: number, token: number) => {
    if (followsHyphen(text, gap)) return 0;
    if (!followsClosely(text, gap)) return 1;
    return 1 - tags.chance(token, Tag.Noun) - tags.chance(token, Tag.Name) - tags.chance(token, Tag.Adjective);
  };
  return Math.max(0, isEdge(start, start - 1)) * Math.max(0, isEdge(end, end));
}

/** How a text uses a candidate: how often, in which company, and how it is set off. Most measures are shares. */
export function usageReader(profiled: ProfiledText, layout: Layout) {
  const { text, tags, profiles, lemmas, isHeadFirst, capitalizesNouns } = profiled;
  const { word } = text.tokens;
  const contextKeyness = contextReader(profiled, ({ part, keyness }) => (part === Part.Content ? keyness : NaN));
  // Tables, formulas and lists of references have few function words, and many numbers and letters.
  const contextLinks = contextReader(profiled, ({ part }) => Number(part === Part.Link));
  const contextSymbols = contextReader(profiled, ({ spelling }) => Number(/[\d_]|^\p{LC}$/u.test(spelling)));
  const before = ({ start }: TokenRange, tag: number) =>
    followsClosely(text, start) ? tags.chance(start - 1, tag) : 0;
  const after = ({ end }: TokenRange, tag: number) => (followsClosely(text, end) ? tags.chance(end, tag) : 0);
  const atFirst = ({ start }: TokenRange, tag: number) => tags.chance(start, tag);
  const atLast = ({ end }: TokenRange, tag: number) => tags.chance(end - 1, tag);
  const [atHead, atOtherEnd] = isHeadFirst ? [atFirst, atLast] : [atLast, atFirst];
  const [beyondHead, beyondOtherEnd] = isHeadFirst ? [before, after] : [after, before];

  /** The lemma of the nearest content word that could lengthen the phrase; -1 if there is none. */
  function neighbour({ start, end }: TokenRange, step: 1 | -1): number {
    for (let token = step > 0 ? end : start - 1, passed = 0; passed <= LINKS_PASSED; token += step, passed++) {
      if (!followsClosely(text, step > 0 ? token : token + 1)) break;
      if (profiles[lemmas[token]].part === Part.Content) return lemmas[token];
    }
    return -1;
  }
  const hasCapital = (token: number) =>
    isCapitalized(text, token) &&
    (capitalizesNouns
      ? tags.best(token) === Tag.Name
      : !(startsSentence(text, token) || layout.isInHeading(token)) || profiles[lemmas[token]].capitals > 0.5);
  const isInflected = (token: number) => text.vocabulary.lemmaOf[word[token]] !== word[token];
  const joinsName = (token: number) => followsClosely(text, token) && hasCapital(token) && hasCapital(token - 1);
  const surroundings = ({ start, end }: TokenRange) =>
    [start - 2, start - 1, end, end + 1].reduce((hash, token) => (Math.imul(hash, 65599) + lemmas[token]) | 0, 0);

  return (places: Candidate) => {
    const sample = places.length > SAMPLE_SIZE ? spreadSample(places, SAMPLE_SIZE) : places;
    function mean(measure: (place: TokenRange) => number | boolean): number {
      let sum = 0;
      for (const place of sample) sum += Number(measure(place));
      return sum / sample.length;
    }
    const meanChance = (where: typeof before, tag: number) => mean((place) => where(place, tag));
    /** Rare events are looked for everywhere. */
    function timesWhole(test: (start: number, end: number) => boolean): number {
      let sum = 0;
      for (const place of places) if (test(place.start, place.end)) sum += wholeChance(profiled, place);
      return sum;
    }
    const whole = mean((place) => wholeChance(profiled, place));
    const fresh = new Set(sample.map(surroundings)).size / sample.length;
    const nested = [-1 as const, 1 as const].map((step) => largestShare(sample.map((place) => neighbour(place, step))));
    const starts = places.map(({ start }) => start);
    const spread = burstiness(starts, word.length);

    return {
      // Rounded, or a model would know each of its training texts by its size.
      textSize: Math.min(4.5, Math.round(2 * Math.log10(word.length)) / 2),
      count: Math.log(places.length),
      freshCount: Math.log(places.length * fresh),
      wholeCount: Math.log(0.1 + places.length * fresh * whole),
      fresh,
      whole,
      burstiness: spread,
      contextKeyness: mean(contextKeyness),
      contextLinks: mean(contextLinks),
      contextSymbols: mean(contextSymbols),
      forms: new Set(sample.map(({ start, end }) => word[start] * word.length + word[end - 1])).size,
      inflectedHead: mean(({ start, end }) => isInflected(isHeadFirst ? start : end - 1)),
      inflectedOtherEnd: mean(({ start, end }) => isInflected(isHeadFirst ? end - 1 : start)),
      nested: Math.max(...nested),
      nestedAtHead: nested[isHeadFirst ? 0 : 1],
      cutsWord: mean(({ start, end }) => followsHyphen(text, start) || followsHyphen(text, end)),

      headNoun: meanChance(atHead, Tag.Noun),
      headName: meanChance(atHead, Tag.Name),
      headAdjective: meanChance(atHead, Tag.Adjective),
      headVerb: meanChance(atHead, Tag.Verb),
      headNominal: mean((place) => atHead(place, Tag.Noun) + atHead(place, Tag.Name)),
      otherEndNoun: meanChance(atOtherEnd, Tag.Noun),
      otherEndName: meanChance(atOtherEnd, Tag.Name),
      otherEndAdjective: meanChance(atOtherEnd, Tag.Adjective),
      otherEndVerb: meanChance(atOtherEnd, Tag.Verb),
      otherEndNominal: mean(
        (place) => atOtherEnd(place, Tag.Noun) + atOtherEnd(place, Tag.Name) + atOtherEnd(place, Tag.Adjective),
      ),
      nounBeyondHead: mean((place) => beyondHead(place, Tag.Noun) + beyondHead(place, Tag.Name)),
      nounBeyondOtherEnd: mean((place) => beyondOtherEnd(place, Tag.Noun) + beyondOtherEnd(place, Tag.Name)),
      adjectiveBeyondHead: meanChance(beyondHead, Tag.Adjective),
      adjectiveBeyondOtherEnd: meanChance(beyondOtherEnd, Tag.Adjective),
      determinerBefore: meanChance(before, Tag.Determiner),
      adpositionBefore: meanChance(before, Tag.Adposition),
      numberBefore: meanChance(before, Tag.Number),
      determinerAfter: meanChance(after, Tag.Determiner),
      adpositionAfter: meanChance(after, Tag.Adposition),
      numberAfter: meanChance(after, Tag.Number),
      markBefore: mean(({ start }) => !followsClosely(text, start)),
      markAfter: mean(({ end }) => !followsClosely(text, end)),

      capitalFirst: mean(({ start }) => hasCapital(start)),
      capitalLast: mean(({ end }) => hasCapital(end - 1)),
      insideName: mean(({ start, end }) => joinsName(start) || joinsName(end)),
      touchesCode: mean(({ start, end }) => layout.touchesCode(start, end)),
      betweenMarks: mean(({ start, end }) => layout.isBetweenMarks(start, end)),
      timesQuoted: timesWhole(layout.isQuoted),
      timesLine: timesWhole(layout.isLine),
      timesInHeading: timesWhole(layout.isInHeading),
      timesBracketed: timesWhole(layout.isBracketed),
      timesBeforeBracket: timesWhole((_, end) => layout.isBeforeBracket(end)),
      timesSubject: timesWhole(layout.opensSentence),
      timesNamed: timesWhole(layout.isNamed),
      timesDescribed: timesWhole(layout.isDescribed),
      timesHeadword: places.filter(({ start, end }) => layout.isHeadword(start, end)).length,
    };
  };
}
