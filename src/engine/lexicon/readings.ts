/** Names in Chinese characters are not translated but spelt by their sound: 難波 is Nanba, and 深圳 is Shenzhen. */
import { withoutAccents } from '../model/characters';
import { groupBy } from '../stats/groups';

/** What differs between the systems of romanisation, or changes where two syllables meet. */
const VARIANTS: readonly (readonly [RegExp, string])[] = [
  [/[^a-z]/g, ''],
  [/ou|oh(?![aeiou])/g, 'o'],
  [/m(?=[bmp])/g, 'n'],
  [/[bfp]/g, 'h'],
  [/[sz]h|[jz]/g, 's'],
  [/g/g, 'k'],
  [/t?ch|ts|d/g, 't'],
  [/(.)\1/g, '$1'],
];

/** A folded word in Latin letters, spelt so that all romanisations of one name agree. */
export const looseSpelling = (word: string): string =>
  VARIANTS.reduce((form, [from, to]) => form.replace(from, to), withoutAccents(word));

/** Shorter spellings agree by chance. A piece of a name needs more letters than the whole. */
const SHORTEST = { name: 3, piece: 4 };
const HAN_WORD = /^[\p{sc=Han}ヶケの々]{1,8}$/u;

export interface NameMatch {
  /** An index into the names. */
  readonly name: number;
  /** False where only the start of the word reads as the name, or the word as one end of the name. */
  readonly isWhole: boolean;
}

/** Finds the names that a word of Han characters can be read as. `readingsOf` gives a character's loose spellings. */
export function nameReader(names: readonly string[], readingsOf: (character: string) => readonly string[]) {
  const [whole, ends] = [new Map<string, number[]>(), new Map<string, number[]>()];
  function note(index: typeof whole, spelling: string, name: number): void {
    if (!index.get(spelling)?.push(name)) index.set(spelling, [name]);
  }
  names.map(looseSpelling).forEach((spelling, name) => {
    if (spelling.length >= SHORTEST.name) note(whole, spelling, name);
    for (let length = SHORTEST.piece; length < spelling.length - 1; length++)
      for (const end of [spelling.slice(0, length), spelling.slice(-length)]) note(ends, end, name);
  });
  const spellingsOfNames = [...whole.keys(), ...ends.keys()];
  const openings = new Set(spellingsOfNames.map((spelling) => spelling.slice(0, SHORTEST.name)));
  const byOpening = groupBy(spellingsOfNames, (spelling) => spelling.slice(0, SHORTEST.piece));
  const beginsName = (spelling: string) =>
    spelling.length < SHORTEST.piece
      ? spelling.length < SHORTEST.name || openings.has(spelling)
      : byOpening.get(spelling.slice(0, SHORTEST.piece))?.some((name) => name.startsWith(spelling));

  return (word: string): NameMatch[] => {
    const characters = HAN_WORD.test(word) ? [...word] : [];
    const matches: NameMatch[] = [];
    let spellings = [''];
    characters.forEach((character, k) => {
      const longer = spellings.flatMap((before) =>
        readingsOf(character).map((reading) => before + reading.slice(Number(before.endsWith(reading[0])))),
      );
      spellings = [...new Set(longer)].filter(beginsName);
      const isLast = k === characters.length - 1;
      for (const spelling of isLast || k > 0 ? spellings : []) {
        for (const name of whole.get(spelling) ?? []) matches.push({ name, isWhole: isLast && k > 0 });
        if (isLast) for (const name of ends.get(spelling) ?? []) matches.push({ name, isWhole: false });
      }
    });
    return matches;
  };
}
