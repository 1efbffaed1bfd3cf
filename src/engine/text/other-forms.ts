/** Which of a text's words are other forms of a word that is looked for. */
import { isUnspacedKind, kindAt } from '../model/characters';
import type { TokenizedText, Vocabulary } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import type { Pack } from '../packs/pack';
import { groupBy } from '../stats/groups';
import { bareWordFinder } from './bare-words';
import { differByEnding, lemmaPackOf } from './lemmas';
import { pluralAcronymOf } from './plural-acronyms';

const wordsByLemma = new WeakMap<Vocabulary, Map<string, number>>();

/** For each dictionary form, the first content word of the text that may have it. */
function indexByLemma(vocabulary: Vocabulary, pack: Pack): Map<string, number> {
  const index = new Map<string, number>();
  vocabulary.words.forEach((word, id) => {
    if (vocabulary.isFunctionWord[id]) return;
    for (const lemma of [lemmaIn(pack, word), lemmaIn(pack, word, 'noun')]) if (!index.has(lemma)) index.set(lemma, id);
  });
  wordsByLemma.set(vocabulary, index);
  return index;
}

/** A word of the text that has the same dictionary form as a word that it lacks. */
function otherFormOf(vocabulary: Vocabulary, word: string, pack: Pack): number {
  const byLemma = wordsByLemma.get(vocabulary) ?? indexByLemma(vocabulary, pack);
  for (const lemma of [lemmaIn(pack, word), lemmaIn(pack, word, 'noun'), word]) {
    const id = vocabulary.idOfWord.get(lemma);
    const found = id !== undefined && !vocabulary.isFunctionWord[id] ? id : byLemma.get(lemma);
    if (found !== undefined) return found;
  }
  return -1;
}

const wordsByReading = {
  adjective: new WeakMap<Vocabulary, Map<string, number[]>>(),
  verb: new WeakMap<Vocabulary, Map<string, number[]>>(),
};

/**
 * The text's words that would be forms of a folded word, were both adjectives or both verbs. A text's lemmas keep many
 * such forms apart, since each might be a noun. None where adjectives do not agree.
 */
export function formsAs(kind: 'adjective' | 'verb', text: TokenizedText, word: string): readonly number[] {
  const pack = lemmaPackOf(text);
  if (!pack?.endings.gender) return [];
  const { words, isFunctionWord } = text.vocabulary;
  const index =
    wordsByReading[kind].get(text.vocabulary) ??
    groupBy(
      [...words.keys()].filter((id) => !isFunctionWord[id]),
      (id) => lemmaIn(pack, words[id], kind),
    );
  wordsByReading[kind].set(text.vocabulary, index);
  return index.get(lemmaIn(pack, word, kind)) ?? [];
}

const wordsByBase = new WeakMap<Vocabulary, Map<string, number[]>>();

/** A word of the text that differs from one that it lacks only by what is written on to them. */
function wordWithSameBase(text: TokenizedText, word: string): number | undefined {
  const bare = bareWordFinder(text);
  if (!bare) return undefined;
  const { words } = text.vocabulary;
  const index = wordsByBase.get(text.vocabulary) ?? groupBy(words.keys(), (id) => bare(words[id]));
  wordsByBase.set(text.vocabulary, index);
  return index.get(bare(word))?.[0];
}

/** The lemma of a folded word, even in a form that the text does not have; undefined if it has no form of it. */
export function lemmaOfWord(text: TokenizedText, word: string): number | undefined {
  const { idOfWord, lemmaOf, words } = text.vocabulary;
  const id = idOfWord.get(word) ?? pluralAcronymOf(text, word);
  if (id !== undefined) return lemmaOf[id];
  if (word.length < 3 || isUnspacedKind(kindAt(word, 0))) return undefined;
  const pack = lemmaPackOf(text);
  if (pack) return lemmaOf[otherFormOf(text.vocabulary, word, pack)];
  const affixed = wordWithSameBase(text, word);
  if (affixed !== undefined) return lemmaOf[affixed];
  if (word.length < 5) return undefined;
  const start = word.slice(0, -2);
  return lemmaOf[words.findIndex((other) => other.startsWith(start) && differByEnding(other, word))];
}
