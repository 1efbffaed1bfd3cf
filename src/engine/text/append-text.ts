import { isWordKind, kindAt } from '../model/characters';
import type { InputText, TokenizedText } from '../model/text';
import { concatenate } from '../stats/arrays';
import { groupSize } from '../stats/groups';
import type { Run } from './runs';
import { cutIntoWords, type TokenizeOptions, withVocabulary } from './tokenize';

/** Longer runs are clauses in a script without spaces, not compounds. */
const LONGEST_COMPOUND = 48;

/** The words of a text that stand inside some runs, and so may be parts of them. */
function wordsInside({ vocabulary, occurrences }: TokenizedText, runs: readonly Run[]): Run[] {
  const found = new Map<string, Run>();
  for (const { text: run, kind } of runs) {
    if (run.length > LONGEST_COMPOUND || !isWordKind(kindAt(run, 0))) continue;
    for (let from = 0; from < run.length; from++) {
      for (let to = from + 2; to <= run.length; to++) {
        const text = run.slice(from, to);
        const id = vocabulary.idOfWord.get(text);
        if (id !== undefined) found.set(text, { text, kind, count: groupSize(occurrences, vocabulary.stemOf[id]) });
      }
    }
  }
  return [...found.values()];
}

/**
 * Tokenizes a text that begins with `earlier`, and reads only the rest. The earlier tokens keep their places and their
 * word ids, but not their stem ids. Compounds in the rest are cut with the help of the earlier words.
 */
export async function appendText(
  earlier: TokenizedText,
  whole: InputText,
  options: TokenizeOptions = {},
): Promise<TokenizedText> {
  const { language, tokens } = earlier;
  const start = earlier.content.length;
  const rest = await cutIntoWords({ content: whole.content.slice(start), language }, options, (runs) =>
    wordsInside(earlier, runs),
  );
  const idOfWord = new Map(earlier.vocabulary.idOfWord);
  const ids = [...rest.idOfWord.keys()].map((word) => idOfWord.get(word) ?? idOfWord.set(word, idOfWord.size).size - 1);
  return withVocabulary(
    { ...whole, language },
    {
      idOfWord,
      word: concatenate(Uint32Array, [tokens.word, rest.word.map((id) => ids[id])]),
      from: concatenate(Uint32Array, [tokens.from, rest.from.map((offset) => start + offset)]),
      to: concatenate(Uint32Array, [tokens.to, rest.to.map((offset) => start + offset)]),
      gap: concatenate(Uint8Array, [tokens.gap, rest.gap]),
    },
  );
}

/** By stem id of `earlier`: its id in the text that was made by appending to it. */
export const stemsAfterAppending = (earlier: TokenizedText, whole: TokenizedText): Uint32Array =>
  earlier.vocabulary.wordOfStem.map((word) => whole.vocabulary.stemOf[word]);
