import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { sampleUses } from '../text/find-phrase';
import { followsHyphen } from '../text/token-traits';

/** The tokens of a phrase that change with its case and number. Each is the last part of a written word. */
export interface NounPhrase {
  readonly head: number;
  readonly adjectives: readonly number[];
}

/** The last token of each written word. */
function wordEnds(text: TokenizedText, { start, end }: TokenRange): number[] {
  const tokens = Array.from({ length: end - start }, (_, k) => start + k);
  const goesOn = (next: number) => next < end && (text.tokens.gap[next] === Gap.Joined || followsHyphen(text, next));
  return tokens.filter((token) => !goesOn(token + 1));
}

function useCount(text: TokenizedText, range: TokenRange): number {
  const { starts, weight } = sampleUses(text, range);
  return starts.length * weight;
}

/** Undefined for a phrase that does not begin with adjectives and nouns, such as one with a verb or a preposition. */
export function parseNounPhrase(text: TokenizedText, range: TokenRange): NounPhrase | undefined {
  const { headNoun, adjectivesFollow } = languageOf(text.language);
  const tags = tagsOf(text);
  const nounChance = (token: number) => tags.chance(token, Tag.Noun) + tags.chance(token, Tag.Name);
  const isNoun = (token: number) => nounChance(token) >= 0.5;
  // A participle beside a noun is an adjective, whatever the tagger makes of it.
  const isAdjective = (token: number) =>
    !isNoun(token) && (tags.best(token) === Tag.Adjective || tags.best(token) === Tag.Verb);

  const words = wordEnds(text, range);
  const stop = words.findIndex(
    (token, k) => isFunctionToken(text, token) || (k > 0 && text.tokens.gap[words[k - 1] + 1] > Gap.Space),
  );
  const core = stop < 0 ? words : words.slice(0, stop);
  const place = headNoun === 'last' ? core.findLastIndex(isNoun) : core.findIndex(isNoun);
  if (place < 0 || (headNoun === 'last' && place < core.length - 1)) return undefined;
  if (place > 0 && tags.best(core[0]) === Tag.Verb && tags.chance(core[0], Tag.Adjective) < 0.1) return undefined;

  const head = core[place];
  const before = core.slice(0, place);
  const leading = before.slice(headNoun === 'last' ? before.findLastIndex(isNoun) + 1 : 0).filter(isAdjective);
  const after = adjectivesFollow ? core.slice(place + 1).filter((token) => tags.best(token) !== Tag.Adverb) : [];
  const next = after.findIndex((token) => !isAdjective(token));
  const trailing = next < 0 ? after : after.slice(0, next);
  // In `moment dipolowy cząsteczki` and `źródło stałego napięcia`, the adjective goes with the noun that it is more often beside.
  const last = trailing.at(-1);
  if (last !== undefined && next > 0 && isNoun(after[next])) {
    const [withHead, withNext] = [
      { start: head, end: last + 1 },
      { start: last, end: after[next] + 1 },
    ].map((part) => useCount(text, part));
    if (withNext > withHead) trailing.pop();
  }
  return { head, adjectives: [...leading, ...trailing] };
}
