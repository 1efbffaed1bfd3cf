import type { SpanPair } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import type { Span } from '../model/span';
import { groupBy } from '../stats/groups';

/** Where one of a program's strings stands in a text, and in which of its files. */
export interface KeyedSpan extends Span {
  readonly key: string;
  readonly file: string;
}

const wordsOf = (path: string) => path.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Of the files that have a key, the one whose path is most like this one, if there is no tie. */
function namesake({ file }: KeyedSpan, rivals: readonly KeyedSpan[]): KeyedSpan | undefined {
  if (rivals.length < 2) return rivals.at(0);
  const own = new Set(wordsOf(file));
  const likeness = rivals.map((rival) => wordsOf(rival.file).reduce((sum, word) => sum + (own.has(word) ? 2 : -1), 0));
  const best = likeness.reduce((a, b) => Math.max(a, b));
  return likeness.indexOf(best) === likeness.lastIndexOf(best) ? rivals[likeness.indexOf(best)] : undefined;
}

/** The strings of two sides that have the same key. */
export function pairByKey(strings: Sides<readonly KeyedSpan[]>): SpanPair[] {
  const byKey = mapSides(strings, (spans) => groupBy(spans, ({ key }) => key));
  return strings.source.flatMap((source) => {
    const target = namesake(source, byKey.target.get(source.key) ?? []);
    if (!target || namesake(target, byKey.source.get(source.key) ?? []) !== source) return [];
    return mapSides({ source, target }, ({ from, to }) => ({ from, to }));
  });
}

/** For the user, where not every string has found its counterpart. */
export function describeUnpaired(strings: Sides<readonly KeyedSpan[]>, pairCount: number): string[] {
  if (pairCount === 0) return ['The two sides share no key, so their strings are aligned by their words.'];
  const { source, target } = mapSides(strings, ({ length }) => length - pairCount);
  if (source + target === 0) return [];
  return [
    `Strings whose key the other side lacks stay unpaired: ${source} in the source, ${target} in the translation.`,
  ];
}
