/** Whether dictionaries list a candidate, or a phrase that it cuts. */
import { isSetPhrase, keyOfWord } from '../lexicon/set-phrases';
import type { TokenizedText } from '../model/text';
import { packOf } from '../packs/loading';
import type { WordTable } from '../packs/word-table';
import { continuesCompound } from '../text/token-traits';
import type { Candidate } from './candidates';

function listedAmong(text: TokenizedText, candidates: readonly Candidate[], phrases?: WordTable): Set<Candidate> {
  const pack = packOf(text);
  if (!pack || !phrases) return new Set();
  const keys: string[] = [];
  const keyOf = (word: number) => (keys[word] ??= keyOfWord(pack, text.language, text.vocabulary.words[word]));
  return new Set(
    candidates.filter(([{ start, end }]) => {
      let [key, words] = ['', 0];
      for (let token = start; token < end; token++) {
        key += keyOf(text.tokens.word[token]);
        if (token === start || !continuesCompound(text, token)) words++;
      }
      return words > 1 && isSetPhrase(phrases, key);
    }),
  );
}

/** `sample` are a few of a candidate's `places`. */
export function listingReader(text: TokenizedText, candidates: readonly Candidate[], phrases?: WordTable) {
  const listed = listedAmong(text, candidates, phrases);
  const continuesPhrase = new Uint8Array(text.tokens.word.length + 1);
  for (const places of listed) for (const { start, end } of places) continuesPhrase.fill(1, start + 1, end);

  return (places: Candidate, sample: Candidate) => ({
    isSetPhrase: Number(listed.has(places)),
    cutsSetPhrase:
      sample.filter(({ start, end }) => continuesPhrase[start] || continuesPhrase[end]).length / sample.length,
  });
}
