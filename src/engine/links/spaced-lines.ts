import type { Ranges } from '../model/bitext';
import { fold } from '../model/characters';
import type { Vocabulary } from '../model/text';
import { IntList } from '../stats/arrays';

/** A text that came already cut up: a sentence a line, with spaces between its tokens. */
export interface SpacedLines {
  readonly content: string;
  /** By token. */
  readonly stems: Uint32Array;
  readonly tokens: { readonly from: Uint32Array; readonly to: Uint32Array };
  /** By stem: the first of its words. */
  readonly labels: readonly string[];
  /** Each word is its own lemma, and none is known for a function word. */
  readonly vocabulary: Vocabulary;
  readonly lines: Ranges;
}

/** `stemKey` says under what name a folded token is counted. */
export function readSpacedLines(content: string, stemKey: (word: string) => string = (word) => word): SpacedLines {
  const [stemOfToken, idOfWord, idOfStem] = [0, 1, 2].map(() => new Map<string, number>());
  const [stemOf, wordOfStem]: number[][] = [[], []];
  const learn = (token: string) => {
    const word = fold(token);
    const id = idOfWord.get(word) ?? idOfWord.size;
    idOfWord.set(word, id);
    stemOf[id] = idOfStem.get(stemKey(word)) ?? wordOfStem.push(id) - 1;
    idOfStem.set(stemKey(word), stemOf[id]);
    stemOfToken.set(token, stemOf[id]);
    return stemOf[id];
  };
  const lines = content.replace(/\n$/, '').split('\n');
  const [stems, from, to] = [0, 1, 2].map(() => new IntList(content.length >> 2));
  const [start, end] = [new Uint32Array(lines.length), new Uint32Array(lines.length)];
  let offset = 0;
  lines.forEach((line, k) => {
    start[k] = stems.length;
    for (const token of line.split(/[ \t]/)) {
      if (token) {
        stems.push(stemOfToken.get(token) ?? learn(token));
        from.push(offset);
        to.push(offset + token.length);
      }
      offset += token.length + 1;
    }
    end[k] = stems.length;
  });
  const words = [...idOfWord.keys()];
  return {
    content,
    stems: stems.toArray(),
    tokens: { from: from.toArray(), to: to.toArray() },
    labels: wordOfStem.map((id) => words[id]),
    vocabulary: {
      words,
      idOfWord,
      lemmaOf: Uint32Array.from(words.keys()),
      stemOf: Uint32Array.from(stemOf),
      wordOfStem: Uint32Array.from(wordOfStem),
      isFunctionWord: new Uint8Array(words.length),
    },
    lines: { start, end },
  };
}
