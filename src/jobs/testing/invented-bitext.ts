/** Texts in two invented languages that share no letter, so that every right answer is known. */

export function seededRandom(seed: number) {
  let state = 1 + ((seed * 7919 + 104_729) % 2_147_483_646);
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const VOCABULARY = 900;

function spell(id: number, consonants: string, vowels: string) {
  const syllable = (k: number) => consonants[k % 10] + vowels[(k + id) % 5];
  return [id % 10, Math.floor(id / 10) % 10, Math.floor(id / 100)].map(syllable).join('') + consonants[id % 7];
}

export const sourceWord = (id: number) => spell(id, 'bdfgklmnpt', 'aeiou');
export const targetWord = (id: number) => spell((id * 7 + 3) % 1000, 'ბდვზკლმნპტ', 'აეიოუ');

/** Sentences as word ids. As in real text, a few words are frequent and most are rare. */
export function inventSentences(count: number, seed = 1): number[][] {
  const random = seededRandom(seed);
  const word = () => Math.floor((VOCABULARY + 5) ** random() * (1 - 5 / VOCABULARY) + 4 * random());
  return Array.from({ length: count }, () => Array.from({ length: 5 + Math.floor(14 * random()) }, word));
}

export const inSource = (ids: number[]) => ids.map(sourceWord).join(' ');
export const inTarget = (ids: number[]) => ids.map(targetWord).join(' ');

export interface Sentence {
  /** The same for a sentence and its translation. */
  id: number;
  text: string;
}

/** The translation swaps the first two words of a sentence, and drops the last of a long one. */
export function inventBitext(count: number, seed = 1) {
  const sentences = inventSentences(count, seed);
  const source = sentences.map((ids, id) => ({ id, text: `${inSource(ids).replace(/./, (c) => c.toUpperCase())}.` }));
  const target = sentences.map(([first, second, ...rest], id) => ({
    id,
    text: `${inTarget([second, first, ...rest.slice(0, 15)])}.`,
  }));
  return { source, target };
}

/** Sentences run together in one paragraph, with no hint but their full stops. */
export const asText = (name: string, sentences: Sentence[]) => ({
  name,
  language: 'und',
  content: sentences.map(({ text }) => text).join(' '),
});
