import type { Sides } from '../model/sides';
import { isNumber, withoutAccents } from '../model/characters';
import { isFunctionStem, type TokenizedText } from '../model/text';
import { numberKey } from '../text/vocabulary';

/** A stem of each side. */
export type StemPair = Sides<number>;

const spelling = (word: string) => (isNumber(word) ? numberKey(word) : withoutAccents(word));

/** Names, numbers, codes and borrowed words that both texts spell alike. A stem is in one pair at most. */
export function sharedStrings({ source, target }: Sides<TokenizedText>): StemPair[] {
  const targetStems = new Map(
    target.vocabulary.words.map((word, id) => [spelling(word), target.vocabulary.stemOf[id]]),
  );
  const taken = { source: new Set<number>(), target: new Set<number>() };
  const pairs: StemPair[] = [];
  source.vocabulary.words.forEach((word, id) => {
    const pair = { source: source.vocabulary.stemOf[id], target: targetStems.get(spelling(word)) ?? -1 };
    if (pair.target < 0 || taken.source.has(pair.source) || taken.target.has(pair.target)) return;
    if (isFunctionStem(source, pair.source) || isFunctionStem(target, pair.target)) return;
    taken.source.add(pair.source);
    taken.target.add(pair.target);
    pairs.push(pair);
  });
  return pairs;
}
