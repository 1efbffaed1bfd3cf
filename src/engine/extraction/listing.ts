/** Whether dictionaries list a candidate, or a phrase that it cuts. */
import { type TokenRange, tokensOf } from '../model/span';
import { isSetPhraseAt } from '../text/listed-phrases';
import { continuesCompound } from '../text/token-traits';
import type { Candidate } from './candidates';
import type { ProfiledText } from './word-profiles';

/** `sample` are a few of a candidate's `places`. */
export function listingReader({ text, tags }: ProfiledText, candidates: readonly Candidate[]) {
  const hasSeveralWords = (place: TokenRange) =>
    tokensOf(place).some((token) => token > place.start && !continuesCompound(text, token));
  const isListed = ([place]: Candidate) => tags.fromPack && hasSeveralWords(place) && isSetPhraseAt(text, place);
  const listed = new Set(candidates.filter(isListed));
  const continuesPhrase = new Uint8Array(text.tokens.word.length + 1);
  for (const places of listed) for (const { start, end } of places) continuesPhrase.fill(1, start + 1, end);

  return (places: Candidate, sample: Candidate) => ({
    isSetPhrase: Number(listed.has(places)),
    cutsSetPhrase:
      sample.filter(({ start, end }) => continuesPhrase[start] || continuesPhrase[end]).length / sample.length,
  });
}
