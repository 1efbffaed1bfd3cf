/**
 * A pack's dictionary lists some plurals as lemmas, for a sense of their own: `Poles`, `polos`, `soldes`. In a text that has
 * the singular too they are mostly its plural, unless they follow a singular's article, as `le fonds` does.
 */
import type { Language } from '../languages/language';
import { lemmaIn, pluralOfNoun } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';

const SHORTEST_SINGULAR = 4;
/** On the Zipf scale. A word that is this much more frequent than its singular is another word: `cours`, `cour`. */
const MOST_LEAD = 0.3;
/** A word marks a singular if, in this many uses, at most this share of the words after it are plurals. */
const MARKER = { leastUses: 8, mostPlurals: 0.04 };
/** A plural may follow such a word by chance, in this share of its uses. */
const MOST_MARKED = 0.1;

function listedAsLemmas(idOfWord: ReadonlyMap<string, number>, pack: Pack, { massNounEnding }: Language) {
  const singulars = new Map<number, number>();
  for (const [word, id] of idOfWord) {
    if (!word.endsWith('s') || massNounEnding?.test(word) || lemmaIn(pack, word, 'noun') !== word) continue;
    const singular = [word.slice(0, -1), word.slice(0, -2)].find(
      (form) => form.length >= SHORTEST_SINGULAR && idOfWord.has(form) && pluralOfNoun(pack, form) === word,
    );
    if (singular && zipfOf(pack, word) < zipfOf(pack, singular) + MOST_LEAD)
      singulars.set(id, idOfWord.get(singular) ?? id);
  }
  return singulars;
}

/** By the word id of such a plural: that of its singular. `words` are the text's word ids, by token. */
export function overlookedPlurals(
  words: Uint32Array,
  idOfWord: ReadonlyMap<string, number>,
  pack: Pack | undefined,
  language: Language,
): [number, number][] {
  if (!pack || language.nounsInflectFor !== 'number') return [];
  const singulars = listedAsLemmas(idOfWord, pack, language);
  if (singulars.size === 0) return [];
  const isPlural = Uint8Array.from(idOfWord.keys(), (word) => Number(lemmaIn(pack, word, 'noun') !== word));
  const [uses, beforePlurals, marked] = [0, 1, 2].map(() => new Uint32Array(idOfWord.size));
  for (let token = 0; token < words.length; token++) {
    uses[words[token]]++;
    beforePlurals[words[token]] += isPlural[words[token + 1]] ?? 0;
  }
  const marksSingular = uses.map((count, id) =>
    Number(count >= MARKER.leastUses && beforePlurals[id] <= MARKER.mostPlurals * count),
  );
  for (let token = 1; token < words.length; token++) marked[words[token]] += marksSingular[words[token - 1]];
  return [...singulars].filter(([plural]) => marked[plural] <= MOST_MARKED * uses[plural]);
}
