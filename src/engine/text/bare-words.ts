/**
 * A short text may have a Turkish noun only with endings, or an Arabic one only with a preposition written on to it.
 * General language then shows what it is without them.
 */
import { languageOf } from '../languages';
import type { Proclitics } from '../languages/language';
import { possibleBases, type Suffixing } from '../languages/suffix-chains';
import { packOf } from '../packs/loading';
import { type Pack, zipfOf } from '../packs/pack';
import { groupBy } from '../stats/groups';

/** Many a word holds one of three letters by chance, so more is asked of such a base. */
const SHORTEST_BASE = 3;
/** On the Zipf scale: how much more frequent a word must be without what looks like a preposition. */
const PROCLITIC_GAP = 0.5;

function withoutEndings(pack: Pack, suffixing: Suffixing, word: string): string {
  // `yapı` only looks like a form of `yap`, as `yapısı` shows.
  if (suffixing.firstEndings?.some((ending) => zipfOf(pack, word + ending) > 0)) return word;
  const isLongEnough = ({ length }: string) =>
    length > SHORTEST_BASE || (length === SHORTEST_BASE && word.length >= 2 * SHORTEST_BASE);
  const base = possibleBases(word, suffixing).find(
    (base) => isLongEnough(base) && zipfOf(pack, base) > 0 && zipfOf(pack, base) >= zipfOf(pack, word),
  );
  return base === undefined ? word : withoutEndings(pack, suffixing, base);
}

function withoutProclitics(pack: Pack, { removed, article }: Proclitics, word: string): string {
  if (zipfOf(pack, article + word) > 0) return word;
  const least = zipfOf(pack, word) + PROCLITIC_GAP;
  // An unlisted word may be a name.
  const shortest = SHORTEST_BASE + Number(zipfOf(pack, word) === 0);
  return removed(word).find((base) => base.length >= shortest && zipfOf(pack, base) > least) ?? word;
}

/** Gives a folded word without what is written on to it. Undefined for other languages, and without a pack. */
export function bareWordFinder(text: { readonly language: string }): ((word: string) => string) | undefined {
  const [pack, { suffixing, proclitics }] = [packOf(text), languageOf(text.language)];
  if (pack && suffixing?.firstEndings) return (word) => withoutEndings(pack, suffixing, word);
  return pack && proclitics && ((word) => withoutProclitics(pack, proclitics, word));
}

/** By the id of each word that has such affixes: that of the text's shortest word with the same base. */
export function formsOfBareWords(text: { readonly language: string }, idOfWord: ReadonlyMap<string, number>) {
  const bare = bareWordFinder(text);
  if (!bare) return [];
  const shortestFirst = [...idOfWord].sort(([first], [second]) => first.length - second.length);
  return [...groupBy(shortestFirst, ([word]) => bare(word)).values()].flatMap(([[, shortest], ...others]) =>
    others.map(([, id]): [number, number] => [id, shortest]),
  );
}
