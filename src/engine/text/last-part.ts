/** A compound that no pack lists is of its last part's class, and is inflected as that is. */
import { type Pack, zipfOf } from '../packs/pack';

/** A shorter word ends a long one by chance. */
const SHORTEST_LAST_PART = 5;

/** Where the longest ending begins that passes a test; undefined if none from `first` on does. */
export function startOfLastPart(word: string, isPart: (cut: number) => boolean, first = 0): number | undefined {
  for (let cut = first; cut <= word.length - SHORTEST_LAST_PART; cut++) if (isPart(cut)) return cut;
  return undefined;
}

/** General language may have the part only as its lemma: `visningen` ends in a form of `visning`, and not in `ingen`. */
export const startOfListedPart = (pack: Pack, word: string, lemma: string, first = 0): number | undefined =>
  startOfLastPart(
    word,
    (cut) =>
      zipfOf(pack, word.slice(cut)) > 0 ||
      (lemma.length - cut >= SHORTEST_LAST_PART && zipfOf(pack, lemma.slice(cut)) > 0),
    first,
  );
