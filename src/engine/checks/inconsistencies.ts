/** One sentence that was translated in two ways. */
import { isTwoSided } from '../model/bitext';
import { weighWord } from '../model/characters';
import { mapSides, type Sides } from '../model/sides';
import { sliceSpan, type Span } from '../model/span';
import { groupBy } from '../stats/groups';
import { unwrap } from '../text/written';
import { type Finding, NO_MARKS, passageKey } from './finding';
import { LIKELY_CONFIDENCE, type PairedTexts } from './pairs';

/** In Latin letters' worth. A shorter text is a label, which may rightly differ with what it labels. */
const SHORTEST_SENTENCE = 20;

/**
 * Each place that departs from a sentence's usual translation, or from its first where none is more usual. A sentence
 * that `memory` holds has to have one of the translations that it has there.
 */
export function checkConsistency(
  { bitext, pairs }: PairedTexts,
  memory: readonly Sides<string>[],
  isExcused: (span: Span) => boolean,
): Finding[] {
  const units = pairs
    .filter(isTwoSided)
    .filter(({ source, confidence }) => confidence >= LIKELY_CONFIDENCE && !isExcused(source))
    .map((pair) => ({
      pair,
      keys: mapSides(pair, (passage, side) => passageKey(sliceSpan(bitext[side].content, passage))),
    }))
    .filter(({ keys }) => weighWord(keys.source.replace(/\p{N}/gu, '')) >= SHORTEST_SENTENCE);
  const earlier = groupBy(memory, ({ source }) => passageKey(source));

  return [...groupBy(units, ({ keys }) => keys.source)].flatMap(([key, repeats]) => {
    const ways = [...groupBy(repeats, ({ keys }) => keys.target).values()].sort((a, b) => b.length - a.length);
    const precedents =
      earlier
        .get(key)
        ?.map(({ target }) => target)
        .filter((target) => passageKey(target) !== key) ?? [];
    const isNew = ({ keys }: (typeof units)[number]) =>
      precedents.every((target) => passageKey(target) !== keys.target);
    const usual = ways[0][0].pair;
    const reference =
      precedents.length > 0
        ? { expected: precedents.slice(-1) }
        : {
            expected: [unwrap(sliceSpan(bitext.target.content, usual.target))],
            other: mapSides(usual, (span) => span),
          };
    const departing = precedents.length > 0 ? repeats.filter(isNew) : ways.slice(1).flat();
    return departing.map(({ pair: { source, target } }): Finding => ({
      kind: 'inconsistent',
      source,
      target,
      marks: NO_MARKS,
      ...reference,
    }));
  });
}
