import { findHits, type Hit } from '../concordance/find-hits';
import { placesOpposite, segmentOfHit } from '../concordance/paired-hits';
import { tidyPhrase } from '../text/find-phrase';
import type { Linker } from '../links/linker';
import { isUnspacedKind, kindAt } from '../model/characters';
import { sliceSpan, type Span } from '../model/span';
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { unwrap } from '../text/written';

export interface EdgeMove {
  readonly edge: 'start' | 'end';
  readonly way: 'out' | 'in';
}

/** A word more, or the rest of the word that the edge stands in. Undefined at the end of a clause. */
function grown(text: TokenizedText, { span, range }: Hit, edge: EdgeMove['edge']): Span | undefined {
  const { from, to, gap } = text.tokens;
  if (edge === 'start') {
    if (from[range.start] < span.from) return { ...span, from: from[range.start] };
    return range.start > 0 && gap[range.start] < Gap.Clause ? { ...span, from: from[range.start - 1] } : undefined;
  }
  if (to[range.end - 1] > span.to) return { ...span, to: to[range.end - 1] };
  return range.end < tokenCount(text) && gap[range.end] < Gap.Clause ? { ...span, to: to[range.end] } : undefined;
}

/** A word less. A single Chinese or Japanese word may have been cut wrongly, so it loses a character. */
function shrunk({ content, tokens }: TokenizedText, { span, range }: Hit, edge: EdgeMove['edge']): Span | undefined {
  if (range.end - range.start > 1)
    return edge === 'start'
      ? { ...span, from: tokens.from[range.start + 1] }
      : { ...span, to: tokens.to[range.end - 2] };
  const characters = [...sliceSpan(content, span)];
  if (characters.length < 2 || !isUnspacedKind(kindAt(content, span.from))) return undefined;
  return edge === 'start'
    ? { ...span, from: span.from + characters[0].length }
    : { ...span, to: span.to - characters[characters.length - 1].length };
}

/** Where a translation stands opposite to a term's hits. */
export function placesOfTranslation(linker: Linker, hits: readonly Hit[], translation: string): Hit[] {
  const places = placesOpposite(linker, 'source', translation);
  const segments = new Set(hits.map((hit) => segmentOfHit(linker, 'source', hit)));
  return [...segments].flatMap((segment) => places.get(segment) ?? []);
}

/**
 * A phrase with one edge moved by a word, as most of its places read; undefined if it cannot move. With no places given,
 * all its occurrences have a say.
 */
export function moveEdge(
  text: TokenizedText,
  phrase: string,
  places: readonly Hit[],
  { edge, way }: EdgeMove,
): string | undefined {
  const all = places.length ? places : findHits(text, phrase, 'text');
  const read = (span: Span) => tidyPhrase(unwrap(sliceSpan(text.content, span)));
  // Other inflections would change more than the edge.
  const exact = all.filter(({ span }) => read(span) === phrase);
  const votes = new Map<string, number>();
  for (const place of exact.length ? exact : all) {
    const span = (way === 'out' ? grown : shrunk)(text, place, edge);
    if (span) votes.set(read(span), (votes.get(read(span)) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}
