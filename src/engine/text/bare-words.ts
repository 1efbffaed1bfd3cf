/** A short text may have a Turkish noun only with endings. General language then shows what it is without them. */
import { languageOf } from '../languages';
import { possibleBases } from '../languages/suffix-chains';
import { packOf } from '../packs/loading';
import { zipfOf } from '../packs/pack';
import { groupBy } from '../stats/groups';

/** Many a word begins like one of three letters by chance, so such a base must have shed as many. */
const SHORTEST_BASE = 3;

/** Gives a folded word without its endings. Undefined for a language that does not chain them, or has no pack. */
export function bareWordFinder(text: { readonly language: string }): ((word: string) => string) | undefined {
  const [pack, { suffixing }] = [packOf(text), languageOf(text.language)];
  const firstEndings = suffixing?.firstEndings;
  if (!pack || !firstEndings) return undefined;
  return function bare(word: string): string {
    // `yapı` only looks like a form of `yap`, as `yapısı` shows.
    if (firstEndings.some((ending) => zipfOf(pack, word + ending) > 0)) return word;
    const isLongEnough = ({ length }: string) =>
      length > SHORTEST_BASE || (length === SHORTEST_BASE && word.length >= 2 * SHORTEST_BASE);
    const base = possibleBases(word, suffixing).find(
      (base) => isLongEnough(base) && zipfOf(pack, base) > 0 && zipfOf(pack, base) >= zipfOf(pack, word),
    );
    return base === undefined ? word : bare(base);
  };
}

/** By the id of each word that has endings: that of the text's shortest word with the same base. */
export function formsOfBareWords(text: { readonly language: string }, idOfWord: ReadonlyMap<string, number>) {
  const bare = bareWordFinder(text);
  if (!bare) return [];
  const shortestFirst = [...idOfWord].sort(([first], [second]) => first.length - second.length);
  return [...groupBy(shortestFirst, ([word]) => bare(word)).values()].flatMap(([[, shortest], ...others]) =>
    others.map(([, id]): [number, number] => [id, shortest]),
  );
}
