import type { Ranges } from '../model/bitext';
import { IntList } from '../stats/arrays';
import { fold } from '../model/characters';

/** A text that came already cut up: a sentence a line, with spaces between its tokens. */
export interface SpacedLines {
  /** By token. */
  readonly stems: Uint32Array;
  /** By stem. */
  readonly labels: readonly string[];
  readonly lines: Ranges;
}

/** `stemOf` says under what name a folded token is counted. */
export function readSpacedLines(content: string, stemOf: (word: string) => string = (word) => word): SpacedLines {
  const [idOfToken, idOfStem] = [new Map<string, number>(), new Map<string, number>()];
  const learn = (token: string) => {
    const stem = stemOf(fold(token));
    const id = idOfStem.get(stem) ?? idOfStem.size;
    idOfStem.set(stem, id);
    idOfToken.set(token, id);
    return id;
  };
  const lines = content.replace(/\n$/, '').split('\n');
  const stems = new IntList(content.length >> 2);
  const [start, end] = [new Uint32Array(lines.length), new Uint32Array(lines.length)];
  lines.forEach((line, k) => {
    start[k] = stems.length;
    for (const token of line.split(/[ \t]+/)) if (token) stems.push(idOfToken.get(token) ?? learn(token));
    end[k] = stems.length;
  });
  return { stems: stems.toArray(), labels: [...idOfStem.keys()], lines: { start, end } };
}
