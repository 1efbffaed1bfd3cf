import type { TokenizedText } from '../model/text';

/** How a language's nouns take a chain of endings. Snowball cuts these unevenly: `konum` to `ko`, `konumu` to `konum`. */
export interface Suffixing {
  readonly endings: RegExp;
  /** What a phrase's last word sheds in a dictionary, where it keeps a possessive. Missing if other words agree with it. */
  readonly caseEnding?: RegExp;
  /** Endings that follow no other, so that a word which takes one is bare. */
  readonly firstEndings?: readonly string[];
  /** What undoes the changes that an ending makes to the stem. Each is tried on the results of those before. */
  readonly stemChanges: readonly (readonly [RegExp, string])[];
}

/** Sticky, so that it can look behind the place where it is tried. */
export const chain = (...slots: string[]) => new RegExp(`${slots.map((slot) => `(?:${slot})?`).join('')}$`, 'uy');

const SHORTEST_BASE = 2;
const LONGEST_WORD = 40;

/** What a word may be without its endings, the longest first. */
export function possibleBases(word: string, { endings, stemChanges }: Suffixing): string[] {
  const bases: string[] = [];
  for (let cut = word.length - 1; cut >= SHORTEST_BASE && word.length <= LONGEST_WORD; cut--) {
    endings.lastIndex = cut;
    if (!endings.test(word)) continue;
    const stems = [word.slice(0, cut)];
    for (const [changed, original] of stemChanges)
      stems.push(...stems.filter((stem) => changed.test(stem)).map((stem) => stem.replace(changed, original)));
    bases.push(...stems.filter((stem) => stem !== word));
  }
  return bases;
}

/**
 * By word id: the word without its endings, if the text has it so. A word that only looks inflected is known by
 * taking endings that its seeming base could not: Turkish `açısı` shows that `açı` (angle) is no form of `aç` (open).
 */
export function reduceToBases(
  idOfWord: ReadonlyMap<string, number>,
  suffixing: Suffixing,
  isFixed: Uint8Array,
): Uint32Array {
  const basesOf = Array.from(idOfWord, ([word, id]) =>
    (!isFixed[id] ? possibleBases(word, suffixing) : [])
      .map((base) => idOfWord.get(base))
      .filter((base): base is number => base !== undefined && !isFixed[base]),
  );
  const isRoot = basesOf.map((bases) => bases.length === 0);
  for (const bases of basesOf)
    for (const base of bases) isRoot[base] ||= !basesOf[base].some((shorter) => bases.includes(shorter));
  return Uint32Array.from(basesOf, (bases, id) => (isRoot[id] ? id : (bases.find((base) => isRoot[base]) ?? id)));
}

/**
 * The folded last word of a phrase as a dictionary would have it, if the text has that form anywhere. With `bare`, which
 * takes a word's endings off, it need not.
 */
export function withoutCaseEnding(
  { vocabulary }: TokenizedText,
  suffixing: Suffixing,
  id: number,
  isOnlyWord: boolean,
  bare?: (word: string) => string,
): string {
  const { words, lemmaOf, idOfWord } = vocabulary;
  const lemma = bare?.(words[lemmaOf[id]]) ?? words[lemmaOf[id]];
  if (isOnlyWord) return lemma;
  if (!suffixing.caseEnding) return words[id];
  const bases = possibleBases(words[id], { ...suffixing, endings: suffixing.caseEnding });
  return bases.find((base) => lemmaOf[idOfWord.get(base) ?? -1] === lemmaOf[id] || bare?.(base) === lemma) ?? words[id];
}
