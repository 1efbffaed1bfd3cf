import { weighWord } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap } from '../model/text';
import { packOf } from '../packs/loading';
import { zipfOf } from '../packs/pack';
import { Tag } from '../packs/tagger';
import { isAcronym } from '../text/acronyms';
import { continuesCompound, followsClosely, followsHyphen } from '../text/token-traits';
import { nominalChance, ownZipf, Part, type ProfiledText, RAREST_ZIPF } from './word-profiles';

const LATIN = /^[a-z]/;
const CODE_NAME = /_|\p{Ll}\p{Lu}/u;

/** Whether most of a text's words are written in another script than Latin. */
const hasOwnScript = ({ profiles }: ProfiledText): boolean =>
  2 * profiles.filter(({ spelling, part }) => part === Part.Content && !LATIN.test(spelling)).length > profiles.length;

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

/** What a phrase's words say of it, wherever it stands. `count` is the phrase's own. No measure names a word. */
export function wordingReader(profiled: ProfiledText) {
  const { text, profiles, lemmas, tags, isHeadFirst } = profiled;
  const { word, gap, from, to } = text.tokens;
  const pack = tags.fromPack ? packOf(text) : undefined;
  const isLatinForeign = hasOwnScript(profiled);
  const spelling = (token: number) => text.vocabulary.words[word[token]];
  const compounding = countCompounds(profiled);
  const compoundsOf = (token: number) => compounding.before[lemmas[token]] + compounding.after[lemmas[token]];

  return ({ start, end }: TokenRange, count: number) => {
    const tokens = Array.from({ length: end - start }, (_, k) => start + k);
    const contentTokens = tokens.filter((token) => token === start || profiles[lemmas[token]].part === Part.Content);
    const content = contentTokens.map((token) => profiles[lemmas[token]]);
    const [first, last] = [profiles[lemmas[start]], profiles[lemmas[end - 1]]];
    const [head, other] = isHeadFirst ? [first, last] : [last, first];
    const [zipfs, keynesses] = [content.map(({ zipf }) => zipf), content.map(({ keyness }) => keyness)];
    const counts = content.map((profile) => profile.count);
    const lengths = content.map((profile) => profile.length);
    const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
    const inside = (tag: number) =>
      tokens.slice(1, -1).reduce((sum, token) => sum + profiles[lemmas[token]].chances[tag], 0);
    const written = text.content.slice(from[start], to[end - 1]);
    const letters = tokens.map(spelling).join('');
    const words = tokens.filter(
      (token) => token === start || !(continuesCompound(text, token) || followsHyphen(text, token)),
    ).length;
    const isUnspaced = tokens.slice(1).every((token) => gap[token] <= Gap.Hyphen);
    const zipfAsOneWord = Math.max(RAREST_ZIPF, pack && isUnspaced ? zipfOf(pack, letters) : 0);
    const wholeZipf = tokens.length > 1 ? zipfAsOneWord : zipfs[0];

    return {
      words,
      contentWords: content.length,
      links: tokens.length - content.length,
      length: weighWord(letters),
      shortestWord: Math.min(...lengths),
      longestWord: Math.max(...lengths),
      headLength: head.length,
      hyphens: tokens.slice(1).filter((token) => followsHyphen(text, token)).length,
      hasDigits: Number(/\p{N}/u.test(written)),
      numberAtEdge: Math.max(
        ...[first, last].map(({ part, chances }) => (part === Part.Number ? 1 : chances[Tag.Number])),
      ),
      isAcronym: Number(isAcronym(written)),
      isCodeName: Number(CODE_NAME.test(written) && !isAcronym(written)),
      foreignShare: isLatinForeign ? mean(contentTokens.map((token) => Number(LATIN.test(spelling(token))))) : 0,
      repeatsWord: Number(new Set(content).size < content.length),

      leastZipf: Math.min(...zipfs),
      greatestZipf: Math.max(...zipfs),
      meanZipf: mean(zipfs),
      headZipf: head.zipf,
      otherEndZipf: other.zipf,
      wholeZipf,
      leastKeyness: Math.min(...keynesses),
      greatestKeyness: Math.max(...keynesses),
      meanKeyness: mean(keynesses),
      headKeyness: head.keyness,
      otherEndKeyness: other.keyness,
      phraseKeyness: ownZipf(count, word.length) - zipfs.reduce((sum, zipf) => sum + zipf - 9, 9),
      rate: ownZipf(count, word.length),
      wholeKeyness: ownZipf(count, word.length) - wholeZipf,

      rarestWordCount: Math.log(Math.min(...counts)),
      commonestWordRate: ownZipf(Math.max(...counts), word.length),
      shareOfRarestWord: count / Math.min(...counts),
      shareOfCommonestWord: count / Math.max(...counts),
      wordBurstiness: mean(content.map((profile) => profile.burstiness)),
      compoundsBuilt: mean(contentTokens.map((token) => Math.log1p(compoundsOf(token)))),
      compoundsEachUse: mean(contentTokens.map((token, k) => compoundsOf(token) / (counts[k] + 1))),
      compoundsOnHead: Math.log1p(isHeadFirst ? compounding.after[lemmas[start]] : compounding.before[lemmas[end - 1]]),

      headUsuallyNoun: head.chances[Tag.Noun],
      otherEndUsuallyVerb: other.chances[Tag.Verb],
      adpositionsInside: inside(Tag.Adposition),
      determinersInside: inside(Tag.Determiner),
      verbsInside: inside(Tag.Verb),
      conjunctionsInside: inside(Tag.Conjunction),
      othersInside: inside(Tag.Particle) + inside(Tag.Pronoun) + inside(Tag.Adverb) + inside(Tag.Number),
    };
  };
}
