import { languageOf } from '../languages';
import { isUnspacedKind, kindAt } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, wordAt } from '../model/text';
import { packOf } from '../packs/loading';
import { RAREST_ZIPF, zipfOf } from '../packs/pack';
import { isShouted } from '../packs/shouting';
import { Tag, TAG_COUNT } from '../packs/tagger';
import { continuesCompound, followsClosely, followsHyphen, isLoneCharacter } from '../text/token-traits';
import { tellingPart } from './edges';
import { nominalChance, ownZipf, Part, type ProfiledText, RARE_ZIPF, type WordProfile } from './word-profiles';
import { isAbbreviation, isCodeName } from './word-shapes';

/** The Zipf frequency of a word that would make up the whole language. */
const ZIPF_OF_ALL = 9;
const FEW_VERBS = 10;
const LATIN = /^[a-z]/;

/** Whether most of a text's words are written in another script than Latin. */
const hasOwnScript = ({ profiles }: ProfiledText): boolean =>
  2 * profiles.filter(({ spelling, part }) => part === Part.Content && !LATIN.test(spelling)).length > profiles.length;

/** In tenths, or a model would know each of its training texts by it. A short text has too few verbs to have many. */
function shareOfRareVerbs({ profiles }: ProfiledText): number {
  const verbs = profiles.filter(({ part, chances }) => part === Part.Content && chances[Tag.Verb] > 0.5);
  return Math.round((10 * verbs.filter(({ zipf }) => zipf < RARE_ZIPF).length) / (verbs.length + FEW_VERBS)) / 10;
}

/**
 * By lemma: how many different nouns and adjectives stand right before it, and right after it. A word that builds many
 * compounds is a word of the field (Nakagawa and Mori 2003).
 */
function countCompounds({ text, profiles, lemmas }: ProfiledText) {
  const isNominal = profiles.map((profile) => profile.part === Part.Content && nominalChance(profile) > 0.5);
  const [before, after] = [new Uint32Array(profiles.length), new Uint32Array(profiles.length)];
  const seen = new Set<number>();
  for (let token = 1; token < lemmas.length; token++) {
    const [first, second] = [lemmas[token - 1], lemmas[token]];
    if (!isNominal[first] || !isNominal[second] || !followsClosely(text, token)) continue;
    if (seen.size === seen.add(first * profiles.length + second).size) continue;
    after[first]++;
    before[second]++;
  }
  return { before, after };
}

/** The least, greatest and mean value of a measure over some words. */
function summarize(lemmas: readonly number[], values: Float32Array) {
  const summary = { least: Infinity, greatest: -Infinity, mean: 0 };
  for (const lemma of lemmas) {
    summary.least = Math.min(summary.least, values[lemma]);
    summary.greatest = Math.max(summary.greatest, values[lemma]);
    summary.mean += values[lemma] / lemmas.length;
  }
  return summary;
}

/** By lemma: the measures of words that are summarized for a phrase. */
function tabulateWords(profiled: ProfiledText) {
  const { before, after } = countCompounds(profiled);
  const isLatinForeign = hasOwnScript(profiled);
  const column = (measure: (profile: WordProfile, lemma: number) => number) =>
    Float32Array.from(profiled.profiles, measure);
  return {
    zipf: column(({ zipf }) => zipf),
    keyness: column(({ keyness }) => keyness),
    count: column(({ count }) => count),
    length: column(({ length }) => length),
    burstiness: column(({ burstiness }) => burstiness),
    nominal: column(nominalChance),
    isForeign: column(({ spelling }) => Number(isLatinForeign && LATIN.test(spelling))),
    compounds: column((_, lemma) => Math.log1p(before[lemma] + after[lemma])),
    compoundsEachUse: column(({ count }, lemma) => (before[lemma] + after[lemma]) / (count + 1)),
    asHead: column((_, lemma) => Math.log1p((profiled.isHeadFirst ? after : before)[lemma])),
    asModifier: column(({ count }, lemma) => (profiled.isHeadFirst ? before : after)[lemma] / (count + 1)),
  };
}

/** What a phrase's words say of it, wherever it stands. `count` is the phrase's own. No measure names a word. */
export function wordingReader(profiled: ProfiledText) {
  const { text, profiles, lemmas, tags, isHeadFirst } = profiled;
  const { word, gap, from, to } = text.tokens;
  const pack = tags.fromPack ? packOf(text) : undefined;
  const table = tabulateWords(profiled);
  const hasCompoundTerms = Number(languageOf(text.language).hasCompoundTerms);
  const rareVerbs = shareOfRareVerbs(profiled);
  const inside = new Float32Array(TAG_COUNT);
  const numberChance = ({ part, chances }: WordProfile) => (part === Part.Number ? 1 : chances[Tag.Number]);

  /** Of several tokens that are written as one word. */
  function zipfAsOneWord(start: number, end: number): number {
    let letters = '';
    for (let token = start; token < end; token++) {
      if (!pack || (token > start && gap[token] > Gap.Hyphen)) return RAREST_ZIPF;
      letters += wordAt(text, token);
    }
    return Math.max(RAREST_ZIPF, pack ? zipfOf(pack, letters) : 0);
  }

  return (place: TokenRange, count: number) => {
    const { start, end } = tellingPart(profiled, place);
    const content = [lemmas[start]];
    let [words, hyphens, length] = [1, 0, table.length[lemmas[start]]];
    inside.fill(0);
    for (let token = start + 1; token < end; token++) {
      const profile = profiles[lemmas[token]];
      if (profile.part === Part.Content) content.push(lemmas[token]);
      if (followsHyphen(text, token)) hyphens++;
      else if (!continuesCompound(text, token)) words++;
      length += profile.length;
      if (token < end - 1) for (let tag = 0; tag < TAG_COUNT; tag++) inside[tag] += profile.chances[tag];
    }
    const head = lemmas[isHeadFirst ? start : end - 1];
    const otherEnd = lemmas[isHeadFirst ? end - 1 : start];
    const zipf = summarize(content, table.zipf);
    const keyness = summarize(content, table.keyness);
    const counts = summarize(content, table.count);
    const lengths = summarize(content, table.length);
    const written = text.content.slice(from[start], to[end - 1]);
    const wholeZipf = end - start > 1 ? zipfAsOneWord(start, end) : zipf.least;
    const rate = ownZipf(count, word.length);

    return {
      words,
      contentWords: content.length,
      links: end - start - content.length,
      length,
      shortestWord: lengths.least,
      longestWord: lengths.greatest,
      headLength: table.length[head],
      otherEndLength: table.length[otherEnd],
      hyphens,
      isUnspaced: Number(isUnspacedKind(kindAt(written, written.length - 1))),
      hasCompoundTerms,
      rareVerbs,
      opensWithCharacter: Number(isLoneCharacter(text, start)),
      endsInParticle: Number(isLoneCharacter(text, end - 1) && isFunctionToken(text, end - 1)),
      hasDigits: Number(/\d/.test(written)),
      numberAtEdge: Math.max(numberChance(profiles[head]), numberChance(profiles[otherEnd])),
      isAcronym: Number(isAbbreviation(written) && !isShouted(text, start)),
      isCodeName: Number(isCodeName(written)),
      foreignShare: summarize(content, table.isForeign).mean,

      leastZipf: zipf.least,
      greatestZipf: zipf.greatest,
      meanZipf: zipf.mean,
      headZipf: table.zipf[head],
      otherEndZipf: table.zipf[otherEnd],
      wholeZipf,
      leastKeyness: keyness.least,
      greatestKeyness: keyness.greatest,
      meanKeyness: keyness.mean,
      headKeyness: table.keyness[head],
      otherEndKeyness: table.keyness[otherEnd],
      phraseKeyness: rate - (ZIPF_OF_ALL + content.length * (zipf.mean - ZIPF_OF_ALL)),
      rate,
      wholeKeyness: rate - wholeZipf,

      rarestWordCount: Math.log(counts.least),
      commonestWordRate: ownZipf(counts.greatest, word.length),
      shareOfRarestWord: count / counts.least,
      shareOfCommonestWord: count / counts.greatest,
      wordBurstiness: summarize(content, table.burstiness).mean,
      compoundsBuilt: summarize(content, table.compounds).mean,
      compoundsEachUse: summarize(content, table.compoundsEachUse).mean,
      compoundsOnHead: table.asHead[head],
      otherEndModifies: table.asModifier[otherEnd],

      leastNominal: summarize(content, table.nominal).least,
      headUsuallyNoun: profiles[head].chances[Tag.Noun],
      otherEndUsuallyVerb: profiles[otherEnd].chances[Tag.Verb],
      adpositionsInside: inside[Tag.Adposition],
      determinersInside: inside[Tag.Determiner],
      verbsInside: inside[Tag.Verb],
      conjunctionsInside: inside[Tag.Conjunction],
      othersInside: inside[Tag.Particle] + inside[Tag.Pronoun] + inside[Tag.Adverb] + inside[Tag.Number],
    };
  };
}
