/** What the words in and around one occurrence say of a phrase. */
import { isCommonNoun } from '../forms/capitalized-words';
import { disagreementTeller } from '../forms/disagreement';
import { mayBeImperative } from '../forms/word-lemma';
import type { TokenRange } from '../model/span';
import { Tag, type Tags } from '../packs/tagger';
import { followsClosely, followsHyphen, isCapitalized, takesCapital } from '../text/token-traits';
import { tellingPart } from './edges';
import type { Layout } from './layout';
import { Part, type ProfiledText, type WordProfile } from './word-profiles';

/** The words this near to a phrase show whether it stands in the text's technical passages. */
const CONTEXT_REACH = 12;
/** Stands for the word beyond a punctuation mark, which has no part of speech. */
const NO_TOKEN = -1;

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
  return (start: number, end: number): number => {
    const from = Math.max(0, start - CONTEXT_REACH);
    const to = Math.min(lemmas.length, end + CONTEXT_REACH);
    const count = counts[to] - counts[end] + counts[start] - counts[from];
    return (sums[to] - sums[end] + sums[start] - sums[from] - count * usual) / (count + 1);
  };
}

const nounChance = (tags: Tags, token: number) => tags.chance(token, Tag.Noun) + tags.chance(token, Tag.Name);

/** The chance that a phrase ends at the gap before a token, where `neighbour` is the word outside it. */
function edgeChance({ text, tags }: ProfiledText, token: number, neighbour: number): number {
  if (followsHyphen(text, token)) return 0;
  if (!followsClosely(text, token)) return 1;
  return Math.max(0, 1 - nounChance(tags, neighbour) - tags.chance(neighbour, Tag.Adjective));
}

/** The chance that no noun or adjective continues a phrase on either side, and that it cuts no hyphenated word. */
export const wholeChance = (profiled: ProfiledText, { start, end }: TokenRange): number =>
  edgeChance(profiled, start, start - 1) * edgeChance(profiled, end, end);

/** A candidate has the mean of these measures over its occurrences. */
export function companyReader(profiled: ProfiledText, layout: Layout) {
  const { text, tags, profiles, lemmas, isHeadFirst, capitalizesNouns } = profiled;
  const { word } = text.tokens;
  const contextKeyness = contextReader(profiled, ({ part, keyness }) => (part === Part.Content ? keyness : NaN));
  // Tables, formulas and lists of references have few function words, and many numbers and letters.
  const contextLinks = contextReader(profiled, ({ part }) => Number(part === Part.Link));
  const contextSymbols = contextReader(profiled, ({ spelling }) => Number(/[\d_]|^\p{LC}$/u.test(spelling)));
  const disagreesAt = disagreementTeller(text, tags);
  const chanceAt = (token: number, tag: number) => (token === NO_TOKEN ? 0 : tags.chance(token, tag));
  const nounAt = (token: number) => (token === NO_TOKEN ? 0 : nounChance(tags, token));

  // Bytes, since every phrase that begins or ends with a word asks again.
  const capitals = new Int8Array(word.length).fill(-1);
  const readCapital = (token: number) =>
    isCapitalized(text, token) &&
    (capitalizesNouns
      ? tags.best(token) === Tag.Name && !isCommonNoun(text, token)
      : !(takesCapital(text, token) || layout.isInHeading(token)) || profiles[lemmas[token]].capitals > 0.5);
  /** 1 for a capital that the word does not owe to its place. */
  const capitalOf = (token: number) =>
    token === NO_TOKEN ? 0 : capitals[token] < 0 ? (capitals[token] = Number(readCapital(token))) : capitals[token];

  return (place: TokenRange) => {
    const { start, end } = place;
    const before = followsClosely(text, start) ? start - 1 : NO_TOKEN;
    const after = followsClosely(text, end) ? end : NO_TOKEN;
    const telling = tellingPart(profiled, place);
    const head = isHeadFirst ? telling.start : telling.end - 1;
    const otherEnd = isHeadFirst ? telling.end - 1 : telling.start;
    const beyondHead = isHeadFirst ? before : after;
    const beyondOtherEnd = isHeadFirst ? after : before;
    const whole = wholeChance(profiled, place);
    const isNounPhrase = nounAt(head) * (nounAt(otherEnd) + tags.chance(otherEnd, Tag.Adjective));
    return {
      whole,
      wholeNounPhrase: whole * isNounPhrase,
      cutsWord: Number(followsHyphen(text, start) || followsHyphen(text, end)),
      disagrees: Number(end - start > 1 && disagreesAt(start)),
      inflectedHead: Number(text.vocabulary.lemmaOf[word[head]] !== word[head]),
      contextKeyness: contextKeyness(start, end),
      contextLinks: contextLinks(start, end),
      contextSymbols: contextSymbols(start, end),

      headNoun: tags.chance(head, Tag.Noun),
      headName: tags.chance(head, Tag.Name),
      headAdjective: tags.chance(head, Tag.Adjective),
      headVerb: tags.chance(head, Tag.Verb),
      headNominal: nounAt(head),
      otherEndNoun: tags.chance(otherEnd, Tag.Noun),
      otherEndName: tags.chance(otherEnd, Tag.Name),
      otherEndAdjective: tags.chance(otherEnd, Tag.Adjective),
      otherEndVerb: tags.chance(otherEnd, Tag.Verb),
      otherEndNominal: nounAt(otherEnd) + tags.chance(otherEnd, Tag.Adjective),
      nounBeyondHead: nounAt(beyondHead),
      nounBeyondOtherEnd: nounAt(beyondOtherEnd),
      adjectiveBeyondOtherEnd: chanceAt(beyondOtherEnd, Tag.Adjective),
      determinerBefore: chanceAt(before, Tag.Determiner),
      adpositionBefore: chanceAt(before, Tag.Adposition),
      numberBefore: chanceAt(before, Tag.Number),
      adpositionAfter: chanceAt(after, Tag.Adposition),
      numberAfter: chanceAt(after, Tag.Number),
      conjunctionBeside: chanceAt(before, Tag.Conjunction) + chanceAt(after, Tag.Conjunction),

      markBefore: Number(before === NO_TOKEN),
      markAfter: Number(after === NO_TOKEN),
      betweenMarks: Number(before === NO_TOKEN && after === NO_TOKEN),
      capitalFirst: capitalOf(start),
      capitalLast: capitalOf(end - 1),
      insideName: (capitalOf(start) & capitalOf(before)) | (capitalOf(end - 1) & capitalOf(after)),
      nameGoesOn: capitalOf(end - 1) & capitalOf(after),
      touchesCode: Number(layout.touchesCode(start, end)),
      inHeading: whole * Number(layout.isInHeading(start)),
      asSectionTitle: Number(layout.isSectionTitle(start, end)),
      beforeBracket: whole * Number(layout.isBeforeBracket(end)),
      opensAsImperative: Number(
        layout.opensMenuPath(start) ||
          (takesCapital(text, start) && tags.best(start) === Tag.Verb && mayBeImperative(text, start)),
      ),
      asSubject: whole * Number(layout.opensSentence(start)),
    };
  };
}
